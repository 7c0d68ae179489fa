// Uses every public name of the Rust kit.
#![allow(unused_imports)]

fn main() {
    {
        use uatformat::frames::Segment as T;
        let _ = |x: &T| { let _ = &x.file_id; };
        let _ = |x: &T| { let _ = &x.count; };
        let _ = |x: &T| { let _ = &x.number; };
    }
    {
        use uatformat::frames::Moment as T;
        let _ = |x: &T| { let _ = &x.month; };
        let _ = |x: &T| { let _ = &x.day; };
        let _ = |x: &T| { let _ = &x.hour; };
        let _ = |x: &T| { let _ = &x.minute; };
    }
    {
        use uatformat::frames::ListedReport as T;
        let _ = |x: &T| { let _ = &x.report_year; };
        let _ = |x: &T| { let _ = &x.has_text; };
        let _ = |x: &T| { let _ = &x.has_graphics; };
        let _ = |x: &T| { let _ = &x.report_number; };
    }
    {
        use uatformat::frames::Client as T;
        let _ = |x: &T| { let _ = &x.services; };
        let _ = |x: &T| { let _ = &x.active; };
        let _ = |x: &T| { let _ = &x.address_qualifier; };
        let _ = |x: &T| { let _ = &x.address; };
    }
    {
        use uatformat::frames::Vertex as T;
        let _ = |x: &T| { let _ = &x.longitude; };
        let _ = |x: &T| { let _ = &x.latitude; };
        let _ = |x: &T| { let _ = &x.altitude; };
        let _ = |x: &T| { let _ = &x.angle; };
        let _ = |x: &T| { let _ = &x.top_longitude; };
        let _ = |x: &T| { let _ = &x.top_latitude; };
        let _ = |x: &T| { let _ = &x.top_altitude; };
        let _ = |x: &T| { let _ = &x.major_radius; };
        let _ = |x: &T| { let _ = &x.minor_radius; };
    }
    {
        use uatformat::frames::ProductRecord as T;
        let _ = |x: &T| { let _ = &x.report_number; };
        let _ = |x: &T| { let _ = &x.report_year; };
        let _ = |x: &T| { let _ = &x.active; };
        let _ = |x: &T| { let _ = &x.text; };
        let _ = |x: &T| { let _ = &x.start_year_offset; };
        let _ = |x: &T| { let _ = &x.end_year_offset; };
        let _ = |x: &T| { let _ = &x.object_type; };
        let _ = |x: &T| { let _ = &x.status; };
        let _ = |x: &T| { let _ = &x.qualifier; };
        let _ = |x: &T| { let _ = &x.geometry; };
        let _ = |x: &T| { let _ = &x.operator; };
        let _ = |x: &T| { let _ = &x.start; };
        let _ = |x: &T| { let _ = &x.end; };
        let _ = |x: &T| { let _ = &x.vertices; };
        let _ = |x: &T| { let _ = &x.record_id; };
        let _ = |x: &T| { let _ = &x.element; };
        let _ = |x: &T| { let _ = &x.hazard; };
        let _ = |x: &T| { let _ = &x.conditions; };
        let _ = |x: &T| { let _ = &x.label; };
    }
    {
        use uatformat::frames::Frame as T;
        let _ = |x: &T| { let _ = &x.product_id; };
        let _ = |x: &T| { let _ = &x.month; };
        let _ = |x: &T| { let _ = &x.day; };
        let _ = |x: &T| { let _ = &x.hour; };
        let _ = |x: &T| { let _ = &x.minute; };
        let _ = |x: &T| { let _ = &x.second; };
        let _ = |x: &T| { let _ = &x.segment; };
        let _ = |x: &T| { let _ = &x.data; };
        let _ = |x: &T| { let _ = &x.records; };
        let _ = |x: &T| { let _ = &x.location; };
        let _ = |x: &T| { let _ = &x.block_number; };
        let _ = |x: &T| { let _ = &x.southern; };
        let _ = |x: &T| { let _ = &x.scale; };
        let _ = |x: &T| { let _ = &x.altitude; };
        let _ = |x: &T| { let _ = &x.bins; };
        let _ = |x: &T| { let _ = &x.empty_offsets; };
        let _ = |x: &T| { let _ = &x.reports; };
        let _ = |x: &T| { let _ = &x.overflow; };
        let _ = |x: &T| { let _ = &x.listed; };
        let _ = |x: &T| { let _ = &x.range; };
        let _ = |x: &T| { let _ = &x.clients; };
        let _ = |x: &T| { let _ = &x.addresses; };
        let _ = |x: &T| { let _ = &x.error; };
        let _ = |x: &T| { let _ = &x.frame_type; };
    }
    use uatformat::frames::frames_of as _;
    {
        use uatformat::parsers::fisb_apdu::FisbApdu as T;
        let _ = T::has_data;
        let _ = T::has_day;
        let _ = T::has_file_id;
        let _ = T::has_month;
        let _ = T::has_num_segments;
        let _ = T::has_product;
        let _ = T::has_second;
        let _ = T::has_segment_number;
        let _ = T::early_flags;
        let _ = T::product_id;
        let _ = T::is_segmented;
        let _ = T::has_date;
        let _ = T::has_seconds;
        let _ = T::month;
        let _ = T::day;
        let _ = T::hour;
        let _ = T::minute;
        let _ = T::second;
        let _ = T::file_id;
        let _ = T::num_segments;
        let _ = T::segment_number;
        let _ = T::data;
        let _ = T::product;
        let _ = T::product_raw;
    }
    {
        use uatformat::parsers::fisb_apdu::FisbApdu_ProductKind as T;
        let _ = |x: &T| matches!(x, T::Notam { .. });
        let _ = |x: &T| matches!(x, T::DAtis { .. });
        let _ = |x: &T| matches!(x, T::Twip { .. });
        let _ = |x: &T| matches!(x, T::Airmet { .. });
        let _ = |x: &T| matches!(x, T::Sigmet { .. });
        let _ = |x: &T| matches!(x, T::SpecialUseAirspace { .. });
        let _ = |x: &T| matches!(x, T::GAirmet { .. });
        let _ = |x: &T| matches!(x, T::CentreWeatherAdvisory { .. });
        let _ = |x: &T| matches!(x, T::NotamTra { .. });
        let _ = |x: &T| matches!(x, T::NotamTmoa { .. });
        let _ = |x: &T| matches!(x, T::Tfr18 { .. });
        let _ = |x: &T| matches!(x, T::Tfr19 { .. });
        let _ = |x: &T| matches!(x, T::RegionalNexrad { .. });
        let _ = |x: &T| matches!(x, T::ConusNexrad { .. });
        let _ = |x: &T| matches!(x, T::IcingLow { .. });
        let _ = |x: &T| matches!(x, T::IcingHigh { .. });
        let _ = |x: &T| matches!(x, T::CloudTops { .. });
        let _ = |x: &T| matches!(x, T::TurbulenceLow { .. });
        let _ = |x: &T| matches!(x, T::TurbulenceHigh { .. });
        let _ = |x: &T| matches!(x, T::Lightning { .. });
        let _ = |x: &T| matches!(x, T::Text { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::fisb_apdu::FisbApdu_Product as T;
        let _ = T::product_id;
        let _ = T::set_params;
        let _ = T::has_data;
        let _ = T::has_grid;
        let _ = T::has_text_graphics;
        let _ = T::is_grid;
        let _ = T::is_text;
        let _ = T::is_text_graphics;
        let _ = T::raw_text;
        let _ = T::text_graphics;
        let _ = T::grid;
        let _ = T::data;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames as T;
        let _ = T::frames;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_Service as T;
        let _ = |x: &T| matches!(x, T::Tisb { .. });
        let _ = |x: &T| matches!(x, T::Adsr { .. });
        let _ = |x: &T| matches!(x, T::SameLink { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_Client as T;
        let _ = T::services;
        let _ = T::signal_type;
        let _ = T::address_qualifier;
        let _ = T::address;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_Frame as T;
        let _ = T::frame_type;
        let _ = T::has_body;
        let _ = T::has_frame_type;
        let _ = T::len_data;
        let _ = T::reserved;
        let _ = T::type_code;
        let _ = T::body;
        let _ = T::padding;
        let _ = T::body_raw;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_FrameBody as T;
        let _ = T::frame_type;
        let _ = T::len_declared;
        let _ = T::set_params;
        let _ = T::apdu;
        let _ = T::data;
        let _ = T::declared;
        let _ = T::has_apdu;
        let _ = T::has_data;
        let _ = T::has_report_list;
        let _ = T::has_service_status;
        let _ = T::report_list;
        let _ = T::service_status;
        let _ = T::apdu_raw;
        let _ = T::report_list_raw;
        let _ = T::service_status_raw;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_ListedReport as T;
        let _ = T::reserved;
        let _ = T::report_year;
        let _ = T::has_text;
        let _ = T::has_graphics;
        let _ = T::report_number;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_ReportList as T;
        let _ = T::covered_range;
        let _ = T::product_id;
        let _ = T::is_tfr;
        let _ = T::reserved;
        let _ = T::overflow;
        let _ = T::has_location;
        let _ = T::raw_range;
        let _ = T::raw_location;
        let _ = T::num_listed;
        let _ = T::listed;
    }
    {
        use uatformat::parsers::fisb_frames::FisbFrames_ServiceStatus as T;
        let _ = T::clients;
    }
    {
        use uatformat::parsers::fisb_grid::FisbGrid as T;
        let _ = T::product_id;
        let _ = T::set_params;
        let _ = T::altitude;
        let _ = T::has_altitude;
        let _ = T::has_runs;
        let _ = T::is_low;
        let _ = T::scale;
        let _ = T::southern;
        let _ = T::is_coded;
        let _ = T::is_southern;
        let _ = T::raw_scale;
        let _ = T::raw_altitude;
        let _ = T::block_number;
        let _ = T::runs;
        let _ = T::first_bits;
        let _ = T::len_more_bits;
        let _ = T::more_bits;
    }
    {
        use uatformat::parsers::fisb_grid::FisbGrid_Run as T;
        let _ = T::product_id;
        let _ = T::set_params;
        let _ = T::bin_value;
        let _ = T::is_icing;
        let _ = T::is_long;
        let _ = T::is_radar;
        let _ = T::num_bins;
        let _ = T::radar_length;
        let _ = T::radar_value;
        let _ = T::icing_length;
        let _ = T::icing_value;
        let _ = T::short_length;
        let _ = T::short_value;
        let _ = T::long_length;
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics as T;
        let _ = T::product_id;
        let _ = T::set_params;
        let _ = T::has_data;
        let _ = T::has_graphics_records;
        let _ = T::has_text_records;
        let _ = T::record_format;
        let _ = T::version;
        let _ = T::num_records;
        let _ = T::reserved;
        let _ = T::raw_location;
        let _ = T::reference_point;
        let _ = T::text_records;
        let _ = T::graphics_records;
        let _ = T::data;
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_Condition as T;
        let _ = |x: &T| matches!(x, T::Precipitation { .. });
        let _ = |x: &T| matches!(x, T::Mist { .. });
        let _ = |x: &T| matches!(x, T::Fog { .. });
        let _ = |x: &T| matches!(x, T::Haze { .. });
        let _ = |x: &T| matches!(x, T::Smoke { .. });
        let _ = |x: &T| matches!(x, T::BlowingSnow { .. });
        let _ = |x: &T| matches!(x, T::Clouds { .. });
        let _ = |x: &T| matches!(x, T::Dust { .. });
        let _ = |x: &T| matches!(x, T::Ash { .. });
        let _ = |x: &T| matches!(x, T::Unspecified { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_Hazard as T;
        let _ = |x: &T| matches!(x, T::Turbulence { .. });
        let _ = |x: &T| matches!(x, T::LowLevelWindShear { .. });
        let _ = |x: &T| matches!(x, T::SurfaceWind { .. });
        let _ = |x: &T| matches!(x, T::Icing { .. });
        let _ = |x: &T| matches!(x, T::FreezingLevel { .. });
        let _ = |x: &T| matches!(x, T::Ifr { .. });
        let _ = |x: &T| matches!(x, T::MountainObscuration { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_GraphicsRecord as T;
        let _ = T::product_id;
        let _ = T::ofs_record;
        let _ = T::set_params;
        let _ = T::conditions;
        let _ = T::element;
        let _ = T::has_conditions;
        let _ = T::has_hazard;
        let _ = T::has_prisms;
        let _ = T::has_vertices;
        let _ = T::hazard;
        let _ = T::is_above_ground;
        let _ = T::is_line;
        let _ = T::is_point;
        let _ = T::is_polygon;
        let _ = T::is_prism;
        let _ = T::num_prisms;
        let _ = T::num_vertices;
        let _ = T::record_id;
        let _ = T::len_record;
        let _ = T::report_number;
        let _ = T::report_year;
        let _ = T::start_year_offset;
        let _ = T::end_year_offset;
        let _ = T::raw_record_id;
        let _ = T::has_label;
        let _ = T::raw_label;
        let _ = T::label_number;
        let _ = T::has_element;
        let _ = T::has_qualifier;
        let _ = T::has_parameter;
        let _ = T::raw_element;
        let _ = T::object_type;
        let _ = T::status;
        let _ = T::qualifier;
        let _ = T::parameter;
        let _ = T::has_end;
        let _ = T::has_start;
        let _ = T::time_format;
        let _ = T::geometry;
        let _ = T::combining;
        let _ = T::raw_num_vertices;
        let _ = T::start;
        let _ = T::end;
        let _ = T::vertices;
        let _ = T::prisms;
        let _ = T::unused;
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_Moment as T;
        let _ = T::time_format;
        let _ = T::set_params;
        let _ = T::has_day;
        let _ = T::has_month;
        let _ = T::month;
        let _ = T::day;
        let _ = T::hour;
        let _ = T::minute;
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_Prism as T;
        let _ = T::altitude;
        let _ = T::latitude;
        let _ = T::longitude;
        let _ = T::major_radius;
        let _ = T::minor_radius;
        let _ = T::top_altitude;
        let _ = T::top_latitude;
        let _ = T::top_longitude;
        let _ = T::raw_longitude;
        let _ = T::raw_latitude;
        let _ = T::raw_top_longitude;
        let _ = T::raw_top_latitude;
        let _ = T::raw_altitude;
        let _ = T::raw_top_altitude;
        let _ = T::raw_major_radius;
        let _ = T::raw_minor_radius;
        let _ = T::angle;
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_TextRecord as T;
        let _ = T::product_id;
        let _ = T::set_params;
        let _ = T::len_raw_text;
        let _ = T::len_unused;
        let _ = T::len_record;
        let _ = T::report_number;
        let _ = T::report_year;
        let _ = T::active;
        let _ = T::reserved;
        let _ = T::raw_text;
        let _ = T::unused;
    }
    {
        use uatformat::parsers::fisb_text_graphics::FisbTextGraphics_Vertex as T;
        let _ = T::altitude;
        let _ = T::latitude;
        let _ = T::longitude;
        let _ = T::raw_longitude;
        let _ = T::raw_latitude;
        let _ = T::raw_altitude;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb as T;
        let _ = T::has_auxiliary_state_vector;
        let _ = T::has_early_target_state;
        let _ = T::has_mode_status;
        let _ = T::has_state_vector;
        let _ = T::has_target_state;
        let _ = T::is_long;
        let _ = T::len_expected;
        let _ = T::header;
        let _ = T::state_vector;
        let _ = T::mode_status;
        let _ = T::reserved_early;
        let _ = T::reserved_late;
        let _ = T::target_state;
        let _ = T::early_target_state;
        let _ = T::auxiliary_state_vector;
        let _ = T::reserved;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_AddressQualifier as T;
        let _ = |x: &T| matches!(x, T::AdsbIcao { .. });
        let _ = |x: &T| matches!(x, T::AdsbOther { .. });
        let _ = |x: &T| matches!(x, T::TisbIcao { .. });
        let _ = |x: &T| matches!(x, T::TisbTrackfile { .. });
        let _ = |x: &T| matches!(x, T::Vehicle { .. });
        let _ = |x: &T| matches!(x, T::FixedBeacon { .. });
        let _ = |x: &T| matches!(x, T::AdsrOther { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_AirgroundState as T;
        let _ = |x: &T| matches!(x, T::Airborne { .. });
        let _ = |x: &T| matches!(x, T::Supersonic { .. });
        let _ = |x: &T| matches!(x, T::Ground { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_AltitudeCapability as T;
        let _ = |x: &T| matches!(x, T::NotKnown { .. });
        let _ = |x: &T| matches!(x, T::HoldOrPanel { .. });
        let _ = |x: &T| matches!(x, T::HoldPanelOrFms { .. });
        let _ = |x: &T| matches!(x, T::HoldOnly { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_AltitudeType as T;
        let _ = |x: &T| matches!(x, T::FlightLevel { .. });
        let _ = |x: &T| matches!(x, T::BaroCorrected { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_AngleKind as T;
        let _ = |x: &T| matches!(x, T::NoAngle { .. });
        let _ = |x: &T| matches!(x, T::TrueTrack { .. });
        let _ = |x: &T| matches!(x, T::MagneticHeading { .. });
        let _ = |x: &T| matches!(x, T::TrueHeading { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_Emergency as T;
        let _ = |x: &T| matches!(x, T::None { .. });
        let _ = |x: &T| matches!(x, T::General { .. });
        let _ = |x: &T| matches!(x, T::Medical { .. });
        let _ = |x: &T| matches!(x, T::Minfuel { .. });
        let _ = |x: &T| matches!(x, T::Nordo { .. });
        let _ = |x: &T| matches!(x, T::Unlawful { .. });
        let _ = |x: &T| matches!(x, T::Downed { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_EmitterCategory as T;
        let _ = |x: &T| matches!(x, T::NoInformation { .. });
        let _ = |x: &T| matches!(x, T::Light { .. });
        let _ = |x: &T| matches!(x, T::Small { .. });
        let _ = |x: &T| matches!(x, T::Large { .. });
        let _ = |x: &T| matches!(x, T::HighVortexLarge { .. });
        let _ = |x: &T| matches!(x, T::Heavy { .. });
        let _ = |x: &T| matches!(x, T::HighlyManeuverable { .. });
        let _ = |x: &T| matches!(x, T::Rotorcraft { .. });
        let _ = |x: &T| matches!(x, T::Glider { .. });
        let _ = |x: &T| matches!(x, T::LighterThanAir { .. });
        let _ = |x: &T| matches!(x, T::Parachutist { .. });
        let _ = |x: &T| matches!(x, T::Ultralight { .. });
        let _ = |x: &T| matches!(x, T::Uav { .. });
        let _ = |x: &T| matches!(x, T::SpaceVehicle { .. });
        let _ = |x: &T| matches!(x, T::EmergencyVehicle { .. });
        let _ = |x: &T| matches!(x, T::ServiceVehicle { .. });
        let _ = |x: &T| matches!(x, T::PointObstacle { .. });
        let _ = |x: &T| matches!(x, T::ClusterObstacle { .. });
        let _ = |x: &T| matches!(x, T::LineObstacle { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_SilBasis as T;
        let _ = |x: &T| matches!(x, T::PerHour { .. });
        let _ = |x: &T| matches!(x, T::PerSample { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_TargetMode as T;
        let _ = |x: &T| matches!(x, T::NotKnown { .. });
        let _ = |x: &T| matches!(x, T::Acquiring { .. });
        let _ = |x: &T| matches!(x, T::Holding { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_TargetSource as T;
        let _ = |x: &T| matches!(x, T::NoTarget { .. });
        let _ = |x: &T| matches!(x, T::ControlPanel { .. });
        let _ = |x: &T| matches!(x, T::Holding { .. });
        let _ = |x: &T| matches!(x, T::Fms { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_VerticalSource as T;
        let _ = |x: &T| matches!(x, T::Geometric { .. });
        let _ = |x: &T| matches!(x, T::Barometric { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_AuxiliaryStateVector as T;
        let _ = T::is_pressure;
        let _ = T::set_params;
        let _ = T::geometric_altitude;
        let _ = T::has_geometric_altitude;
        let _ = T::has_pressure_altitude;
        let _ = T::other_altitude;
        let _ = T::pressure_altitude;
        let _ = T::raw_other_altitude;
        let _ = T::reserved;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_EarlyTargetState as T;
        let _ = T::has_target_altitude;
        let _ = T::has_target_heading;
        let _ = T::has_target_track;
        let _ = T::target_altitude;
        let _ = T::target_angle;
        let _ = T::target_heading;
        let _ = T::target_track;
        let _ = T::is_track;
        let _ = T::target_horizontal_source;
        let _ = T::target_horizontal_mode;
        let _ = T::reserved_angle;
        let _ = T::raw_target_angle;
        let _ = T::target_altitude_type;
        let _ = T::target_vertical_source;
        let _ = T::target_vertical_mode;
        let _ = T::target_altitude_capability;
        let _ = T::raw_target_altitude;
        let _ = T::reserved;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_Header as T;
        let _ = T::is_adsb;
        let _ = T::is_tisb;
        let _ = T::payload_type;
        let _ = T::address_qualifier;
        let _ = T::address;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_ModeStatus as T;
        let _ = T::alphabet;
        let _ = T::callsign;
        let _ = T::category_code;
        let _ = T::code_1;
        let _ = T::code_2;
        let _ = T::code_3;
        let _ = T::code_4;
        let _ = T::code_5;
        let _ = T::code_6;
        let _ = T::code_7;
        let _ = T::code_8;
        let _ = T::emitter_category;
        let _ = T::flightplan_id;
        let _ = T::has_callsign;
        let _ = T::has_cdti;
        let _ = T::has_es_in;
        let _ = T::has_flightplan_id;
        let _ = T::has_gva;
        let _ = T::has_heading_is_magnetic;
        let _ = T::has_nic_supplement;
        let _ = T::has_sda;
        let _ = T::has_sil_supplement;
        let _ = T::has_single_antenna;
        let _ = T::has_uat_in;
        let _ = T::is_version_2;
        let _ = T::len_text;
        let _ = T::text;
        let _ = T::word_1;
        let _ = T::word_2;
        let _ = T::word_3;
        let _ = T::emergency;
        let _ = T::mops_version;
        let _ = T::sil;
        let _ = T::transmit_mso;
        let _ = T::sda;
        let _ = T::reserved_sda;
        let _ = T::nac_p;
        let _ = T::nac_v;
        let _ = T::nic_baro;
        let _ = T::cdti;
        let _ = T::uat_in;
        let _ = T::es_in;
        let _ = T::tcas_operational;
        let _ = T::tcas_ra_active;
        let _ = T::ident_active;
        let _ = T::atc_services;
        let _ = T::heading_is_magnetic;
        let _ = T::is_callsign;
        let _ = T::sil_supplement;
        let _ = T::gva;
        let _ = T::single_antenna;
        let _ = T::nic_supplement;
        let _ = T::reserved_flags;
        let _ = T::reserved;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_StateVector as T;
        let _ = T::is_adsb;
        let _ = T::is_tisb;
        let _ = T::set_params;
        let _ = T::aircraft_length;
        let _ = T::aircraft_width;
        let _ = T::altitude;
        let _ = T::angle;
        let _ = T::east_velocity;
        let _ = T::geometric_altitude;
        let _ = T::gps_lateral_offset;
        let _ = T::gps_longitudinal_offset;
        let _ = T::gps_position_offset_applied;
        let _ = T::ground_speed;
        let _ = T::has_aircraft_length;
        let _ = T::has_aircraft_width;
        let _ = T::has_east_velocity;
        let _ = T::has_geometric_altitude;
        let _ = T::has_gps_lateral_offset;
        let _ = T::has_gps_longitudinal_offset;
        let _ = T::has_gps_position_offset_applied;
        let _ = T::has_ground_speed;
        let _ = T::has_latitude;
        let _ = T::has_longitude;
        let _ = T::has_magnetic_heading;
        let _ = T::has_north_velocity;
        let _ = T::has_position;
        let _ = T::has_pressure_altitude;
        let _ = T::has_tisb_site_id;
        let _ = T::has_true_heading;
        let _ = T::has_true_track;
        let _ = T::has_uplink_feedback;
        let _ = T::has_utc_coupled;
        let _ = T::has_vertical_velocity_barometric;
        let _ = T::has_vertical_velocity_geometric;
        let _ = T::has_vv_src;
        let _ = T::is_airborne;
        let _ = T::is_on_ground;
        let _ = T::is_supersonic;
        let _ = T::latitude;
        let _ = T::longitude;
        let _ = T::magnetic_heading;
        let _ = T::north_velocity;
        let _ = T::pressure_altitude;
        let _ = T::true_heading;
        let _ = T::true_track;
        let _ = T::vertical_velocity;
        let _ = T::vertical_velocity_barometric;
        let _ = T::vertical_velocity_geometric;
        let _ = T::widths;
        let _ = T::raw_latitude;
        let _ = T::raw_longitude;
        let _ = T::is_geometric;
        let _ = T::raw_altitude;
        let _ = T::nic;
        let _ = T::airground_state;
        let _ = T::reserved_state;
        let _ = T::is_southward;
        let _ = T::raw_north_velocity;
        let _ = T::is_westward;
        let _ = T::raw_east_velocity;
        let _ = T::vv_src;
        let _ = T::is_descending;
        let _ = T::raw_vertical_velocity;
        let _ = T::reserved_ground;
        let _ = T::raw_ground_speed;
        let _ = T::angle_kind;
        let _ = T::raw_angle;
        let _ = T::size_code;
        let _ = T::version_1_offset_applied;
        let _ = T::is_longitudinal;
        let _ = T::raw_lateral_offset;
        let _ = T::reserved_lateral;
        let _ = T::raw_longitudinal_offset;
        let _ = T::reserved_motion_high;
        let _ = T::reserved_motion_low;
        let _ = T::utc_coupled;
        let _ = T::uplink_feedback;
        let _ = T::tisb_site_id;
        let _ = T::reserved_site;
    }
    {
        use uatformat::parsers::uat_adsb::UatAdsb_TargetState as T;
        let _ = T::barometric_pressure_setting;
        let _ = T::has_altitude_hold;
        let _ = T::has_approach;
        let _ = T::has_autopilot;
        let _ = T::has_barometric_pressure_setting;
        let _ = T::has_lnav;
        let _ = T::has_selected_altitude_fms;
        let _ = T::has_selected_altitude_mcp;
        let _ = T::has_selected_heading;
        let _ = T::has_vnav;
        let _ = T::selected_altitude;
        let _ = T::selected_altitude_fms;
        let _ = T::selected_altitude_mcp;
        let _ = T::selected_heading;
        let _ = T::is_from_fms;
        let _ = T::raw_selected_altitude;
        let _ = T::raw_pressure_setting;
        let _ = T::has_heading;
        let _ = T::raw_heading;
        let _ = T::has_modes;
        let _ = T::autopilot;
        let _ = T::vnav;
        let _ = T::altitude_hold;
        let _ = T::approach;
        let _ = T::lnav;
        let _ = T::reserved_modes;
        let _ = T::reserved;
    }
    {
        use uatformat::parsers::uat_report::UatReport as T;
        let _ = T::adsb;
        let _ = T::has_adsb;
        let _ = T::has_uplink;
        let _ = T::has_uplink_header;
        let _ = T::is_adsb;
        let _ = T::is_uplink;
        let _ = T::is_uplink_header;
        let _ = T::kind;
        let _ = T::len_payload;
        let _ = T::ofs_payload;
        let _ = T::uplink;
        let _ = T::uplink_header;
        let _ = T::packet_type;
        let _ = T::toa;
        let _ = T::tor;
        let _ = T::payload;
        let _ = T::checksum;
        let _ = T::adsb_raw;
        let _ = T::uplink_raw;
        let _ = T::uplink_header_raw;
    }
    {
        use uatformat::parsers::uat_report::UatReport_PacketKind as T;
        let _ = |x: &T| matches!(x, T::Status { .. });
        let _ = |x: &T| matches!(x, T::Traffic { .. });
        let _ = |x: &T| matches!(x, T::Ownship { .. });
        let _ = |x: &T| matches!(x, T::Uplink { .. });
        let _ = |x: &T| matches!(x, T::UplinkHeader { .. });
        let _ = |x: &T| matches!(x, T::Unknown { .. });
    }
    {
        use uatformat::parsers::uat_uplink::UatUplink as T;
        let _ = T::content;
        let _ = T::has_content;
        let _ = T::header;
        let _ = T::app_data;
        let _ = T::content_raw;
    }
    {
        use uatformat::parsers::uat_uplink_header::UatUplinkHeader as T;
        let _ = T::latitude;
        let _ = T::longitude;
        let _ = T::slot_start;
        let _ = T::raw_latitude;
        let _ = T::raw_longitude;
        let _ = T::position_valid;
        let _ = T::utc_coupled;
        let _ = T::reserved_flag;
        let _ = T::app_data_valid;
        let _ = T::slot_id;
        let _ = T::tisb_site_id;
        let _ = T::reserved;
    }
    use uatformat::velocity::speed_of as _;
    use uatformat::velocity::track_of as _;
    {
        use uatformat::Damage as T;
        let _ = |x: &T| { let _ = &x.kind; };
        let _ = |x: &T| { let _ = &x.offset; };
    }
    {
        use uatformat::DamageKind as T;
        let _ = |x: &T| matches!(x, T::Noise { .. });
        let _ = |x: &T| matches!(x, T::Truncated { .. });
        let _ = |x: &T| matches!(x, T::Escape { .. });
        let _ = |x: &T| matches!(x, T::Length { .. });
        let _ = |x: &T| matches!(x, T::Checksum { .. });
        let _ = T::name;
    }
    {
        use uatformat::Decoder as T;
        let _ = T::feed;
        let _ = T::close;
    }
    {
        use uatformat::Event as T;
        let _ = |x: &T| matches!(x, T::Report { .. });
        let _ = |x: &T| matches!(x, T::Damage { .. });
    }
    {
        use uatformat::Framer as T;
        let _ = T::feed;
        let _ = T::close;
    }
    use uatformat::frames_of as _;
    use uatformat::kaitai as _;
    use uatformat::frame as _;
    {
        use uatformat::Packet as T;
        let _ = T::report;
    }
    use uatformat::block_bounds as _;
    {
        use uatformat::Bounds as T;
        let _ = |x: &T| { let _ = &x.west; };
        let _ = |x: &T| { let _ = &x.south; };
        let _ = |x: &T| { let _ = &x.east; };
        let _ = |x: &T| { let _ = &x.north; };
    }
    {
        use uatformat::Record as T;
        let _ = T::of;
    }
    {
        use uatformat::Value as T;
        let _ = |x: &T| matches!(x, T::Bool { .. });
        let _ = |x: &T| matches!(x, T::Int { .. });
        let _ = |x: &T| matches!(x, T::Float { .. });
        let _ = |x: &T| matches!(x, T::Text { .. });
    }
    {
        use uatformat::RecordError as T;
        let _ = |x: &T| { let _ = &x.key; };
        let _ = |x: &T| { let _ = &x.reason; };
    }
    {
        use uatformat::Values as T;
        let _ = T::set;
        let _ = T::to_packet;
    }
    {
        use uatformat::AddressQualifier as T;
        let _ = |x: &T| matches!(x, T::AdsbIcao { .. });
        let _ = |x: &T| matches!(x, T::AdsbOther { .. });
        let _ = |x: &T| matches!(x, T::TisbIcao { .. });
        let _ = |x: &T| matches!(x, T::TisbTrackfile { .. });
        let _ = |x: &T| matches!(x, T::Vehicle { .. });
        let _ = |x: &T| matches!(x, T::FixedBeacon { .. });
        let _ = |x: &T| matches!(x, T::AdsrOther { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
    }
    {
        use uatformat::AirgroundState as T;
        let _ = |x: &T| matches!(x, T::Airborne { .. });
        let _ = |x: &T| matches!(x, T::Supersonic { .. });
        let _ = |x: &T| matches!(x, T::Ground { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
    }
    {
        use uatformat::VerticalSource as T;
        let _ = |x: &T| matches!(x, T::Geometric { .. });
        let _ = |x: &T| matches!(x, T::Barometric { .. });
    }
    {
        use uatformat::EmitterCategory as T;
        let _ = |x: &T| matches!(x, T::NoInformation { .. });
        let _ = |x: &T| matches!(x, T::Light { .. });
        let _ = |x: &T| matches!(x, T::Small { .. });
        let _ = |x: &T| matches!(x, T::Large { .. });
        let _ = |x: &T| matches!(x, T::HighVortexLarge { .. });
        let _ = |x: &T| matches!(x, T::Heavy { .. });
        let _ = |x: &T| matches!(x, T::HighlyManeuverable { .. });
        let _ = |x: &T| matches!(x, T::Rotorcraft { .. });
        let _ = |x: &T| matches!(x, T::Code8 { .. });
        let _ = |x: &T| matches!(x, T::Glider { .. });
        let _ = |x: &T| matches!(x, T::LighterThanAir { .. });
        let _ = |x: &T| matches!(x, T::Parachutist { .. });
        let _ = |x: &T| matches!(x, T::Ultralight { .. });
        let _ = |x: &T| matches!(x, T::Code13 { .. });
        let _ = |x: &T| matches!(x, T::Uav { .. });
        let _ = |x: &T| matches!(x, T::SpaceVehicle { .. });
        let _ = |x: &T| matches!(x, T::Code16 { .. });
        let _ = |x: &T| matches!(x, T::EmergencyVehicle { .. });
        let _ = |x: &T| matches!(x, T::ServiceVehicle { .. });
        let _ = |x: &T| matches!(x, T::PointObstacle { .. });
        let _ = |x: &T| matches!(x, T::ClusterObstacle { .. });
        let _ = |x: &T| matches!(x, T::LineObstacle { .. });
        let _ = |x: &T| matches!(x, T::Code22 { .. });
        let _ = |x: &T| matches!(x, T::Code23 { .. });
        let _ = |x: &T| matches!(x, T::Code24 { .. });
        let _ = |x: &T| matches!(x, T::Code25 { .. });
        let _ = |x: &T| matches!(x, T::Code26 { .. });
        let _ = |x: &T| matches!(x, T::Code27 { .. });
        let _ = |x: &T| matches!(x, T::Code28 { .. });
        let _ = |x: &T| matches!(x, T::Code29 { .. });
        let _ = |x: &T| matches!(x, T::Code30 { .. });
        let _ = |x: &T| matches!(x, T::Code31 { .. });
        let _ = |x: &T| matches!(x, T::Code32 { .. });
        let _ = |x: &T| matches!(x, T::Code33 { .. });
        let _ = |x: &T| matches!(x, T::Code34 { .. });
        let _ = |x: &T| matches!(x, T::Code35 { .. });
        let _ = |x: &T| matches!(x, T::Code36 { .. });
        let _ = |x: &T| matches!(x, T::Code37 { .. });
        let _ = |x: &T| matches!(x, T::Code38 { .. });
        let _ = |x: &T| matches!(x, T::Code39 { .. });
    }
    {
        use uatformat::Emergency as T;
        let _ = |x: &T| matches!(x, T::None { .. });
        let _ = |x: &T| matches!(x, T::General { .. });
        let _ = |x: &T| matches!(x, T::Medical { .. });
        let _ = |x: &T| matches!(x, T::Minfuel { .. });
        let _ = |x: &T| matches!(x, T::Nordo { .. });
        let _ = |x: &T| matches!(x, T::Unlawful { .. });
        let _ = |x: &T| matches!(x, T::Downed { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
    }
    {
        use uatformat::SilBasis as T;
        let _ = |x: &T| matches!(x, T::PerHour { .. });
        let _ = |x: &T| matches!(x, T::PerSample { .. });
    }
    {
        use uatformat::TargetSource as T;
        let _ = |x: &T| matches!(x, T::NoTarget { .. });
        let _ = |x: &T| matches!(x, T::ControlPanel { .. });
        let _ = |x: &T| matches!(x, T::Holding { .. });
        let _ = |x: &T| matches!(x, T::Fms { .. });
    }
    {
        use uatformat::TargetMode as T;
        let _ = |x: &T| matches!(x, T::NotKnown { .. });
        let _ = |x: &T| matches!(x, T::Acquiring { .. });
        let _ = |x: &T| matches!(x, T::Holding { .. });
        let _ = |x: &T| matches!(x, T::Reserved { .. });
    }
    {
        use uatformat::AltitudeType as T;
        let _ = |x: &T| matches!(x, T::FlightLevel { .. });
        let _ = |x: &T| matches!(x, T::BaroCorrected { .. });
    }
    {
        use uatformat::AltitudeCapability as T;
        let _ = |x: &T| matches!(x, T::NotKnown { .. });
        let _ = |x: &T| matches!(x, T::HoldOrPanel { .. });
        let _ = |x: &T| matches!(x, T::HoldPanelOrFms { .. });
        let _ = |x: &T| matches!(x, T::HoldOnly { .. });
    }
    {
        use uatformat::Adsb as T;
        let _ = |x: &T| { let _ = &x.payload_type; };
        let _ = |x: &T| { let _ = &x.address_qualifier; };
        let _ = |x: &T| { let _ = &x.address; };
        let _ = |x: &T| { let _ = &x.latitude; };
        let _ = |x: &T| { let _ = &x.longitude; };
        let _ = |x: &T| { let _ = &x.pressure_altitude; };
        let _ = |x: &T| { let _ = &x.geometric_altitude; };
        let _ = |x: &T| { let _ = &x.nic; };
        let _ = |x: &T| { let _ = &x.airground_state; };
        let _ = |x: &T| { let _ = &x.north_velocity; };
        let _ = |x: &T| { let _ = &x.east_velocity; };
        let _ = |x: &T| { let _ = &x.ground_speed; };
        let _ = |x: &T| { let _ = &x.true_track; };
        let _ = |x: &T| { let _ = &x.vv_src; };
        let _ = |x: &T| { let _ = &x.vertical_velocity_geometric; };
        let _ = |x: &T| { let _ = &x.vertical_velocity_barometric; };
        let _ = |x: &T| { let _ = &x.magnetic_heading; };
        let _ = |x: &T| { let _ = &x.true_heading; };
        let _ = |x: &T| { let _ = &x.aircraft_length; };
        let _ = |x: &T| { let _ = &x.aircraft_width; };
        let _ = |x: &T| { let _ = &x.gps_lateral_offset; };
        let _ = |x: &T| { let _ = &x.gps_position_offset_applied; };
        let _ = |x: &T| { let _ = &x.gps_longitudinal_offset; };
        let _ = |x: &T| { let _ = &x.utc_coupled; };
        let _ = |x: &T| { let _ = &x.uplink_feedback; };
        let _ = |x: &T| { let _ = &x.tisb_site_id; };
        let _ = |x: &T| { let _ = &x.emitter_category; };
        let _ = |x: &T| { let _ = &x.callsign; };
        let _ = |x: &T| { let _ = &x.flightplan_id; };
        let _ = |x: &T| { let _ = &x.emergency; };
        let _ = |x: &T| { let _ = &x.mops_version; };
        let _ = |x: &T| { let _ = &x.sil; };
        let _ = |x: &T| { let _ = &x.transmit_mso; };
        let _ = |x: &T| { let _ = &x.sda; };
        let _ = |x: &T| { let _ = &x.nac_p; };
        let _ = |x: &T| { let _ = &x.nac_v; };
        let _ = |x: &T| { let _ = &x.nic_baro; };
        let _ = |x: &T| { let _ = &x.cdti; };
        let _ = |x: &T| { let _ = &x.uat_in; };
        let _ = |x: &T| { let _ = &x.es_in; };
        let _ = |x: &T| { let _ = &x.tcas_operational; };
        let _ = |x: &T| { let _ = &x.tcas_ra_active; };
        let _ = |x: &T| { let _ = &x.ident_active; };
        let _ = |x: &T| { let _ = &x.atc_services; };
        let _ = |x: &T| { let _ = &x.heading_is_magnetic; };
        let _ = |x: &T| { let _ = &x.sil_supplement; };
        let _ = |x: &T| { let _ = &x.gva; };
        let _ = |x: &T| { let _ = &x.single_antenna; };
        let _ = |x: &T| { let _ = &x.nic_supplement; };
        let _ = |x: &T| { let _ = &x.selected_altitude_mcp; };
        let _ = |x: &T| { let _ = &x.selected_altitude_fms; };
        let _ = |x: &T| { let _ = &x.barometric_pressure_setting; };
        let _ = |x: &T| { let _ = &x.selected_heading; };
        let _ = |x: &T| { let _ = &x.autopilot; };
        let _ = |x: &T| { let _ = &x.vnav; };
        let _ = |x: &T| { let _ = &x.altitude_hold; };
        let _ = |x: &T| { let _ = &x.approach; };
        let _ = |x: &T| { let _ = &x.lnav; };
        let _ = |x: &T| { let _ = &x.target_horizontal_source; };
        let _ = |x: &T| { let _ = &x.target_horizontal_mode; };
        let _ = |x: &T| { let _ = &x.target_heading; };
        let _ = |x: &T| { let _ = &x.target_track; };
        let _ = |x: &T| { let _ = &x.target_altitude_type; };
        let _ = |x: &T| { let _ = &x.target_vertical_source; };
        let _ = |x: &T| { let _ = &x.target_vertical_mode; };
        let _ = |x: &T| { let _ = &x.target_altitude_capability; };
        let _ = |x: &T| { let _ = &x.target_altitude; };
        let _ = |x: &T| { let _ = &x.geometric_altitude_first; };
        let _ = T::of;
        let _ = T::to_payload;
    }
    {
        use uatformat::UplinkHeader as T;
        let _ = |x: &T| { let _ = &x.latitude; };
        let _ = |x: &T| { let _ = &x.longitude; };
        let _ = |x: &T| { let _ = &x.position_valid; };
        let _ = |x: &T| { let _ = &x.utc_coupled; };
        let _ = |x: &T| { let _ = &x.app_data_valid; };
        let _ = |x: &T| { let _ = &x.slot_id; };
        let _ = |x: &T| { let _ = &x.tisb_site_id; };
        let _ = T::of;
        let _ = T::to_payload;
    }
    println!("all names found");
}
