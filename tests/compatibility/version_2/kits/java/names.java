// Uses every public name of the Java kit, with its type.
import uatformat.*;

class Names {
    public static void main(String[] arguments) { System.out.println("all names found"); }

    void use(AddressQualifier x) throws Exception {
        { AddressQualifier y = AddressQualifier.ADSB_ICAO; }
        { AddressQualifier y = AddressQualifier.ADSB_OTHER; }
        { AddressQualifier y = AddressQualifier.ADSR_OTHER; }
        { AddressQualifier y = AddressQualifier.FIXED_BEACON; }
        { AddressQualifier y = AddressQualifier.RESERVED; }
        { AddressQualifier y = AddressQualifier.TISB_ICAO; }
        { AddressQualifier y = AddressQualifier.TISB_TRACKFILE; }
        { AddressQualifier y = AddressQualifier.VEHICLE; }
        { AddressQualifier y = AddressQualifier.valueOf((String) null); }
        { AddressQualifier[] y = AddressQualifier.values(); }
    }

    void use(Adsb x) throws Exception {
        new Adsb();
        { Adsb y = x.address((Integer) null); }
        { Adsb y = x.addressQualifier((AddressQualifier) null); }
        { Adsb y = x.aircraftLength((Number) null); }
        { Adsb y = x.aircraftWidth((Number) null); }
        { Adsb y = x.airgroundState((AirgroundState) null); }
        { Adsb y = x.altitudeHold((Boolean) null); }
        { Adsb y = x.approach((Boolean) null); }
        { Adsb y = x.atcServices((Boolean) null); }
        { Adsb y = x.autopilot((Boolean) null); }
        { Adsb y = x.barometricPressureSetting((Number) null); }
        { Adsb y = x.callsign((String) null); }
        { Adsb y = x.cdti((Boolean) null); }
        { Adsb y = x.eastVelocity((Number) null); }
        { Adsb y = x.emergency((Emergency) null); }
        { Adsb y = x.emitterCategory((EmitterCategory) null); }
        { Adsb y = x.esIn((Boolean) null); }
        { Adsb y = x.flightplanId((String) null); }
        { Adsb y = x.geometricAltitude((Number) null); }
        { Adsb y = x.gpsLateralOffset((Number) null); }
        { Adsb y = x.gpsLongitudinalOffset((Number) null); }
        { Adsb y = x.gpsPositionOffsetApplied((Boolean) null); }
        { Adsb y = x.groundSpeed((Number) null); }
        { Adsb y = x.gva((Integer) null); }
        { Adsb y = x.headingIsMagnetic((Boolean) null); }
        { Adsb y = x.identActive((Boolean) null); }
        { Adsb y = x.latitude((Number) null); }
        { Adsb y = x.lnav((Boolean) null); }
        { Adsb y = x.longitude((Number) null); }
        { Adsb y = x.magneticHeading((Number) null); }
        { Adsb y = x.mopsVersion((Integer) null); }
        { Adsb y = x.nacP((Integer) null); }
        { Adsb y = x.nacV((Integer) null); }
        { Adsb y = x.nic((Integer) null); }
        { Adsb y = x.nicBaro((Boolean) null); }
        { Adsb y = x.nicSupplement((Boolean) null); }
        { Adsb y = x.northVelocity((Number) null); }
        { Adsb y = x.payloadType((Integer) null); }
        { Adsb y = x.pressureAltitude((Number) null); }
        { Adsb y = x.sda((Integer) null); }
        { Adsb y = x.selectedAltitudeFms((Number) null); }
        { Adsb y = x.selectedAltitudeMcp((Number) null); }
        { Adsb y = x.selectedHeading((Number) null); }
        { Adsb y = x.sil((Integer) null); }
        { Adsb y = x.silSupplement((SilBasis) null); }
        { Adsb y = x.singleAntenna((Boolean) null); }
        { Adsb y = x.targetAltitude((Number) null); }
        { Adsb y = x.targetAltitudeCapability((AltitudeCapability) null); }
        { Adsb y = x.targetAltitudeType((AltitudeType) null); }
        { Adsb y = x.targetHeading((Number) null); }
        { Adsb y = x.targetHorizontalMode((TargetMode) null); }
        { Adsb y = x.targetHorizontalSource((TargetSource) null); }
        { Adsb y = x.targetTrack((Number) null); }
        { Adsb y = x.targetVerticalMode((TargetMode) null); }
        { Adsb y = x.targetVerticalSource((TargetSource) null); }
        { Adsb y = x.tcasOperational((Boolean) null); }
        { Adsb y = x.tcasRaActive((Boolean) null); }
        { Adsb y = x.tisbSiteId((Integer) null); }
        { Adsb y = x.transmitMso((Integer) null); }
        { Adsb y = x.trueHeading((Number) null); }
        { Adsb y = x.trueTrack((Number) null); }
        { Adsb y = x.uatIn((Boolean) null); }
        { Adsb y = x.uplinkFeedback((Integer) null); }
        { Adsb y = x.utcCoupled((Boolean) null); }
        { Adsb y = x.verticalVelocityBarometric((Number) null); }
        { Adsb y = x.verticalVelocityGeometric((Number) null); }
        { Adsb y = x.vnav((Boolean) null); }
        { Adsb y = x.vvSrc((VerticalSource) null); }
        { byte[] y = x.toPayload(); }
        { java.util.Optional<AddressQualifier> y = x.addressQualifier(); }
        { java.util.Optional<Adsb> y = Adsb.of((UatReport) null); }
        { java.util.Optional<AirgroundState> y = x.airgroundState(); }
        { java.util.Optional<AltitudeCapability> y = x.targetAltitudeCapability(); }
        { java.util.Optional<AltitudeType> y = x.targetAltitudeType(); }
        { java.util.Optional<Boolean> y = x.altitudeHold(); }
        { java.util.Optional<Boolean> y = x.approach(); }
        { java.util.Optional<Boolean> y = x.atcServices(); }
        { java.util.Optional<Boolean> y = x.autopilot(); }
        { java.util.Optional<Boolean> y = x.cdti(); }
        { java.util.Optional<Boolean> y = x.esIn(); }
        { java.util.Optional<Boolean> y = x.gpsPositionOffsetApplied(); }
        { java.util.Optional<Boolean> y = x.headingIsMagnetic(); }
        { java.util.Optional<Boolean> y = x.identActive(); }
        { java.util.Optional<Boolean> y = x.lnav(); }
        { java.util.Optional<Boolean> y = x.nicBaro(); }
        { java.util.Optional<Boolean> y = x.nicSupplement(); }
        { java.util.Optional<Boolean> y = x.singleAntenna(); }
        { java.util.Optional<Boolean> y = x.tcasOperational(); }
        { java.util.Optional<Boolean> y = x.tcasRaActive(); }
        { java.util.Optional<Boolean> y = x.uatIn(); }
        { java.util.Optional<Boolean> y = x.utcCoupled(); }
        { java.util.Optional<Boolean> y = x.vnav(); }
        { java.util.Optional<Double> y = x.aircraftWidth(); }
        { java.util.Optional<Double> y = x.barometricPressureSetting(); }
        { java.util.Optional<Double> y = x.groundSpeed(); }
        { java.util.Optional<Double> y = x.latitude(); }
        { java.util.Optional<Double> y = x.longitude(); }
        { java.util.Optional<Double> y = x.magneticHeading(); }
        { java.util.Optional<Double> y = x.selectedHeading(); }
        { java.util.Optional<Double> y = x.targetHeading(); }
        { java.util.Optional<Double> y = x.targetTrack(); }
        { java.util.Optional<Double> y = x.trueHeading(); }
        { java.util.Optional<Double> y = x.trueTrack(); }
        { java.util.Optional<Emergency> y = x.emergency(); }
        { java.util.Optional<EmitterCategory> y = x.emitterCategory(); }
        { java.util.Optional<Integer> y = x.address(); }
        { java.util.Optional<Integer> y = x.aircraftLength(); }
        { java.util.Optional<Integer> y = x.eastVelocity(); }
        { java.util.Optional<Integer> y = x.geometricAltitude(); }
        { java.util.Optional<Integer> y = x.gpsLateralOffset(); }
        { java.util.Optional<Integer> y = x.gpsLongitudinalOffset(); }
        { java.util.Optional<Integer> y = x.gva(); }
        { java.util.Optional<Integer> y = x.mopsVersion(); }
        { java.util.Optional<Integer> y = x.nacP(); }
        { java.util.Optional<Integer> y = x.nacV(); }
        { java.util.Optional<Integer> y = x.nic(); }
        { java.util.Optional<Integer> y = x.northVelocity(); }
        { java.util.Optional<Integer> y = x.payloadType(); }
        { java.util.Optional<Integer> y = x.pressureAltitude(); }
        { java.util.Optional<Integer> y = x.sda(); }
        { java.util.Optional<Integer> y = x.selectedAltitudeFms(); }
        { java.util.Optional<Integer> y = x.selectedAltitudeMcp(); }
        { java.util.Optional<Integer> y = x.sil(); }
        { java.util.Optional<Integer> y = x.targetAltitude(); }
        { java.util.Optional<Integer> y = x.tisbSiteId(); }
        { java.util.Optional<Integer> y = x.transmitMso(); }
        { java.util.Optional<Integer> y = x.uplinkFeedback(); }
        { java.util.Optional<Integer> y = x.verticalVelocityBarometric(); }
        { java.util.Optional<Integer> y = x.verticalVelocityGeometric(); }
        { java.util.Optional<SilBasis> y = x.silSupplement(); }
        { java.util.Optional<String> y = x.callsign(); }
        { java.util.Optional<String> y = x.flightplanId(); }
        { java.util.Optional<TargetMode> y = x.targetHorizontalMode(); }
        { java.util.Optional<TargetMode> y = x.targetVerticalMode(); }
        { java.util.Optional<TargetSource> y = x.targetHorizontalSource(); }
        { java.util.Optional<TargetSource> y = x.targetVerticalSource(); }
        { java.util.Optional<VerticalSource> y = x.vvSrc(); }
    }

    void use(AirgroundState x) throws Exception {
        { AirgroundState y = AirgroundState.AIRBORNE; }
        { AirgroundState y = AirgroundState.GROUND; }
        { AirgroundState y = AirgroundState.RESERVED; }
        { AirgroundState y = AirgroundState.SUPERSONIC; }
        { AirgroundState y = AirgroundState.valueOf((String) null); }
        { AirgroundState[] y = AirgroundState.values(); }
    }

    void use(AltitudeCapability x) throws Exception {
        { AltitudeCapability y = AltitudeCapability.HOLD_ONLY; }
        { AltitudeCapability y = AltitudeCapability.HOLD_OR_PANEL; }
        { AltitudeCapability y = AltitudeCapability.HOLD_PANEL_OR_FMS; }
        { AltitudeCapability y = AltitudeCapability.NOT_KNOWN; }
        { AltitudeCapability y = AltitudeCapability.valueOf((String) null); }
        { AltitudeCapability[] y = AltitudeCapability.values(); }
    }

    void use(AltitudeType x) throws Exception {
        { AltitudeType y = AltitudeType.BARO_CORRECTED; }
        { AltitudeType y = AltitudeType.FLIGHT_LEVEL; }
        { AltitudeType y = AltitudeType.valueOf((String) null); }
        { AltitudeType[] y = AltitudeType.values(); }
    }

    void use(BlockBounds x) throws Exception {
        new BlockBounds((double) 0, (double) 0, (double) 0, (double) 0);
        { String y = x.toString(); }
        { boolean y = x.equals((Object) null); }
        { double y = x.east(); }
        { double y = x.north(); }
        { double y = x.south(); }
        { double y = x.west(); }
        { int y = x.hashCode(); }
        { java.util.Optional<BlockBounds> y = BlockBounds.of((int) 0, (int) 0, (boolean) false); }
    }

    void use(Client x) throws Exception {
        { String y = x.address(); }
        { String y = x.addressQualifier(); }
        { boolean y = x.active(); }
        { java.util.List<String> y = x.services(); }
    }

    void use(DamageKind x) throws Exception {
        { DamageKind y = DamageKind.CHECKSUM; }
        { DamageKind y = DamageKind.ESCAPE; }
        { DamageKind y = DamageKind.LENGTH; }
        { DamageKind y = DamageKind.NOISE; }
        { DamageKind y = DamageKind.TRUNCATED; }
        { DamageKind y = DamageKind.valueOf((String) null); }
        { DamageKind[] y = DamageKind.values(); }
    }

    void use(Dump x) throws Exception {
        Dump.main((String[]) null);
        new Dump();
    }

    void use(Emergency x) throws Exception {
        { Emergency y = Emergency.DOWNED; }
        { Emergency y = Emergency.GENERAL; }
        { Emergency y = Emergency.MEDICAL; }
        { Emergency y = Emergency.MINFUEL; }
        { Emergency y = Emergency.NONE; }
        { Emergency y = Emergency.NORDO; }
        { Emergency y = Emergency.RESERVED; }
        { Emergency y = Emergency.UNLAWFUL; }
        { Emergency y = Emergency.valueOf((String) null); }
        { Emergency[] y = Emergency.values(); }
    }

    void use(EmitterCategory x) throws Exception {
        { EmitterCategory y = EmitterCategory.CLUSTER_OBSTACLE; }
        { EmitterCategory y = EmitterCategory.CODE_13; }
        { EmitterCategory y = EmitterCategory.CODE_16; }
        { EmitterCategory y = EmitterCategory.CODE_22; }
        { EmitterCategory y = EmitterCategory.CODE_23; }
        { EmitterCategory y = EmitterCategory.CODE_24; }
        { EmitterCategory y = EmitterCategory.CODE_25; }
        { EmitterCategory y = EmitterCategory.CODE_26; }
        { EmitterCategory y = EmitterCategory.CODE_27; }
        { EmitterCategory y = EmitterCategory.CODE_28; }
        { EmitterCategory y = EmitterCategory.CODE_29; }
        { EmitterCategory y = EmitterCategory.CODE_30; }
        { EmitterCategory y = EmitterCategory.CODE_31; }
        { EmitterCategory y = EmitterCategory.CODE_32; }
        { EmitterCategory y = EmitterCategory.CODE_33; }
        { EmitterCategory y = EmitterCategory.CODE_34; }
        { EmitterCategory y = EmitterCategory.CODE_35; }
        { EmitterCategory y = EmitterCategory.CODE_36; }
        { EmitterCategory y = EmitterCategory.CODE_37; }
        { EmitterCategory y = EmitterCategory.CODE_38; }
        { EmitterCategory y = EmitterCategory.CODE_39; }
        { EmitterCategory y = EmitterCategory.CODE_8; }
        { EmitterCategory y = EmitterCategory.EMERGENCY_VEHICLE; }
        { EmitterCategory y = EmitterCategory.GLIDER; }
        { EmitterCategory y = EmitterCategory.HEAVY; }
        { EmitterCategory y = EmitterCategory.HIGHLY_MANEUVERABLE; }
        { EmitterCategory y = EmitterCategory.HIGH_VORTEX_LARGE; }
        { EmitterCategory y = EmitterCategory.LARGE; }
        { EmitterCategory y = EmitterCategory.LIGHT; }
        { EmitterCategory y = EmitterCategory.LIGHTER_THAN_AIR; }
        { EmitterCategory y = EmitterCategory.LINE_OBSTACLE; }
        { EmitterCategory y = EmitterCategory.NO_INFORMATION; }
        { EmitterCategory y = EmitterCategory.PARACHUTIST; }
        { EmitterCategory y = EmitterCategory.POINT_OBSTACLE; }
        { EmitterCategory y = EmitterCategory.ROTORCRAFT; }
        { EmitterCategory y = EmitterCategory.SERVICE_VEHICLE; }
        { EmitterCategory y = EmitterCategory.SMALL; }
        { EmitterCategory y = EmitterCategory.SPACE_VEHICLE; }
        { EmitterCategory y = EmitterCategory.UAV; }
        { EmitterCategory y = EmitterCategory.ULTRALIGHT; }
        { EmitterCategory y = EmitterCategory.valueOf((String) null); }
        { EmitterCategory[] y = EmitterCategory.values(); }
    }

    void use(Encode x) throws Exception {
        Encode.main((String[]) null);
        new Encode();
    }

    void use(Fields x) throws Exception {
        new Fields();
        { java.util.Map<String, Object> y = Fields.of((UatReport) null); }
    }

    void use(FisbApdu.Product x) throws Exception {
        new FisbApdu.Product((io.kaitai.struct.KaitaiStream) null, (FisbApdu) null, (FisbApdu) null, (int) 0);
        new FisbApdu.Product((io.kaitai.struct.KaitaiStream) null, (FisbApdu) null, (int) 0);
        new FisbApdu.Product((io.kaitai.struct.KaitaiStream) null, (int) 0);
        x._fetchInstances();
        { Boolean y = x.isGrid(); }
        { Boolean y = x.isText(); }
        { Boolean y = x.isTextGraphics(); }
        { FisbApdu y = x._parent(); }
        { FisbApdu y = x._root(); }
        { FisbGrid y = x.grid(); }
        { FisbTextGraphics y = x.textGraphics(); }
        { byte[] y = x.data(); }
        { byte[] y = x.rawText(); }
        { int y = x.productId(); }
    }

    void use(FisbApdu.ProductKind x) throws Exception {
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.AIRMET; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.CENTRE_WEATHER_ADVISORY; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.CLOUD_TOPS; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.CONUS_NEXRAD; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.D_ATIS; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.G_AIRMET; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.ICING_HIGH; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.ICING_LOW; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.LIGHTNING; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.NOTAM; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.NOTAM_TMOA; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.NOTAM_TRA; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.REGIONAL_NEXRAD; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.SIGMET; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.SPECIAL_USE_AIRSPACE; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.TEXT; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.TFR_18; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.TFR_19; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.TURBULENCE_HIGH; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.TURBULENCE_LOW; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.TWIP; }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.byId((long) 0); }
        { FisbApdu.ProductKind y = FisbApdu.ProductKind.valueOf((String) null); }
        { FisbApdu.ProductKind[] y = FisbApdu.ProductKind.values(); }
        { long y = x.id(); }
    }

    void use(FisbApdu x) throws Exception {
        new FisbApdu((io.kaitai.struct.KaitaiStream) null);
        new FisbApdu((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new FisbApdu((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (FisbApdu) null);
        x._fetchInstances();
        { FisbApdu y = FisbApdu.fromFile((String) null); }
        { FisbApdu y = x._root(); }
        { FisbApdu.Product y = x.product(); }
        { Long y = x.day(); }
        { Long y = x.fileId(); }
        { Long y = x.month(); }
        { Long y = x.numSegments(); }
        { Long y = x.second(); }
        { Long y = x.segmentNumber(); }
        { boolean y = x.hasDate(); }
        { boolean y = x.hasSeconds(); }
        { boolean y = x.isSegmented(); }
        { byte[] y = x._raw_product(); }
        { byte[] y = x.data(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { long y = x.earlyFlags(); }
        { long y = x.hour(); }
        { long y = x.minute(); }
        { long y = x.productId(); }
    }

    void use(FisbFrames.Client x) throws Exception {
        new FisbFrames.Client((io.kaitai.struct.KaitaiStream) null);
        new FisbFrames.Client((io.kaitai.struct.KaitaiStream) null, (FisbFrames.ServiceStatus) null);
        new FisbFrames.Client((io.kaitai.struct.KaitaiStream) null, (FisbFrames.ServiceStatus) null, (FisbFrames) null);
        x._fetchInstances();
        { FisbFrames y = x._root(); }
        { FisbFrames.Client y = FisbFrames.Client.fromFile((String) null); }
        { FisbFrames.ServiceStatus y = x._parent(); }
        { boolean y = x.signalType(); }
        { long y = x.address(); }
        { long y = x.addressQualifier(); }
        { long y = x.services(); }
    }

    void use(FisbFrames.Frame x) throws Exception {
        new FisbFrames.Frame((io.kaitai.struct.KaitaiStream) null);
        new FisbFrames.Frame((io.kaitai.struct.KaitaiStream) null, (FisbFrames) null);
        new FisbFrames.Frame((io.kaitai.struct.KaitaiStream) null, (FisbFrames) null, (FisbFrames) null);
        x._fetchInstances();
        { FisbFrames y = x._parent(); }
        { FisbFrames y = x._root(); }
        { FisbFrames.Frame y = FisbFrames.Frame.fromFile((String) null); }
        { FisbFrames.FrameBody y = x.body(); }
        { Integer y = x.frameType(); }
        { byte[] y = x.padding(); }
        { long y = x.lenData(); }
        { long y = x.reserved(); }
        { long y = x.typeCode(); }
    }

    void use(FisbFrames.FrameBody x) throws Exception {
        new FisbFrames.FrameBody((io.kaitai.struct.KaitaiStream) null, (FisbFrames.Frame) null, (FisbFrames) null, (int) 0, (int) 0);
        new FisbFrames.FrameBody((io.kaitai.struct.KaitaiStream) null, (FisbFrames.Frame) null, (int) 0, (int) 0);
        new FisbFrames.FrameBody((io.kaitai.struct.KaitaiStream) null, (int) 0, (int) 0);
        x._fetchInstances();
        { FisbApdu y = x.apdu(); }
        { FisbFrames y = x._root(); }
        { FisbFrames.Frame y = x._parent(); }
        { FisbFrames.ReportList y = x.reportList(); }
        { FisbFrames.ServiceStatus y = x.serviceStatus(); }
        { byte[] y = x.data(); }
        { byte[] y = x.declared(); }
        { int y = x.frameType(); }
        { int y = x.lenDeclared(); }
    }

    void use(FisbFrames.ListedReport x) throws Exception {
        new FisbFrames.ListedReport((io.kaitai.struct.KaitaiStream) null);
        new FisbFrames.ListedReport((io.kaitai.struct.KaitaiStream) null, (FisbFrames.ReportList) null);
        new FisbFrames.ListedReport((io.kaitai.struct.KaitaiStream) null, (FisbFrames.ReportList) null, (FisbFrames) null);
        x._fetchInstances();
        { FisbFrames y = x._root(); }
        { FisbFrames.ListedReport y = FisbFrames.ListedReport.fromFile((String) null); }
        { FisbFrames.ReportList y = x._parent(); }
        { boolean y = x.hasGraphics(); }
        { boolean y = x.hasText(); }
        { boolean y = x.reserved(); }
        { long y = x.reportNumber(); }
        { long y = x.reportYear(); }
    }

    void use(FisbFrames.ReportList x) throws Exception {
        new FisbFrames.ReportList((io.kaitai.struct.KaitaiStream) null);
        new FisbFrames.ReportList((io.kaitai.struct.KaitaiStream) null, (FisbFrames.FrameBody) null);
        new FisbFrames.ReportList((io.kaitai.struct.KaitaiStream) null, (FisbFrames.FrameBody) null, (FisbFrames) null);
        x._fetchInstances();
        { FisbFrames y = x._root(); }
        { FisbFrames.FrameBody y = x._parent(); }
        { FisbFrames.ReportList y = FisbFrames.ReportList.fromFile((String) null); }
        { Integer y = x.coveredRange(); }
        { boolean y = x.hasLocation(); }
        { boolean y = x.isTfr(); }
        { boolean y = x.overflow(); }
        { byte[] y = x.rawLocation(); }
        { java.util.List<FisbFrames.ListedReport> y = x.listed(); }
        { long y = x.numListed(); }
        { long y = x.productId(); }
        { long y = x.rawRange(); }
        { long y = x.reserved(); }
    }

    void use(FisbFrames.Service x) throws Exception {
        { FisbFrames.Service y = FisbFrames.Service.ADSR; }
        { FisbFrames.Service y = FisbFrames.Service.RESERVED; }
        { FisbFrames.Service y = FisbFrames.Service.SAME_LINK; }
        { FisbFrames.Service y = FisbFrames.Service.TISB; }
        { FisbFrames.Service y = FisbFrames.Service.byId((long) 0); }
        { FisbFrames.Service y = FisbFrames.Service.valueOf((String) null); }
        { FisbFrames.Service[] y = FisbFrames.Service.values(); }
        { long y = x.id(); }
    }

    void use(FisbFrames.ServiceStatus x) throws Exception {
        new FisbFrames.ServiceStatus((io.kaitai.struct.KaitaiStream) null);
        new FisbFrames.ServiceStatus((io.kaitai.struct.KaitaiStream) null, (FisbFrames.FrameBody) null);
        new FisbFrames.ServiceStatus((io.kaitai.struct.KaitaiStream) null, (FisbFrames.FrameBody) null, (FisbFrames) null);
        x._fetchInstances();
        { FisbFrames y = x._root(); }
        { FisbFrames.FrameBody y = x._parent(); }
        { FisbFrames.ServiceStatus y = FisbFrames.ServiceStatus.fromFile((String) null); }
        { java.util.List<FisbFrames.Client> y = x.clients(); }
    }

    void use(FisbFrames x) throws Exception {
        new FisbFrames((io.kaitai.struct.KaitaiStream) null);
        new FisbFrames((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new FisbFrames((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (FisbFrames) null);
        x._fetchInstances();
        { FisbFrames y = FisbFrames.fromFile((String) null); }
        { FisbFrames y = x._root(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { java.util.List<FisbFrames.Frame> y = x.frames(); }
    }

    void use(FisbGrid.Run x) throws Exception {
        new FisbGrid.Run((io.kaitai.struct.KaitaiStream) null, (FisbGrid) null, (FisbGrid) null, (int) 0);
        new FisbGrid.Run((io.kaitai.struct.KaitaiStream) null, (FisbGrid) null, (int) 0);
        new FisbGrid.Run((io.kaitai.struct.KaitaiStream) null, (int) 0);
        x._fetchInstances();
        { Boolean y = x.isIcing(); }
        { Boolean y = x.isLong(); }
        { Boolean y = x.isRadar(); }
        { FisbGrid y = x._parent(); }
        { FisbGrid y = x._root(); }
        { Integer y = x.binValue(); }
        { Integer y = x.numBins(); }
        { Long y = x.icingLength(); }
        { Long y = x.icingValue(); }
        { Long y = x.longLength(); }
        { Long y = x.radarLength(); }
        { Long y = x.radarValue(); }
        { Long y = x.shortLength(); }
        { Long y = x.shortValue(); }
        { int y = x.productId(); }
    }

    void use(FisbGrid x) throws Exception {
        new FisbGrid((io.kaitai.struct.KaitaiStream) null, (int) 0);
        new FisbGrid((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (FisbGrid) null, (int) 0);
        new FisbGrid((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (int) 0);
        x._fetchInstances();
        { Boolean y = x.hasAltitude(); }
        { Boolean y = x.isLow(); }
        { Boolean y = x.isSouthern(); }
        { Boolean y = x.southern(); }
        { FisbGrid y = x._root(); }
        { Integer y = x.altitude(); }
        { Integer y = x.scale(); }
        { Long y = x.firstBits(); }
        { Long y = x.lenMoreBits(); }
        { Long y = x.rawAltitude(); }
        { Long y = x.rawScale(); }
        { boolean y = x.isCoded(); }
        { byte[] y = x.moreBits(); }
        { int y = x.productId(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { java.util.List<FisbGrid.Run> y = x.runs(); }
        { long y = x.blockNumber(); }
    }

    void use(FisbTextGraphics.Condition x) throws Exception {
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.ASH; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.BLOWING_SNOW; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.CLOUDS; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.DUST; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.FOG; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.HAZE; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.MIST; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.PRECIPITATION; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.SMOKE; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.UNSPECIFIED; }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.byId((long) 0); }
        { FisbTextGraphics.Condition y = FisbTextGraphics.Condition.valueOf((String) null); }
        { FisbTextGraphics.Condition[] y = FisbTextGraphics.Condition.values(); }
        { long y = x.id(); }
    }

    void use(FisbTextGraphics.GraphicsRecord x) throws Exception {
        new FisbTextGraphics.GraphicsRecord((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics) null, (FisbTextGraphics) null, (int) 0, (int) 0);
        new FisbTextGraphics.GraphicsRecord((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics) null, (int) 0, (int) 0);
        new FisbTextGraphics.GraphicsRecord((io.kaitai.struct.KaitaiStream) null, (int) 0, (int) 0);
        x._fetchInstances();
        { Boolean y = x.isAboveGround(); }
        { Boolean y = x.isLine(); }
        { Boolean y = x.isPoint(); }
        { Boolean y = x.isPolygon(); }
        { Boolean y = x.isPrism(); }
        { FisbTextGraphics y = x._parent(); }
        { FisbTextGraphics y = x._root(); }
        { FisbTextGraphics.Moment y = x.end(); }
        { FisbTextGraphics.Moment y = x.start(); }
        { Integer y = x.conditions(); }
        { Integer y = x.element(); }
        { Integer y = x.hazard(); }
        { Integer y = x.numPrisms(); }
        { Integer y = x.numVertices(); }
        { Integer y = x.recordId(); }
        { Long y = x.labelNumber(); }
        { Long y = x.parameter(); }
        { Long y = x.qualifier(); }
        { boolean y = x.hasElement(); }
        { boolean y = x.hasEnd(); }
        { boolean y = x.hasLabel(); }
        { boolean y = x.hasParameter(); }
        { boolean y = x.hasQualifier(); }
        { boolean y = x.hasStart(); }
        { byte[] y = x.rawLabel(); }
        { byte[] y = x.unused(); }
        { int y = x.ofsRecord(); }
        { int y = x.productId(); }
        { java.util.List<FisbTextGraphics.Prism> y = x.prisms(); }
        { java.util.List<FisbTextGraphics.Vertex> y = x.vertices(); }
        { long y = x.combining(); }
        { long y = x.endYearOffset(); }
        { long y = x.geometry(); }
        { long y = x.lenRecord(); }
        { long y = x.objectType(); }
        { long y = x.rawElement(); }
        { long y = x.rawNumVertices(); }
        { long y = x.rawRecordId(); }
        { long y = x.reportNumber(); }
        { long y = x.reportYear(); }
        { long y = x.startYearOffset(); }
        { long y = x.status(); }
        { long y = x.timeFormat(); }
    }

    void use(FisbTextGraphics.Hazard x) throws Exception {
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.FREEZING_LEVEL; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.ICING; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.IFR; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.LOW_LEVEL_WIND_SHEAR; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.MOUNTAIN_OBSCURATION; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.SURFACE_WIND; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.TURBULENCE; }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.byId((long) 0); }
        { FisbTextGraphics.Hazard y = FisbTextGraphics.Hazard.valueOf((String) null); }
        { FisbTextGraphics.Hazard[] y = FisbTextGraphics.Hazard.values(); }
        { long y = x.id(); }
    }

    void use(FisbTextGraphics.Moment x) throws Exception {
        new FisbTextGraphics.Moment((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics.GraphicsRecord) null, (FisbTextGraphics) null, (int) 0);
        new FisbTextGraphics.Moment((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics.GraphicsRecord) null, (int) 0);
        new FisbTextGraphics.Moment((io.kaitai.struct.KaitaiStream) null, (int) 0);
        x._fetchInstances();
        { FisbTextGraphics y = x._root(); }
        { FisbTextGraphics.GraphicsRecord y = x._parent(); }
        { Long y = x.day(); }
        { Long y = x.month(); }
        { int y = x.timeFormat(); }
        { long y = x.hour(); }
        { long y = x.minute(); }
    }

    void use(FisbTextGraphics.Prism x) throws Exception {
        new FisbTextGraphics.Prism((io.kaitai.struct.KaitaiStream) null);
        new FisbTextGraphics.Prism((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics.GraphicsRecord) null);
        new FisbTextGraphics.Prism((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics.GraphicsRecord) null, (FisbTextGraphics) null);
        x._fetchInstances();
        { Double y = x.latitude(); }
        { Double y = x.longitude(); }
        { Double y = x.majorRadius(); }
        { Double y = x.minorRadius(); }
        { Double y = x.topLatitude(); }
        { Double y = x.topLongitude(); }
        { FisbTextGraphics y = x._root(); }
        { FisbTextGraphics.GraphicsRecord y = x._parent(); }
        { FisbTextGraphics.Prism y = FisbTextGraphics.Prism.fromFile((String) null); }
        { Integer y = x.altitude(); }
        { Integer y = x.topAltitude(); }
        { long y = x.angle(); }
        { long y = x.rawAltitude(); }
        { long y = x.rawLatitude(); }
        { long y = x.rawLongitude(); }
        { long y = x.rawMajorRadius(); }
        { long y = x.rawMinorRadius(); }
        { long y = x.rawTopAltitude(); }
        { long y = x.rawTopLatitude(); }
        { long y = x.rawTopLongitude(); }
    }

    void use(FisbTextGraphics.TextRecord x) throws Exception {
        new FisbTextGraphics.TextRecord((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics) null, (FisbTextGraphics) null, (int) 0);
        new FisbTextGraphics.TextRecord((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics) null, (int) 0);
        new FisbTextGraphics.TextRecord((io.kaitai.struct.KaitaiStream) null, (int) 0);
        x._fetchInstances();
        { FisbTextGraphics y = x._parent(); }
        { FisbTextGraphics y = x._root(); }
        { Integer y = x.lenRawText(); }
        { Integer y = x.lenUnused(); }
        { boolean y = x.active(); }
        { byte[] y = x.rawText(); }
        { byte[] y = x.unused(); }
        { int y = x.productId(); }
        { long y = x.lenRecord(); }
        { long y = x.reportNumber(); }
        { long y = x.reportYear(); }
        { long y = x.reserved(); }
    }

    void use(FisbTextGraphics.Vertex x) throws Exception {
        new FisbTextGraphics.Vertex((io.kaitai.struct.KaitaiStream) null);
        new FisbTextGraphics.Vertex((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics.GraphicsRecord) null);
        new FisbTextGraphics.Vertex((io.kaitai.struct.KaitaiStream) null, (FisbTextGraphics.GraphicsRecord) null, (FisbTextGraphics) null);
        x._fetchInstances();
        { Double y = x.latitude(); }
        { Double y = x.longitude(); }
        { FisbTextGraphics y = x._root(); }
        { FisbTextGraphics.GraphicsRecord y = x._parent(); }
        { FisbTextGraphics.Vertex y = FisbTextGraphics.Vertex.fromFile((String) null); }
        { Integer y = x.altitude(); }
        { long y = x.rawAltitude(); }
        { long y = x.rawLatitude(); }
        { long y = x.rawLongitude(); }
    }

    void use(FisbTextGraphics x) throws Exception {
        new FisbTextGraphics((io.kaitai.struct.KaitaiStream) null, (int) 0);
        new FisbTextGraphics((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (FisbTextGraphics) null, (int) 0);
        new FisbTextGraphics((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (int) 0);
        x._fetchInstances();
        { FisbTextGraphics y = x._root(); }
        { byte[] y = x.data(); }
        { byte[] y = x.rawLocation(); }
        { int y = x.productId(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { java.util.List<FisbTextGraphics.GraphicsRecord> y = x.graphicsRecords(); }
        { java.util.List<FisbTextGraphics.TextRecord> y = x.textRecords(); }
        { long y = x.numRecords(); }
        { long y = x.recordFormat(); }
        { long y = x.referencePoint(); }
        { long y = x.reserved(); }
        { long y = x.version(); }
    }

    void use(Frame x) throws Exception {
        { java.util.List<Client> y = x.clients(); }
        { java.util.List<Integer> y = x.bins(); }
        { java.util.List<Integer> y = x.emptyOffsets(); }
        { java.util.List<ListedReport> y = x.listed(); }
        { java.util.List<ProductRecord> y = x.records(); }
        { java.util.List<String> y = x.addresses(); }
        { java.util.List<String> y = x.reports(); }
        { java.util.Optional<Boolean> y = x.overflow(); }
        { java.util.Optional<Boolean> y = x.southern(); }
        { java.util.Optional<Integer> y = x.altitude(); }
        { java.util.Optional<Integer> y = x.blockNumber(); }
        { java.util.Optional<Integer> y = x.day(); }
        { java.util.Optional<Integer> y = x.frameType(); }
        { java.util.Optional<Integer> y = x.hour(); }
        { java.util.Optional<Integer> y = x.minute(); }
        { java.util.Optional<Integer> y = x.month(); }
        { java.util.Optional<Integer> y = x.productId(); }
        { java.util.Optional<Integer> y = x.range(); }
        { java.util.Optional<Integer> y = x.scale(); }
        { java.util.Optional<Integer> y = x.second(); }
        { java.util.Optional<Segment> y = x.segment(); }
        { java.util.Optional<String> y = x.error(); }
        { java.util.Optional<String> y = x.location(); }
        { java.util.Optional<byte[]> y = x.data(); }
    }

    void use(Framer x) throws Exception {
        new Framer((java.util.function.Consumer<UatReport>) null, (java.util.function.ObjLongConsumer<String>) null);
        x.close();
        x.feed((byte[]) null);
        { Framer y = Framer.of((java.util.function.Consumer<UatReport>) null, (java.util.function.ObjLongConsumer<DamageKind>) null); }
    }

    void use(Frames x) throws Exception {
        { java.util.Optional<java.util.List<Frame>> y = Frames.of((UatReport) null); }
    }

    void use(ListedReport x) throws Exception {
        { boolean y = x.hasGraphics(); }
        { boolean y = x.hasText(); }
        { int y = x.reportNumber(); }
        { int y = x.reportYear(); }
    }

    void use(Moment x) throws Exception {
        { int y = x.hour(); }
        { int y = x.minute(); }
        { java.util.Optional<Integer> y = x.day(); }
        { java.util.Optional<Integer> y = x.month(); }
    }

    void use(Packets x) throws Exception {
        { byte[] y = Packets.frame((int) 0, (int) 0, (int) 0, (byte[]) null); }
    }

    void use(Part x) throws Exception {
        { String y = x.toString(); }
        { java.util.Map<String, Object> y = x.toMap(); }
    }

    void use(ProductRecord x) throws Exception {
        { int y = x.reportNumber(); }
        { int y = x.reportYear(); }
        { java.util.List<String> y = x.conditions(); }
        { java.util.List<Vertex> y = x.vertices(); }
        { java.util.Optional<Boolean> y = x.active(); }
        { java.util.Optional<Integer> y = x.element(); }
        { java.util.Optional<Integer> y = x.endYearOffset(); }
        { java.util.Optional<Integer> y = x.geometry(); }
        { java.util.Optional<Integer> y = x.objectType(); }
        { java.util.Optional<Integer> y = x.operator(); }
        { java.util.Optional<Integer> y = x.qualifier(); }
        { java.util.Optional<Integer> y = x.recordId(); }
        { java.util.Optional<Integer> y = x.startYearOffset(); }
        { java.util.Optional<Integer> y = x.status(); }
        { java.util.Optional<Moment> y = x.end(); }
        { java.util.Optional<Moment> y = x.start(); }
        { java.util.Optional<String> y = x.hazard(); }
        { java.util.Optional<String> y = x.label(); }
        { java.util.Optional<String> y = x.text(); }
    }

    void use(RecordException x) throws Exception {
        { String y = x.key(); }
    }

    void use(Segment x) throws Exception {
        { int y = x.count(); }
        { int y = x.fileId(); }
        { int y = x.number(); }
    }

    void use(SilBasis x) throws Exception {
        { SilBasis y = SilBasis.PER_HOUR; }
        { SilBasis y = SilBasis.PER_SAMPLE; }
        { SilBasis y = SilBasis.valueOf((String) null); }
        { SilBasis[] y = SilBasis.values(); }
    }

    void use(TargetMode x) throws Exception {
        { TargetMode y = TargetMode.ACQUIRING; }
        { TargetMode y = TargetMode.HOLDING; }
        { TargetMode y = TargetMode.NOT_KNOWN; }
        { TargetMode y = TargetMode.RESERVED; }
        { TargetMode y = TargetMode.valueOf((String) null); }
        { TargetMode[] y = TargetMode.values(); }
    }

    void use(TargetSource x) throws Exception {
        { TargetSource y = TargetSource.CONTROL_PANEL; }
        { TargetSource y = TargetSource.FMS; }
        { TargetSource y = TargetSource.HOLDING; }
        { TargetSource y = TargetSource.NO_TARGET; }
        { TargetSource y = TargetSource.valueOf((String) null); }
        { TargetSource[] y = TargetSource.values(); }
    }

    void use(UatAdsb.AddressQualifier x) throws Exception {
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.ADSB_ICAO; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.ADSB_OTHER; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.ADSR_OTHER; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.FIXED_BEACON; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.RESERVED; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.TISB_ICAO; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.TISB_TRACKFILE; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.VEHICLE; }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.byId((long) 0); }
        { UatAdsb.AddressQualifier y = UatAdsb.AddressQualifier.valueOf((String) null); }
        { UatAdsb.AddressQualifier[] y = UatAdsb.AddressQualifier.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.AirgroundState x) throws Exception {
        { UatAdsb.AirgroundState y = UatAdsb.AirgroundState.AIRBORNE; }
        { UatAdsb.AirgroundState y = UatAdsb.AirgroundState.GROUND; }
        { UatAdsb.AirgroundState y = UatAdsb.AirgroundState.RESERVED; }
        { UatAdsb.AirgroundState y = UatAdsb.AirgroundState.SUPERSONIC; }
        { UatAdsb.AirgroundState y = UatAdsb.AirgroundState.byId((long) 0); }
        { UatAdsb.AirgroundState y = UatAdsb.AirgroundState.valueOf((String) null); }
        { UatAdsb.AirgroundState[] y = UatAdsb.AirgroundState.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.AltitudeCapability x) throws Exception {
        { UatAdsb.AltitudeCapability y = UatAdsb.AltitudeCapability.HOLD_ONLY; }
        { UatAdsb.AltitudeCapability y = UatAdsb.AltitudeCapability.HOLD_OR_PANEL; }
        { UatAdsb.AltitudeCapability y = UatAdsb.AltitudeCapability.HOLD_PANEL_OR_FMS; }
        { UatAdsb.AltitudeCapability y = UatAdsb.AltitudeCapability.NOT_KNOWN; }
        { UatAdsb.AltitudeCapability y = UatAdsb.AltitudeCapability.byId((long) 0); }
        { UatAdsb.AltitudeCapability y = UatAdsb.AltitudeCapability.valueOf((String) null); }
        { UatAdsb.AltitudeCapability[] y = UatAdsb.AltitudeCapability.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.AltitudeType x) throws Exception {
        { UatAdsb.AltitudeType y = UatAdsb.AltitudeType.BARO_CORRECTED; }
        { UatAdsb.AltitudeType y = UatAdsb.AltitudeType.FLIGHT_LEVEL; }
        { UatAdsb.AltitudeType y = UatAdsb.AltitudeType.byId((long) 0); }
        { UatAdsb.AltitudeType y = UatAdsb.AltitudeType.valueOf((String) null); }
        { UatAdsb.AltitudeType[] y = UatAdsb.AltitudeType.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.AngleKind x) throws Exception {
        { UatAdsb.AngleKind y = UatAdsb.AngleKind.MAGNETIC_HEADING; }
        { UatAdsb.AngleKind y = UatAdsb.AngleKind.NO_ANGLE; }
        { UatAdsb.AngleKind y = UatAdsb.AngleKind.TRUE_HEADING; }
        { UatAdsb.AngleKind y = UatAdsb.AngleKind.TRUE_TRACK; }
        { UatAdsb.AngleKind y = UatAdsb.AngleKind.byId((long) 0); }
        { UatAdsb.AngleKind y = UatAdsb.AngleKind.valueOf((String) null); }
        { UatAdsb.AngleKind[] y = UatAdsb.AngleKind.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.AuxiliaryStateVector x) throws Exception {
        new UatAdsb.AuxiliaryStateVector((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (UatAdsb) null, (boolean) false);
        new UatAdsb.AuxiliaryStateVector((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (boolean) false);
        new UatAdsb.AuxiliaryStateVector((io.kaitai.struct.KaitaiStream) null, (boolean) false);
        x._fetchInstances();
        { Integer y = x.geometricAltitude(); }
        { Integer y = x.otherAltitude(); }
        { Integer y = x.pressureAltitude(); }
        { UatAdsb y = x._parent(); }
        { UatAdsb y = x._root(); }
        { boolean y = x.isPressure(); }
        { long y = x.rawOtherAltitude(); }
        { long y = x.reserved(); }
    }

    void use(UatAdsb.EarlyTargetState x) throws Exception {
        new UatAdsb.EarlyTargetState((io.kaitai.struct.KaitaiStream) null);
        new UatAdsb.EarlyTargetState((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null);
        new UatAdsb.EarlyTargetState((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (UatAdsb) null);
        x._fetchInstances();
        { Double y = x.targetAngle(); }
        { Double y = x.targetHeading(); }
        { Double y = x.targetTrack(); }
        { Integer y = x.targetAltitude(); }
        { UatAdsb y = x._parent(); }
        { UatAdsb y = x._root(); }
        { UatAdsb.AltitudeCapability y = x.targetAltitudeCapability(); }
        { UatAdsb.AltitudeType y = x.targetAltitudeType(); }
        { UatAdsb.EarlyTargetState y = UatAdsb.EarlyTargetState.fromFile((String) null); }
        { UatAdsb.TargetMode y = x.targetHorizontalMode(); }
        { UatAdsb.TargetMode y = x.targetVerticalMode(); }
        { UatAdsb.TargetSource y = x.targetHorizontalSource(); }
        { UatAdsb.TargetSource y = x.targetVerticalSource(); }
        { boolean y = x.isTrack(); }
        { boolean y = x.reservedAngle(); }
        { long y = x.rawTargetAltitude(); }
        { long y = x.rawTargetAngle(); }
        { long y = x.reserved(); }
    }

    void use(UatAdsb.Emergency x) throws Exception {
        { UatAdsb.Emergency y = UatAdsb.Emergency.DOWNED; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.GENERAL; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.MEDICAL; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.MINFUEL; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.NONE; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.NORDO; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.RESERVED; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.UNLAWFUL; }
        { UatAdsb.Emergency y = UatAdsb.Emergency.byId((long) 0); }
        { UatAdsb.Emergency y = UatAdsb.Emergency.valueOf((String) null); }
        { UatAdsb.Emergency[] y = UatAdsb.Emergency.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.EmitterCategory x) throws Exception {
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.CLUSTER_OBSTACLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.EMERGENCY_VEHICLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.GLIDER; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.HEAVY; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.HIGHLY_MANEUVERABLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.HIGH_VORTEX_LARGE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.LARGE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.LIGHT; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.LIGHTER_THAN_AIR; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.LINE_OBSTACLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.NO_INFORMATION; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.PARACHUTIST; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.POINT_OBSTACLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.ROTORCRAFT; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.SERVICE_VEHICLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.SMALL; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.SPACE_VEHICLE; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.UAV; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.ULTRALIGHT; }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.byId((long) 0); }
        { UatAdsb.EmitterCategory y = UatAdsb.EmitterCategory.valueOf((String) null); }
        { UatAdsb.EmitterCategory[] y = UatAdsb.EmitterCategory.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.Header x) throws Exception {
        new UatAdsb.Header((io.kaitai.struct.KaitaiStream) null);
        new UatAdsb.Header((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null);
        new UatAdsb.Header((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (UatAdsb) null);
        x._fetchInstances();
        { Boolean y = x.isAdsb(); }
        { Boolean y = x.isTisb(); }
        { UatAdsb y = x._parent(); }
        { UatAdsb y = x._root(); }
        { UatAdsb.AddressQualifier y = x.addressQualifier(); }
        { UatAdsb.Header y = UatAdsb.Header.fromFile((String) null); }
        { long y = x.address(); }
        { long y = x.payloadType(); }
    }

    void use(UatAdsb.ModeStatus x) throws Exception {
        new UatAdsb.ModeStatus((io.kaitai.struct.KaitaiStream) null);
        new UatAdsb.ModeStatus((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null);
        new UatAdsb.ModeStatus((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (UatAdsb) null);
        x._fetchInstances();
        { Boolean y = x.cdti(); }
        { Boolean y = x.esIn(); }
        { Boolean y = x.headingIsMagnetic(); }
        { Boolean y = x.isVersion2(); }
        { Boolean y = x.nicSupplement(); }
        { Boolean y = x.singleAntenna(); }
        { Boolean y = x.uatIn(); }
        { Integer y = x.categoryCode(); }
        { Integer y = x.code1(); }
        { Integer y = x.code2(); }
        { Integer y = x.code3(); }
        { Integer y = x.code4(); }
        { Integer y = x.code5(); }
        { Integer y = x.code6(); }
        { Integer y = x.code7(); }
        { Integer y = x.code8(); }
        { Integer y = x.lenText(); }
        { Long y = x.gva(); }
        { Long y = x.reservedFlags(); }
        { Long y = x.reservedSda(); }
        { Long y = x.sda(); }
        { String y = x.callsign(); }
        { String y = x.flightplanId(); }
        { String y = x.text(); }
        { UatAdsb y = x._parent(); }
        { UatAdsb y = x._root(); }
        { UatAdsb.Emergency y = x.emergency(); }
        { UatAdsb.EmitterCategory y = x.emitterCategory(); }
        { UatAdsb.ModeStatus y = UatAdsb.ModeStatus.fromFile((String) null); }
        { UatAdsb.SilBasis y = x.silSupplement(); }
        { boolean y = x.atcServices(); }
        { boolean y = x.identActive(); }
        { boolean y = x.isCallsign(); }
        { boolean y = x.nicBaro(); }
        { boolean y = x.tcasOperational(); }
        { boolean y = x.tcasRaActive(); }
        { java.util.List<String> y = x.alphabet(); }
        { long y = x.mopsVersion(); }
        { long y = x.nacP(); }
        { long y = x.nacV(); }
        { long y = x.reserved(); }
        { long y = x.sil(); }
        { long y = x.transmitMso(); }
        { long y = x.word1(); }
        { long y = x.word2(); }
        { long y = x.word3(); }
    }

    void use(UatAdsb.SilBasis x) throws Exception {
        { UatAdsb.SilBasis y = UatAdsb.SilBasis.PER_HOUR; }
        { UatAdsb.SilBasis y = UatAdsb.SilBasis.PER_SAMPLE; }
        { UatAdsb.SilBasis y = UatAdsb.SilBasis.byId((long) 0); }
        { UatAdsb.SilBasis y = UatAdsb.SilBasis.valueOf((String) null); }
        { UatAdsb.SilBasis[] y = UatAdsb.SilBasis.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.StateVector x) throws Exception {
        new UatAdsb.StateVector((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (UatAdsb) null, (boolean) false, (boolean) false);
        new UatAdsb.StateVector((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (boolean) false, (boolean) false);
        new UatAdsb.StateVector((io.kaitai.struct.KaitaiStream) null, (boolean) false, (boolean) false);
        x._fetchInstances();
        { Boolean y = x.gpsPositionOffsetApplied(); }
        { Boolean y = x.hasPosition(); }
        { Boolean y = x.isAirborne(); }
        { Boolean y = x.isDescending(); }
        { Boolean y = x.isLongitudinal(); }
        { Boolean y = x.isOnGround(); }
        { Boolean y = x.isSouthward(); }
        { Boolean y = x.isSupersonic(); }
        { Boolean y = x.isWestward(); }
        { Boolean y = x.reservedGround(); }
        { Boolean y = x.utcCoupled(); }
        { Boolean y = x.version1OffsetApplied(); }
        { Double y = x.aircraftWidth(); }
        { Double y = x.angle(); }
        { Double y = x.groundSpeed(); }
        { Double y = x.latitude(); }
        { Double y = x.longitude(); }
        { Double y = x.magneticHeading(); }
        { Double y = x.trueHeading(); }
        { Double y = x.trueTrack(); }
        { Integer y = x.aircraftLength(); }
        { Integer y = x.altitude(); }
        { Integer y = x.eastVelocity(); }
        { Integer y = x.geometricAltitude(); }
        { Integer y = x.gpsLateralOffset(); }
        { Integer y = x.gpsLongitudinalOffset(); }
        { Integer y = x.northVelocity(); }
        { Integer y = x.pressureAltitude(); }
        { Integer y = x.verticalVelocity(); }
        { Integer y = x.verticalVelocityBarometric(); }
        { Integer y = x.verticalVelocityGeometric(); }
        { Long y = x.rawAngle(); }
        { Long y = x.rawEastVelocity(); }
        { Long y = x.rawGroundSpeed(); }
        { Long y = x.rawLateralOffset(); }
        { Long y = x.rawLongitudinalOffset(); }
        { Long y = x.rawNorthVelocity(); }
        { Long y = x.rawVerticalVelocity(); }
        { Long y = x.reservedLateral(); }
        { Long y = x.reservedMotionHigh(); }
        { Long y = x.reservedMotionLow(); }
        { Long y = x.reservedSite(); }
        { Long y = x.sizeCode(); }
        { Long y = x.tisbSiteId(); }
        { Long y = x.uplinkFeedback(); }
        { UatAdsb y = x._parent(); }
        { UatAdsb y = x._root(); }
        { UatAdsb.AirgroundState y = x.airgroundState(); }
        { UatAdsb.AngleKind y = x.angleKind(); }
        { UatAdsb.VerticalSource y = x.vvSrc(); }
        { boolean y = x.isAdsb(); }
        { boolean y = x.isGeometric(); }
        { boolean y = x.isTisb(); }
        { boolean y = x.reservedState(); }
        { java.util.List<Double> y = x.widths(); }
        { long y = x.nic(); }
        { long y = x.rawAltitude(); }
        { long y = x.rawLatitude(); }
        { long y = x.rawLongitude(); }
    }

    void use(UatAdsb.TargetMode x) throws Exception {
        { UatAdsb.TargetMode y = UatAdsb.TargetMode.ACQUIRING; }
        { UatAdsb.TargetMode y = UatAdsb.TargetMode.HOLDING; }
        { UatAdsb.TargetMode y = UatAdsb.TargetMode.NOT_KNOWN; }
        { UatAdsb.TargetMode y = UatAdsb.TargetMode.RESERVED; }
        { UatAdsb.TargetMode y = UatAdsb.TargetMode.byId((long) 0); }
        { UatAdsb.TargetMode y = UatAdsb.TargetMode.valueOf((String) null); }
        { UatAdsb.TargetMode[] y = UatAdsb.TargetMode.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.TargetSource x) throws Exception {
        { UatAdsb.TargetSource y = UatAdsb.TargetSource.CONTROL_PANEL; }
        { UatAdsb.TargetSource y = UatAdsb.TargetSource.FMS; }
        { UatAdsb.TargetSource y = UatAdsb.TargetSource.HOLDING; }
        { UatAdsb.TargetSource y = UatAdsb.TargetSource.NO_TARGET; }
        { UatAdsb.TargetSource y = UatAdsb.TargetSource.byId((long) 0); }
        { UatAdsb.TargetSource y = UatAdsb.TargetSource.valueOf((String) null); }
        { UatAdsb.TargetSource[] y = UatAdsb.TargetSource.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb.TargetState x) throws Exception {
        new UatAdsb.TargetState((io.kaitai.struct.KaitaiStream) null);
        new UatAdsb.TargetState((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null);
        new UatAdsb.TargetState((io.kaitai.struct.KaitaiStream) null, (UatAdsb) null, (UatAdsb) null);
        x._fetchInstances();
        { Boolean y = x.altitudeHold(); }
        { Boolean y = x.approach(); }
        { Boolean y = x.autopilot(); }
        { Boolean y = x.lnav(); }
        { Boolean y = x.vnav(); }
        { Double y = x.barometricPressureSetting(); }
        { Double y = x.selectedHeading(); }
        { Integer y = x.selectedAltitude(); }
        { Integer y = x.selectedAltitudeFms(); }
        { Integer y = x.selectedAltitudeMcp(); }
        { Long y = x.reservedModes(); }
        { UatAdsb y = x._parent(); }
        { UatAdsb y = x._root(); }
        { UatAdsb.TargetState y = UatAdsb.TargetState.fromFile((String) null); }
        { boolean y = x.hasHeading(); }
        { boolean y = x.hasModes(); }
        { boolean y = x.isFromFms(); }
        { long y = x.rawHeading(); }
        { long y = x.rawPressureSetting(); }
        { long y = x.rawSelectedAltitude(); }
        { long y = x.reserved(); }
    }

    void use(UatAdsb.VerticalSource x) throws Exception {
        { UatAdsb.VerticalSource y = UatAdsb.VerticalSource.BAROMETRIC; }
        { UatAdsb.VerticalSource y = UatAdsb.VerticalSource.GEOMETRIC; }
        { UatAdsb.VerticalSource y = UatAdsb.VerticalSource.byId((long) 0); }
        { UatAdsb.VerticalSource y = UatAdsb.VerticalSource.valueOf((String) null); }
        { UatAdsb.VerticalSource[] y = UatAdsb.VerticalSource.values(); }
        { long y = x.id(); }
    }

    void use(UatAdsb x) throws Exception {
        new UatAdsb((io.kaitai.struct.KaitaiStream) null);
        new UatAdsb((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new UatAdsb((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (UatAdsb) null);
        x._fetchInstances();
        { Boolean y = x.isLong(); }
        { Integer y = x.lenExpected(); }
        { UatAdsb y = UatAdsb.fromFile((String) null); }
        { UatAdsb y = x._root(); }
        { UatAdsb.AuxiliaryStateVector y = x.auxiliaryStateVector(); }
        { UatAdsb.EarlyTargetState y = x.earlyTargetState(); }
        { UatAdsb.Header y = x.header(); }
        { UatAdsb.ModeStatus y = x.modeStatus(); }
        { UatAdsb.StateVector y = x.stateVector(); }
        { UatAdsb.TargetState y = x.targetState(); }
        { byte[] y = x.reserved(); }
        { byte[] y = x.reservedEarly(); }
        { byte[] y = x.reservedLate(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
    }

    void use(UatReport.PacketKind x) throws Exception {
        { UatReport.PacketKind y = UatReport.PacketKind.OWNSHIP; }
        { UatReport.PacketKind y = UatReport.PacketKind.STATUS; }
        { UatReport.PacketKind y = UatReport.PacketKind.TRAFFIC; }
        { UatReport.PacketKind y = UatReport.PacketKind.UPLINK; }
        { UatReport.PacketKind y = UatReport.PacketKind.UPLINK_HEADER; }
        { UatReport.PacketKind y = UatReport.PacketKind.byId((long) 0); }
        { UatReport.PacketKind y = UatReport.PacketKind.valueOf((String) null); }
        { UatReport.PacketKind[] y = UatReport.PacketKind.values(); }
        { long y = x.id(); }
    }

    void use(UatReport x) throws Exception {
        new UatReport((io.kaitai.struct.KaitaiStream) null);
        new UatReport((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new UatReport((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (UatReport) null);
        x._fetchInstances();
        { Boolean y = x.isAdsb(); }
        { Boolean y = x.isUplink(); }
        { Boolean y = x.isUplinkHeader(); }
        { Integer y = x.lenPayload(); }
        { Integer y = x.ofsPayload(); }
        { UatAdsb y = x.adsb(); }
        { UatReport y = UatReport.fromFile((String) null); }
        { UatReport y = x._root(); }
        { UatReport.PacketKind y = x.kind(); }
        { UatUplink y = x.uplink(); }
        { UatUplinkHeader y = x.uplinkHeader(); }
        { byte[] y = x.payload(); }
        { int y = x.checksum(); }
        { int y = x.packetType(); }
        { int y = x.toa(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { long y = x.tor(); }
    }

    void use(UatStream.Control x) throws Exception {
        { UatStream.Control y = UatStream.Control.DLE; }
        { UatStream.Control y = UatStream.Control.ETX; }
        { UatStream.Control y = UatStream.Control.STX; }
        { UatStream.Control y = UatStream.Control.byId((long) 0); }
        { UatStream.Control y = UatStream.Control.valueOf((String) null); }
        { UatStream.Control[] y = UatStream.Control.values(); }
        { long y = x.id(); }
    }

    void use(UatStream.LookAhead x) throws Exception {
        new UatStream.LookAhead((io.kaitai.struct.KaitaiStream) null, (UatStream.Packet) null, (UatStream) null, (long) 0);
        new UatStream.LookAhead((io.kaitai.struct.KaitaiStream) null, (UatStream.Packet) null, (long) 0);
        new UatStream.LookAhead((io.kaitai.struct.KaitaiStream) null, (long) 0);
        x._fetchInstances();
        { Integer y = x.lenStuffed(); }
        { UatStream y = x._root(); }
        { UatStream.Packet y = x._parent(); }
        { UatStream.Position y = x.end(); }
        { java.util.List<UatStream.Symbol> y = x.symbols(); }
        { long y = x.start(); }
    }

    void use(UatStream.Packet x) throws Exception {
        new UatStream.Packet((io.kaitai.struct.KaitaiStream) null);
        new UatStream.Packet((io.kaitai.struct.KaitaiStream) null, (UatStream) null);
        new UatStream.Packet((io.kaitai.struct.KaitaiStream) null, (UatStream) null, (UatStream) null);
        x._fetchInstances();
        { UatReport y = x.report(); }
        { UatStream y = x._parent(); }
        { UatStream y = x._root(); }
        { UatStream.Control y = x.etx(); }
        { UatStream.Control y = x.stx(); }
        { UatStream.LookAhead y = x.scan(); }
        { UatStream.Packet y = UatStream.Packet.fromFile((String) null); }
        { byte[] y = x._raw__raw_report(); }
        { byte[] y = x._raw_report(); }
    }

    void use(UatStream.Position x) throws Exception {
        new UatStream.Position((io.kaitai.struct.KaitaiStream) null, (UatStream.LookAhead) null, (UatStream) null, (long) 0);
        new UatStream.Position((io.kaitai.struct.KaitaiStream) null, (UatStream.LookAhead) null, (long) 0);
        new UatStream.Position((io.kaitai.struct.KaitaiStream) null, (long) 0);
        x._fetchInstances();
        { UatStream y = x._root(); }
        { UatStream.LookAhead y = x._parent(); }
        { long y = x.offset(); }
    }

    void use(UatStream.Symbol x) throws Exception {
        new UatStream.Symbol((io.kaitai.struct.KaitaiStream) null);
        new UatStream.Symbol((io.kaitai.struct.KaitaiStream) null, (UatStream.LookAhead) null);
        new UatStream.Symbol((io.kaitai.struct.KaitaiStream) null, (UatStream.LookAhead) null, (UatStream) null);
        x._fetchInstances();
        { Boolean y = x.isEnd(); }
        { Integer y = x.escaped(); }
        { UatStream y = x._root(); }
        { UatStream.LookAhead y = x._parent(); }
        { UatStream.Symbol y = UatStream.Symbol.fromFile((String) null); }
        { int y = x.first(); }
    }

    void use(UatStream x) throws Exception {
        new UatStream((io.kaitai.struct.KaitaiStream) null);
        new UatStream((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new UatStream((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (UatStream) null);
        x._fetchInstances();
        { UatStream y = UatStream.fromFile((String) null); }
        { UatStream y = x._root(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { java.util.List<UatStream.Packet> y = x.packets(); }
    }

    void use(UatUplink x) throws Exception {
        new UatUplink((io.kaitai.struct.KaitaiStream) null);
        new UatUplink((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new UatUplink((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (UatUplink) null);
        x._fetchInstances();
        { FisbFrames y = x.content(); }
        { UatUplink y = UatUplink.fromFile((String) null); }
        { UatUplink y = x._root(); }
        { UatUplinkHeader y = x.header(); }
        { byte[] y = x._raw_content(); }
        { byte[] y = x.appData(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
    }

    void use(UatUplinkHeader x) throws Exception {
        new UatUplinkHeader((io.kaitai.struct.KaitaiStream) null);
        new UatUplinkHeader((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null);
        new UatUplinkHeader((io.kaitai.struct.KaitaiStream) null, (io.kaitai.struct.KaitaiStruct) null, (UatUplinkHeader) null);
        x._fetchInstances();
        { Double y = x.latitude(); }
        { Double y = x.longitude(); }
        { Integer y = x.slotStart(); }
        { UatUplinkHeader y = UatUplinkHeader.fromFile((String) null); }
        { UatUplinkHeader y = x._root(); }
        { boolean y = x.appDataValid(); }
        { boolean y = x.positionValid(); }
        { boolean y = x.reservedFlag(); }
        { boolean y = x.utcCoupled(); }
        { io.kaitai.struct.KaitaiStruct y = x._parent(); }
        { long y = x.rawLatitude(); }
        { long y = x.rawLongitude(); }
        { long y = x.reserved(); }
        { long y = x.slotId(); }
        { long y = x.tisbSiteId(); }
    }

    void use(UplinkHeader x) throws Exception {
        new UplinkHeader();
        { UplinkHeader y = x.appDataValid((Boolean) null); }
        { UplinkHeader y = x.latitude((Number) null); }
        { UplinkHeader y = x.longitude((Number) null); }
        { UplinkHeader y = x.positionValid((Boolean) null); }
        { UplinkHeader y = x.slotId((Integer) null); }
        { UplinkHeader y = x.tisbSiteId((Integer) null); }
        { UplinkHeader y = x.utcCoupled((Boolean) null); }
        { byte[] y = x.toPayload(); }
        { java.util.Optional<Boolean> y = x.appDataValid(); }
        { java.util.Optional<Boolean> y = x.positionValid(); }
        { java.util.Optional<Boolean> y = x.utcCoupled(); }
        { java.util.Optional<Double> y = x.latitude(); }
        { java.util.Optional<Double> y = x.longitude(); }
        { java.util.Optional<Integer> y = x.slotId(); }
        { java.util.Optional<Integer> y = x.tisbSiteId(); }
        { java.util.Optional<UplinkHeader> y = UplinkHeader.of((UatReport) null); }
    }

    void use(Velocity x) throws Exception {
        new Velocity();
        { Double y = Velocity.trackOf((int) 0, (int) 0); }
        { double y = Velocity.speedOf((int) 0, (int) 0); }
    }

    void use(Vertex x) throws Exception {
        { double y = x.latitude(); }
        { double y = x.longitude(); }
        { int y = x.altitude(); }
        { java.util.Optional<Double> y = x.majorRadius(); }
        { java.util.Optional<Double> y = x.minorRadius(); }
        { java.util.Optional<Double> y = x.topLatitude(); }
        { java.util.Optional<Double> y = x.topLongitude(); }
        { java.util.Optional<Integer> y = x.angle(); }
        { java.util.Optional<Integer> y = x.topAltitude(); }
    }

    void use(VerticalSource x) throws Exception {
        { VerticalSource y = VerticalSource.BAROMETRIC; }
        { VerticalSource y = VerticalSource.GEOMETRIC; }
        { VerticalSource y = VerticalSource.valueOf((String) null); }
        { VerticalSource[] y = VerticalSource.values(); }
    }
}
