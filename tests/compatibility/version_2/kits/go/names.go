// Uses every public name of the Go kit, with its type.
package main

import (
	"fmt"
	"github.com/kaitai-io/kaitai_struct_go_runtime/kaitai"
	"uatformat/uat"
)

func _(x *uat.AddressQualifier) {
	var _ func() string = x.String
}

var _ = uat.AddressQualifierAdsbIcao
var _ = uat.AddressQualifierAdsbOther
var _ = uat.AddressQualifierAdsrOther
var _ = uat.AddressQualifierFixedBeacon
var _ = uat.AddressQualifierReserved
var _ = uat.AddressQualifierTisbIcao
var _ = uat.AddressQualifierTisbTrackfile
var _ = uat.AddressQualifierVehicle

func _(x *uat.Adsb) {
	var _ *int = x.PayloadType
	var _ uat.AddressQualifier = x.AddressQualifier
	var _ int = x.Address
	var _ *float64 = x.Latitude
	var _ *float64 = x.Longitude
	var _ *int = x.PressureAltitude
	var _ *int = x.GeometricAltitude
	var _ *int = x.Nic
	var _ *uat.AirgroundState = x.AirgroundState
	var _ *int = x.NorthVelocity
	var _ *int = x.EastVelocity
	var _ *float64 = x.GroundSpeed
	var _ *float64 = x.TrueTrack
	var _ *uat.VerticalSource = x.VvSrc
	var _ *int = x.VerticalVelocityGeometric
	var _ *int = x.VerticalVelocityBarometric
	var _ *float64 = x.MagneticHeading
	var _ *float64 = x.TrueHeading
	var _ *int = x.AircraftLength
	var _ *float64 = x.AircraftWidth
	var _ *int = x.GpsLateralOffset
	var _ *bool = x.GpsPositionOffsetApplied
	var _ *int = x.GpsLongitudinalOffset
	var _ *bool = x.UtcCoupled
	var _ *int = x.UplinkFeedback
	var _ *int = x.TisbSiteId
	var _ *uat.EmitterCategory = x.EmitterCategory
	var _ *string = x.Callsign
	var _ *string = x.FlightplanId
	var _ *uat.Emergency = x.Emergency
	var _ *int = x.MopsVersion
	var _ *int = x.Sil
	var _ *int = x.TransmitMso
	var _ *int = x.Sda
	var _ *int = x.NacP
	var _ *int = x.NacV
	var _ *bool = x.NicBaro
	var _ *bool = x.Cdti
	var _ *bool = x.UatIn
	var _ *bool = x.EsIn
	var _ *bool = x.TcasOperational
	var _ *bool = x.TcasRaActive
	var _ *bool = x.IdentActive
	var _ *bool = x.AtcServices
	var _ *bool = x.HeadingIsMagnetic
	var _ *uat.SilBasis = x.SilSupplement
	var _ *int = x.Gva
	var _ *bool = x.SingleAntenna
	var _ *bool = x.NicSupplement
	var _ *int = x.SelectedAltitudeMcp
	var _ *int = x.SelectedAltitudeFms
	var _ *float64 = x.BarometricPressureSetting
	var _ *float64 = x.SelectedHeading
	var _ *bool = x.Autopilot
	var _ *bool = x.Vnav
	var _ *bool = x.AltitudeHold
	var _ *bool = x.Approach
	var _ *bool = x.Lnav
	var _ *uat.TargetSource = x.TargetHorizontalSource
	var _ *uat.TargetMode = x.TargetHorizontalMode
	var _ *float64 = x.TargetHeading
	var _ *float64 = x.TargetTrack
	var _ *uat.AltitudeType = x.TargetAltitudeType
	var _ *uat.TargetSource = x.TargetVerticalSource
	var _ *uat.TargetMode = x.TargetVerticalMode
	var _ *uat.AltitudeCapability = x.TargetAltitudeCapability
	var _ *int = x.TargetAltitude
	var _ bool = x.GeometricAltitudeFirst
	var _ func() ([]byte, error) = x.Payload
}

var _ func(*uat.UatReport) (uat.Adsb, bool) = uat.AdsbOf

func _(x *uat.AirgroundState) {
	var _ func() string = x.String
}

var _ = uat.AirgroundStateAirborne
var _ = uat.AirgroundStateGround
var _ = uat.AirgroundStateReserved
var _ = uat.AirgroundStateSupersonic

func _(x *uat.AltitudeCapability) {
	var _ func() string = x.String
}

var _ = uat.AltitudeCapabilityHoldOnly
var _ = uat.AltitudeCapabilityHoldOrPanel
var _ = uat.AltitudeCapabilityHoldPanelOrFms
var _ = uat.AltitudeCapabilityNotKnown

func _(x *uat.AltitudeType) {
	var _ func() string = x.String
}

var _ = uat.AltitudeTypeBaroCorrected
var _ = uat.AltitudeTypeFlightLevel
var _ func(int, int, bool) (uat.Bounds, bool) = uat.BlockBounds

func _(x *uat.Bounds) {
	var _ float64 = x.West
	var _ float64 = x.South
	var _ float64 = x.East
	var _ float64 = x.North
}

func _(x *uat.Client) {
	var _ []string = x.Services
	var _ bool = x.Active
	var _ string = x.AddressQualifier
	var _ string = x.Address
	var _ func() uat.Record = x.Record
}

var _ = uat.DamageChecksum
var _ = uat.DamageEscape

func _(x *uat.DamageKind) {
}

var _ = uat.DamageLength
var _ = uat.DamageNoise
var _ = uat.DamageTruncated

func _(x *uat.Emergency) {
	var _ func() string = x.String
}

var _ = uat.EmergencyDowned
var _ = uat.EmergencyGeneral
var _ = uat.EmergencyMedical
var _ = uat.EmergencyMinfuel
var _ = uat.EmergencyNone
var _ = uat.EmergencyNordo
var _ = uat.EmergencyReserved
var _ = uat.EmergencyUnlawful

func _(x *uat.EmitterCategory) {
	var _ func() string = x.String
}

var _ = uat.EmitterCategoryClusterObstacle
var _ = uat.EmitterCategoryEmergencyVehicle
var _ = uat.EmitterCategoryGlider
var _ = uat.EmitterCategoryHeavy
var _ = uat.EmitterCategoryHighVortexLarge
var _ = uat.EmitterCategoryHighlyManeuverable
var _ = uat.EmitterCategoryLarge
var _ = uat.EmitterCategoryLight
var _ = uat.EmitterCategoryLighterThanAir
var _ = uat.EmitterCategoryLineObstacle
var _ = uat.EmitterCategoryNoInformation
var _ = uat.EmitterCategoryParachutist
var _ = uat.EmitterCategoryPointObstacle
var _ = uat.EmitterCategoryRotorcraft
var _ = uat.EmitterCategoryServiceVehicle
var _ = uat.EmitterCategorySmall
var _ = uat.EmitterCategorySpaceVehicle
var _ = uat.EmitterCategoryUav
var _ = uat.EmitterCategoryUltralight

func _(x *uat.FisbApdu) {
	var _ uint64 = x.EarlyFlags
	var _ uint64 = x.ProductId
	var _ bool = x.IsSegmented
	var _ bool = x.HasDate
	var _ bool = x.HasSeconds
	var _ uint64 = x.Month
	var _ uint64 = x.Day
	var _ uint64 = x.Hour
	var _ uint64 = x.Minute
	var _ uint64 = x.Second
	var _ uint64 = x.FileId
	var _ uint64 = x.NumSegments
	var _ uint64 = x.SegmentNumber
	var _ []byte = x.Data
	var _ *uat.FisbApdu_Product = x.Product
	var _ func() (bool, error) = x.HasData
	var _ func() (bool, error) = x.HasDay
	var _ func() (bool, error) = x.HasFileId
	var _ func() (bool, error) = x.HasMonth
	var _ func() (bool, error) = x.HasNumSegments
	var _ func() (bool, error) = x.HasProduct
	var _ func() (bool, error) = x.HasSecond
	var _ func() (bool, error) = x.HasSegmentNumber
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.FisbApdu) error = x.Read
}

func _(x *uat.FisbApdu_Product) {
	var _ []byte = x.RawText
	var _ *uat.FisbTextGraphics = x.TextGraphics
	var _ *uat.FisbGrid = x.Grid
	var _ []byte = x.Data
	var _ int32 = x.ProductId
	var _ func() (bool, error) = x.HasData
	var _ func() (bool, error) = x.HasGrid
	var _ func() (bool, error) = x.HasTextGraphics
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsGrid
	var _ func() (bool, error) = x.IsText
	var _ func() (bool, error) = x.IsTextGraphics
	var _ func(*kaitai.Stream, *uat.FisbApdu, *uat.FisbApdu) error = x.Read
}

func _(x *uat.FisbApdu_ProductKind) {
}

var _ = uat.FisbApdu_ProductKind__Airmet
var _ = uat.FisbApdu_ProductKind__CentreWeatherAdvisory
var _ = uat.FisbApdu_ProductKind__CloudTops
var _ = uat.FisbApdu_ProductKind__ConusNexrad
var _ = uat.FisbApdu_ProductKind__DAtis
var _ = uat.FisbApdu_ProductKind__GAirmet
var _ = uat.FisbApdu_ProductKind__IcingHigh
var _ = uat.FisbApdu_ProductKind__IcingLow
var _ = uat.FisbApdu_ProductKind__Lightning
var _ = uat.FisbApdu_ProductKind__Notam
var _ = uat.FisbApdu_ProductKind__NotamTmoa
var _ = uat.FisbApdu_ProductKind__NotamTra
var _ = uat.FisbApdu_ProductKind__RegionalNexrad
var _ = uat.FisbApdu_ProductKind__Sigmet
var _ = uat.FisbApdu_ProductKind__SpecialUseAirspace
var _ = uat.FisbApdu_ProductKind__Text
var _ = uat.FisbApdu_ProductKind__Tfr18
var _ = uat.FisbApdu_ProductKind__Tfr19
var _ = uat.FisbApdu_ProductKind__TurbulenceHigh
var _ = uat.FisbApdu_ProductKind__TurbulenceLow
var _ = uat.FisbApdu_ProductKind__Twip

func _(x *uat.FisbFrames) {
	var _ []*uat.FisbFrames_Frame = x.Frames
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.FisbFrames) error = x.Read
}

func _(x *uat.FisbFrames_Client) {
	var _ uint64 = x.Services
	var _ bool = x.SignalType
	var _ uint64 = x.AddressQualifier
	var _ uint64 = x.Address
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbFrames_ServiceStatus, *uat.FisbFrames) error = x.Read
}

func _(x *uat.FisbFrames_Frame) {
	var _ uint64 = x.LenData
	var _ uint64 = x.Reserved
	var _ uint64 = x.TypeCode
	var _ *uat.FisbFrames_FrameBody = x.Body
	var _ []byte = x.Padding
	var _ func() (int32, error) = x.FrameType
	var _ func() (bool, error) = x.HasBody
	var _ func() (bool, error) = x.HasFrameType
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbFrames, *uat.FisbFrames) error = x.Read
}

func _(x *uat.FisbFrames_FrameBody) {
	var _ int32 = x.FrameType
	var _ int32 = x.LenDeclared
	var _ func() (*uat.FisbApdu, error) = x.Apdu
	var _ func() ([]byte, error) = x.Data
	var _ func() ([]byte, error) = x.Declared
	var _ func() (bool, error) = x.HasApdu
	var _ func() (bool, error) = x.HasData
	var _ func() (bool, error) = x.HasReportList
	var _ func() (bool, error) = x.HasServiceStatus
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbFrames_Frame, *uat.FisbFrames) error = x.Read
	var _ func() (*uat.FisbFrames_ReportList, error) = x.ReportList
	var _ func() (*uat.FisbFrames_ServiceStatus, error) = x.ServiceStatus
}

func _(x *uat.FisbFrames_ListedReport) {
	var _ bool = x.Reserved
	var _ uint64 = x.ReportYear
	var _ bool = x.HasText
	var _ bool = x.HasGraphics
	var _ uint64 = x.ReportNumber
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbFrames_ReportList, *uat.FisbFrames) error = x.Read
}

func _(x *uat.FisbFrames_ReportList) {
	var _ uint64 = x.ProductId
	var _ bool = x.IsTfr
	var _ uint64 = x.Reserved
	var _ bool = x.Overflow
	var _ bool = x.HasLocation
	var _ uint64 = x.RawRange
	var _ []byte = x.RawLocation
	var _ uint64 = x.NumListed
	var _ []*uat.FisbFrames_ListedReport = x.Listed
	var _ func() (int, error) = x.CoveredRange
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbFrames_FrameBody, *uat.FisbFrames) error = x.Read
}

func _(x *uat.FisbFrames_Service) {
}

func _(x *uat.FisbFrames_ServiceStatus) {
	var _ []*uat.FisbFrames_Client = x.Clients
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbFrames_FrameBody, *uat.FisbFrames) error = x.Read
}

var _ = uat.FisbFrames_Service__Adsr
var _ = uat.FisbFrames_Service__Reserved
var _ = uat.FisbFrames_Service__SameLink
var _ = uat.FisbFrames_Service__Tisb

func _(x *uat.FisbGrid) {
	var _ bool = x.IsCoded
	var _ bool = x.IsSouthern
	var _ uint64 = x.RawScale
	var _ uint64 = x.RawAltitude
	var _ uint64 = x.BlockNumber
	var _ []*uat.FisbGrid_Run = x.Runs
	var _ uint64 = x.FirstBits
	var _ uint64 = x.LenMoreBits
	var _ []byte = x.MoreBits
	var _ int32 = x.ProductId
	var _ func() (int, error) = x.Altitude
	var _ func() (bool, error) = x.HasAltitude
	var _ func() (bool, error) = x.HasRuns
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsLow
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.FisbGrid) error = x.Read
	var _ func() (int32, error) = x.Scale
	var _ func() (bool, error) = x.Southern
}

func _(x *uat.FisbGrid_Run) {
	var _ uint64 = x.RadarLength
	var _ uint64 = x.RadarValue
	var _ uint64 = x.IcingLength
	var _ uint64 = x.IcingValue
	var _ uint64 = x.ShortLength
	var _ uint64 = x.ShortValue
	var _ uint64 = x.LongLength
	var _ int32 = x.ProductId
	var _ func() (int32, error) = x.BinValue
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsIcing
	var _ func() (bool, error) = x.IsLong
	var _ func() (bool, error) = x.IsRadar
	var _ func() (int, error) = x.NumBins
	var _ func(*kaitai.Stream, *uat.FisbGrid, *uat.FisbGrid) error = x.Read
}

func _(x *uat.FisbTextGraphics) {
	var _ uint64 = x.RecordFormat
	var _ uint64 = x.Version
	var _ uint64 = x.NumRecords
	var _ uint64 = x.Reserved
	var _ []byte = x.RawLocation
	var _ uint64 = x.ReferencePoint
	var _ []*uat.FisbTextGraphics_TextRecord = x.TextRecords
	var _ []*uat.FisbTextGraphics_GraphicsRecord = x.GraphicsRecords
	var _ []byte = x.Data
	var _ int32 = x.ProductId
	var _ func() (bool, error) = x.HasData
	var _ func() (bool, error) = x.HasGraphicsRecords
	var _ func() (bool, error) = x.HasTextRecords
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.FisbTextGraphics) error = x.Read
}

func _(x *uat.FisbTextGraphics_Condition) {
}

var _ = uat.FisbTextGraphics_Condition__Ash
var _ = uat.FisbTextGraphics_Condition__BlowingSnow
var _ = uat.FisbTextGraphics_Condition__Clouds
var _ = uat.FisbTextGraphics_Condition__Dust
var _ = uat.FisbTextGraphics_Condition__Fog
var _ = uat.FisbTextGraphics_Condition__Haze
var _ = uat.FisbTextGraphics_Condition__Mist
var _ = uat.FisbTextGraphics_Condition__Precipitation
var _ = uat.FisbTextGraphics_Condition__Smoke
var _ = uat.FisbTextGraphics_Condition__Unspecified

func _(x *uat.FisbTextGraphics_GraphicsRecord) {
	var _ uint64 = x.LenRecord
	var _ uint64 = x.ReportNumber
	var _ uint64 = x.ReportYear
	var _ uint64 = x.StartYearOffset
	var _ uint64 = x.EndYearOffset
	var _ uint64 = x.RawRecordId
	var _ bool = x.HasLabel
	var _ []byte = x.RawLabel
	var _ uint64 = x.LabelNumber
	var _ bool = x.HasElement
	var _ bool = x.HasQualifier
	var _ bool = x.HasParameter
	var _ uint64 = x.RawElement
	var _ uint64 = x.ObjectType
	var _ uint64 = x.Status
	var _ uint64 = x.Qualifier
	var _ uint64 = x.Parameter
	var _ bool = x.HasEnd
	var _ bool = x.HasStart
	var _ uint64 = x.TimeFormat
	var _ uint64 = x.Geometry
	var _ uint64 = x.Combining
	var _ uint64 = x.RawNumVertices
	var _ *uat.FisbTextGraphics_Moment = x.Start
	var _ *uat.FisbTextGraphics_Moment = x.End
	var _ []*uat.FisbTextGraphics_Vertex = x.Vertices
	var _ []*uat.FisbTextGraphics_Prism = x.Prisms
	var _ []byte = x.Unused
	var _ int32 = x.ProductId
	var _ int32 = x.OfsRecord
	var _ func() (int32, error) = x.Conditions
	var _ func() (int32, error) = x.Element
	var _ func() (bool, error) = x.HasConditions
	var _ func() (bool, error) = x.HasHazard
	var _ func() (bool, error) = x.HasPrisms
	var _ func() (bool, error) = x.HasVertices
	var _ func() (int32, error) = x.Hazard
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsAboveGround
	var _ func() (bool, error) = x.IsLine
	var _ func() (bool, error) = x.IsPoint
	var _ func() (bool, error) = x.IsPolygon
	var _ func() (bool, error) = x.IsPrism
	var _ func() (int, error) = x.NumPrisms
	var _ func() (int, error) = x.NumVertices
	var _ func(*kaitai.Stream, *uat.FisbTextGraphics, *uat.FisbTextGraphics) error = x.Read
	var _ func() (int, error) = x.RecordId
}

func _(x *uat.FisbTextGraphics_Hazard) {
}

var _ = uat.FisbTextGraphics_Hazard__FreezingLevel
var _ = uat.FisbTextGraphics_Hazard__Icing
var _ = uat.FisbTextGraphics_Hazard__Ifr
var _ = uat.FisbTextGraphics_Hazard__LowLevelWindShear
var _ = uat.FisbTextGraphics_Hazard__MountainObscuration
var _ = uat.FisbTextGraphics_Hazard__SurfaceWind
var _ = uat.FisbTextGraphics_Hazard__Turbulence

func _(x *uat.FisbTextGraphics_Moment) {
	var _ uint64 = x.Month
	var _ uint64 = x.Day
	var _ uint64 = x.Hour
	var _ uint64 = x.Minute
	var _ int32 = x.TimeFormat
	var _ func() (bool, error) = x.HasDay
	var _ func() (bool, error) = x.HasMonth
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.FisbTextGraphics_GraphicsRecord, *uat.FisbTextGraphics) error = x.Read
}

func _(x *uat.FisbTextGraphics_Prism) {
	var _ uint64 = x.RawLongitude
	var _ uint64 = x.RawLatitude
	var _ uint64 = x.RawTopLongitude
	var _ uint64 = x.RawTopLatitude
	var _ uint64 = x.RawAltitude
	var _ uint64 = x.RawTopAltitude
	var _ uint64 = x.RawMajorRadius
	var _ uint64 = x.RawMinorRadius
	var _ uint64 = x.Angle
	var _ func() (int, error) = x.Altitude
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (float64, error) = x.Latitude
	var _ func() (float64, error) = x.Longitude
	var _ func() (float64, error) = x.MajorRadius
	var _ func() (float64, error) = x.MinorRadius
	var _ func(*kaitai.Stream, *uat.FisbTextGraphics_GraphicsRecord, *uat.FisbTextGraphics) error = x.Read
	var _ func() (int, error) = x.TopAltitude
	var _ func() (float64, error) = x.TopLatitude
	var _ func() (float64, error) = x.TopLongitude
}

func _(x *uat.FisbTextGraphics_TextRecord) {
	var _ uint64 = x.LenRecord
	var _ uint64 = x.ReportNumber
	var _ uint64 = x.ReportYear
	var _ bool = x.Active
	var _ uint64 = x.Reserved
	var _ []byte = x.RawText
	var _ []byte = x.Unused
	var _ int32 = x.ProductId
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (int32, error) = x.LenRawText
	var _ func() (int32, error) = x.LenUnused
	var _ func(*kaitai.Stream, *uat.FisbTextGraphics, *uat.FisbTextGraphics) error = x.Read
}

func _(x *uat.FisbTextGraphics_Vertex) {
	var _ uint64 = x.RawLongitude
	var _ uint64 = x.RawLatitude
	var _ uint64 = x.RawAltitude
	var _ func() (int, error) = x.Altitude
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (float64, error) = x.Latitude
	var _ func() (float64, error) = x.Longitude
	var _ func(*kaitai.Stream, *uat.FisbTextGraphics_GraphicsRecord, *uat.FisbTextGraphics) error = x.Read
}

func _(x *uat.Frame) {
	var _ *int = x.ProductId
	var _ *int = x.Month
	var _ *int = x.Day
	var _ *int = x.Hour
	var _ *int = x.Minute
	var _ *int = x.Second
	var _ *uat.Segment = x.Segment
	var _ []byte = x.Data
	var _ []uat.ProductRecord = x.Records
	var _ *string = x.Location
	var _ *int = x.BlockNumber
	var _ *bool = x.Southern
	var _ *int = x.Scale
	var _ *int = x.Altitude
	var _ []int = x.Bins
	var _ []int = x.EmptyOffsets
	var _ []string = x.Reports
	var _ *bool = x.Overflow
	var _ []uat.ListedReport = x.Listed
	var _ *int = x.Range
	var _ []uat.Client = x.Clients
	var _ []string = x.Addresses
	var _ *string = x.Error
	var _ *int = x.FrameType
	var _ func() uat.Record = x.Record
}

func _(x *uat.Framer) {
	var _ func(report *uat.UatReport) = x.OnReport
	var _ func(kind string, offset int64) = x.OnDamage
	var _ func(kind uat.DamageKind, offset int64) = x.OnDamageKind
	var _ func() error = x.Close
	var _ func([]byte) (int, error) = x.Write
}

var _ func(*uat.UatReport) []uat.Frame = uat.FramesOf

func _(x *uat.ListedReport) {
	var _ int = x.ReportYear
	var _ bool = x.HasText
	var _ bool = x.HasGraphics
	var _ int = x.ReportNumber
	var _ func() uat.Record = x.Record
}

func _(x *uat.Moment) {
	var _ *int = x.Month
	var _ *int = x.Day
	var _ int = x.Hour
	var _ int = x.Minute
	var _ func() uat.Record = x.Record
}

var _ func() *uat.FisbApdu = uat.NewFisbApdu
var _ func(int32) *uat.FisbApdu_Product = uat.NewFisbApdu_Product
var _ func() *uat.FisbFrames = uat.NewFisbFrames
var _ func() *uat.FisbFrames_Client = uat.NewFisbFrames_Client
var _ func() *uat.FisbFrames_Frame = uat.NewFisbFrames_Frame
var _ func(int32, int32) *uat.FisbFrames_FrameBody = uat.NewFisbFrames_FrameBody
var _ func() *uat.FisbFrames_ListedReport = uat.NewFisbFrames_ListedReport
var _ func() *uat.FisbFrames_ReportList = uat.NewFisbFrames_ReportList
var _ func() *uat.FisbFrames_ServiceStatus = uat.NewFisbFrames_ServiceStatus
var _ func(int32) *uat.FisbGrid = uat.NewFisbGrid
var _ func(int32) *uat.FisbGrid_Run = uat.NewFisbGrid_Run
var _ func(int32) *uat.FisbTextGraphics = uat.NewFisbTextGraphics
var _ func(int32, int32) *uat.FisbTextGraphics_GraphicsRecord = uat.NewFisbTextGraphics_GraphicsRecord
var _ func(int32) *uat.FisbTextGraphics_Moment = uat.NewFisbTextGraphics_Moment
var _ func() *uat.FisbTextGraphics_Prism = uat.NewFisbTextGraphics_Prism
var _ func(int32) *uat.FisbTextGraphics_TextRecord = uat.NewFisbTextGraphics_TextRecord
var _ func() *uat.FisbTextGraphics_Vertex = uat.NewFisbTextGraphics_Vertex
var _ func() *uat.UatAdsb = uat.NewUatAdsb
var _ func(bool) *uat.UatAdsb_AuxiliaryStateVector = uat.NewUatAdsb_AuxiliaryStateVector
var _ func() *uat.UatAdsb_EarlyTargetState = uat.NewUatAdsb_EarlyTargetState
var _ func() *uat.UatAdsb_Header = uat.NewUatAdsb_Header
var _ func() *uat.UatAdsb_ModeStatus = uat.NewUatAdsb_ModeStatus
var _ func(bool, bool) *uat.UatAdsb_StateVector = uat.NewUatAdsb_StateVector
var _ func() *uat.UatAdsb_TargetState = uat.NewUatAdsb_TargetState
var _ func() *uat.UatReport = uat.NewUatReport
var _ func() *uat.UatUplink = uat.NewUatUplink
var _ func() *uat.UatUplinkHeader = uat.NewUatUplinkHeader
var _ func(int, int, int, []byte) ([]byte, error) = uat.Packet

func _(x *uat.ProductRecord) {
	var _ int = x.ReportNumber
	var _ int = x.ReportYear
	var _ *bool = x.Active
	var _ *string = x.Text
	var _ *int = x.StartYearOffset
	var _ *int = x.EndYearOffset
	var _ *int = x.ObjectType
	var _ *int = x.Status
	var _ *int = x.Qualifier
	var _ *int = x.Geometry
	var _ *int = x.Operator
	var _ *uat.Moment = x.Start
	var _ *uat.Moment = x.End
	var _ []uat.Vertex = x.Vertices
	var _ *int = x.RecordId
	var _ *int = x.Element
	var _ *string = x.Hazard
	var _ []string = x.Conditions
	var _ *string = x.Label
	var _ func() uat.Record = x.Record
}

func _(x *uat.Record) {
}

func _(x *uat.RecordError) {
	var _ string = x.Key
	var _ string = x.Reason
	var _ func() string = x.Error
}

var _ func(*uat.UatReport) uat.Record = uat.RecordOf

func _(x *uat.Segment) {
	var _ int = x.FileId
	var _ int = x.Count
	var _ int = x.Number
	var _ func() uat.Record = x.Record
}

func _(x *uat.SilBasis) {
	var _ func() string = x.String
}

var _ = uat.SilBasisPerHour
var _ = uat.SilBasisPerSample
var _ = uat.Some[int]
var _ func(int, int) float64 = uat.SpeedOf

func _(x *uat.TargetMode) {
	var _ func() string = x.String
}

var _ = uat.TargetModeAcquiring
var _ = uat.TargetModeHolding
var _ = uat.TargetModeNotKnown
var _ = uat.TargetModeReserved

func _(x *uat.TargetSource) {
	var _ func() string = x.String
}

var _ = uat.TargetSourceControlPanel
var _ = uat.TargetSourceFms
var _ = uat.TargetSourceHolding
var _ = uat.TargetSourceNoTarget
var _ func(int, int) float64 = uat.TrackOf

func _(x *uat.UatAdsb) {
	var _ *uat.UatAdsb_Header = x.Header
	var _ *uat.UatAdsb_StateVector = x.StateVector
	var _ *uat.UatAdsb_ModeStatus = x.ModeStatus
	var _ []byte = x.ReservedEarly
	var _ []byte = x.ReservedLate
	var _ *uat.UatAdsb_TargetState = x.TargetState
	var _ *uat.UatAdsb_EarlyTargetState = x.EarlyTargetState
	var _ *uat.UatAdsb_AuxiliaryStateVector = x.AuxiliaryStateVector
	var _ []byte = x.Reserved
	var _ func() (bool, error) = x.HasAuxiliaryStateVector
	var _ func() (bool, error) = x.HasEarlyTargetState
	var _ func() (bool, error) = x.HasModeStatus
	var _ func() (bool, error) = x.HasStateVector
	var _ func() (bool, error) = x.HasTargetState
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsLong
	var _ func() (int32, error) = x.LenExpected
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.UatAdsb) error = x.Read
}

func _(x *uat.UatAdsb_AddressQualifier) {
}

var _ = uat.UatAdsb_AddressQualifier__AdsbIcao
var _ = uat.UatAdsb_AddressQualifier__AdsbOther
var _ = uat.UatAdsb_AddressQualifier__AdsrOther
var _ = uat.UatAdsb_AddressQualifier__FixedBeacon
var _ = uat.UatAdsb_AddressQualifier__Reserved
var _ = uat.UatAdsb_AddressQualifier__TisbIcao
var _ = uat.UatAdsb_AddressQualifier__TisbTrackfile
var _ = uat.UatAdsb_AddressQualifier__Vehicle

func _(x *uat.UatAdsb_AirgroundState) {
}

var _ = uat.UatAdsb_AirgroundState__Airborne
var _ = uat.UatAdsb_AirgroundState__Ground
var _ = uat.UatAdsb_AirgroundState__Reserved
var _ = uat.UatAdsb_AirgroundState__Supersonic

func _(x *uat.UatAdsb_AltitudeCapability) {
}

var _ = uat.UatAdsb_AltitudeCapability__HoldOnly
var _ = uat.UatAdsb_AltitudeCapability__HoldOrPanel
var _ = uat.UatAdsb_AltitudeCapability__HoldPanelOrFms
var _ = uat.UatAdsb_AltitudeCapability__NotKnown

func _(x *uat.UatAdsb_AltitudeType) {
}

var _ = uat.UatAdsb_AltitudeType__BaroCorrected
var _ = uat.UatAdsb_AltitudeType__FlightLevel

func _(x *uat.UatAdsb_AngleKind) {
}

var _ = uat.UatAdsb_AngleKind__MagneticHeading
var _ = uat.UatAdsb_AngleKind__NoAngle
var _ = uat.UatAdsb_AngleKind__TrueHeading
var _ = uat.UatAdsb_AngleKind__TrueTrack

func _(x *uat.UatAdsb_AuxiliaryStateVector) {
	var _ uint64 = x.RawOtherAltitude
	var _ uint64 = x.Reserved
	var _ bool = x.IsPressure
	var _ func() (int, error) = x.GeometricAltitude
	var _ func() (bool, error) = x.HasGeometricAltitude
	var _ func() (bool, error) = x.HasPressureAltitude
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (int, error) = x.OtherAltitude
	var _ func() (int, error) = x.PressureAltitude
	var _ func(*kaitai.Stream, *uat.UatAdsb, *uat.UatAdsb) error = x.Read
}

func _(x *uat.UatAdsb_EarlyTargetState) {
	var _ bool = x.IsTrack
	var _ uat.UatAdsb_TargetSource = x.TargetHorizontalSource
	var _ uat.UatAdsb_TargetMode = x.TargetHorizontalMode
	var _ bool = x.ReservedAngle
	var _ uint64 = x.RawTargetAngle
	var _ uat.UatAdsb_AltitudeType = x.TargetAltitudeType
	var _ uat.UatAdsb_TargetSource = x.TargetVerticalSource
	var _ uat.UatAdsb_TargetMode = x.TargetVerticalMode
	var _ uat.UatAdsb_AltitudeCapability = x.TargetAltitudeCapability
	var _ uint64 = x.RawTargetAltitude
	var _ uint64 = x.Reserved
	var _ func() (bool, error) = x.HasTargetAltitude
	var _ func() (bool, error) = x.HasTargetHeading
	var _ func() (bool, error) = x.HasTargetTrack
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.UatAdsb, *uat.UatAdsb) error = x.Read
	var _ func() (int, error) = x.TargetAltitude
	var _ func() (float64, error) = x.TargetAngle
	var _ func() (float64, error) = x.TargetHeading
	var _ func() (float64, error) = x.TargetTrack
}

func _(x *uat.UatAdsb_Emergency) {
}

var _ = uat.UatAdsb_Emergency__Downed
var _ = uat.UatAdsb_Emergency__General
var _ = uat.UatAdsb_Emergency__Medical
var _ = uat.UatAdsb_Emergency__Minfuel
var _ = uat.UatAdsb_Emergency__None
var _ = uat.UatAdsb_Emergency__Nordo
var _ = uat.UatAdsb_Emergency__Reserved
var _ = uat.UatAdsb_Emergency__Unlawful

func _(x *uat.UatAdsb_EmitterCategory) {
}

var _ = uat.UatAdsb_EmitterCategory__ClusterObstacle
var _ = uat.UatAdsb_EmitterCategory__EmergencyVehicle
var _ = uat.UatAdsb_EmitterCategory__Glider
var _ = uat.UatAdsb_EmitterCategory__Heavy
var _ = uat.UatAdsb_EmitterCategory__HighVortexLarge
var _ = uat.UatAdsb_EmitterCategory__HighlyManeuverable
var _ = uat.UatAdsb_EmitterCategory__Large
var _ = uat.UatAdsb_EmitterCategory__Light
var _ = uat.UatAdsb_EmitterCategory__LighterThanAir
var _ = uat.UatAdsb_EmitterCategory__LineObstacle
var _ = uat.UatAdsb_EmitterCategory__NoInformation
var _ = uat.UatAdsb_EmitterCategory__Parachutist
var _ = uat.UatAdsb_EmitterCategory__PointObstacle
var _ = uat.UatAdsb_EmitterCategory__Rotorcraft
var _ = uat.UatAdsb_EmitterCategory__ServiceVehicle
var _ = uat.UatAdsb_EmitterCategory__Small
var _ = uat.UatAdsb_EmitterCategory__SpaceVehicle
var _ = uat.UatAdsb_EmitterCategory__Uav
var _ = uat.UatAdsb_EmitterCategory__Ultralight

func _(x *uat.UatAdsb_Header) {
	var _ uint64 = x.PayloadType
	var _ uat.UatAdsb_AddressQualifier = x.AddressQualifier
	var _ uint64 = x.Address
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsAdsb
	var _ func() (bool, error) = x.IsTisb
	var _ func(*kaitai.Stream, *uat.UatAdsb, *uat.UatAdsb) error = x.Read
}

func _(x *uat.UatAdsb_ModeStatus) {
	var _ uint64 = x.Word1
	var _ uint64 = x.Word2
	var _ uint64 = x.Word3
	var _ uat.UatAdsb_Emergency = x.Emergency
	var _ uint64 = x.MopsVersion
	var _ uint64 = x.Sil
	var _ uint64 = x.TransmitMso
	var _ uint64 = x.Sda
	var _ uint64 = x.ReservedSda
	var _ uint64 = x.NacP
	var _ uint64 = x.NacV
	var _ bool = x.NicBaro
	var _ bool = x.Cdti
	var _ bool = x.UatIn
	var _ bool = x.EsIn
	var _ bool = x.TcasOperational
	var _ bool = x.TcasRaActive
	var _ bool = x.IdentActive
	var _ bool = x.AtcServices
	var _ bool = x.HeadingIsMagnetic
	var _ bool = x.IsCallsign
	var _ uat.UatAdsb_SilBasis = x.SilSupplement
	var _ uint64 = x.Gva
	var _ bool = x.SingleAntenna
	var _ bool = x.NicSupplement
	var _ uint64 = x.ReservedFlags
	var _ uint64 = x.Reserved
	var _ func() ([]string, error) = x.Alphabet
	var _ func() (string, error) = x.Callsign
	var _ func() (int, error) = x.CategoryCode
	var _ func() (int, error) = x.Code1
	var _ func() (int, error) = x.Code2
	var _ func() (int, error) = x.Code3
	var _ func() (int, error) = x.Code4
	var _ func() (int, error) = x.Code5
	var _ func() (int, error) = x.Code6
	var _ func() (int, error) = x.Code7
	var _ func() (int, error) = x.Code8
	var _ func() (uat.UatAdsb_EmitterCategory, error) = x.EmitterCategory
	var _ func() (string, error) = x.FlightplanId
	var _ func() (bool, error) = x.HasCallsign
	var _ func() (bool, error) = x.HasCdti
	var _ func() (bool, error) = x.HasEsIn
	var _ func() (bool, error) = x.HasFlightplanId
	var _ func() (bool, error) = x.HasGva
	var _ func() (bool, error) = x.HasHeadingIsMagnetic
	var _ func() (bool, error) = x.HasNicSupplement
	var _ func() (bool, error) = x.HasSda
	var _ func() (bool, error) = x.HasSilSupplement
	var _ func() (bool, error) = x.HasSingleAntenna
	var _ func() (bool, error) = x.HasUatIn
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsVersion2
	var _ func() (int32, error) = x.LenText
	var _ func(*kaitai.Stream, *uat.UatAdsb, *uat.UatAdsb) error = x.Read
	var _ func() (string, error) = x.Text
}

func _(x *uat.UatAdsb_SilBasis) {
}

var _ = uat.UatAdsb_SilBasis__PerHour
var _ = uat.UatAdsb_SilBasis__PerSample

func _(x *uat.UatAdsb_StateVector) {
	var _ uint64 = x.RawLatitude
	var _ uint64 = x.RawLongitude
	var _ bool = x.IsGeometric
	var _ uint64 = x.RawAltitude
	var _ uint64 = x.Nic
	var _ uat.UatAdsb_AirgroundState = x.AirgroundState
	var _ bool = x.ReservedState
	var _ bool = x.IsSouthward
	var _ uint64 = x.RawNorthVelocity
	var _ bool = x.IsWestward
	var _ uint64 = x.RawEastVelocity
	var _ uat.UatAdsb_VerticalSource = x.VvSrc
	var _ bool = x.IsDescending
	var _ uint64 = x.RawVerticalVelocity
	var _ bool = x.ReservedGround
	var _ uint64 = x.RawGroundSpeed
	var _ uat.UatAdsb_AngleKind = x.AngleKind
	var _ uint64 = x.RawAngle
	var _ uint64 = x.SizeCode
	var _ bool = x.Version1OffsetApplied
	var _ bool = x.IsLongitudinal
	var _ uint64 = x.RawLateralOffset
	var _ uint64 = x.ReservedLateral
	var _ uint64 = x.RawLongitudinalOffset
	var _ uint64 = x.ReservedMotionHigh
	var _ uint64 = x.ReservedMotionLow
	var _ bool = x.UtcCoupled
	var _ uint64 = x.UplinkFeedback
	var _ uint64 = x.TisbSiteId
	var _ uint64 = x.ReservedSite
	var _ bool = x.IsAdsb
	var _ bool = x.IsTisb
	var _ func() (int, error) = x.AircraftLength
	var _ func() (float64, error) = x.AircraftWidth
	var _ func() (int, error) = x.Altitude
	var _ func() (float64, error) = x.Angle
	var _ func() (int, error) = x.EastVelocity
	var _ func() (int, error) = x.GeometricAltitude
	var _ func() (int32, error) = x.GpsLateralOffset
	var _ func() (int, error) = x.GpsLongitudinalOffset
	var _ func() (bool, error) = x.GpsPositionOffsetApplied
	var _ func() (float64, error) = x.GroundSpeed
	var _ func() (bool, error) = x.HasAircraftLength
	var _ func() (bool, error) = x.HasAircraftWidth
	var _ func() (bool, error) = x.HasEastVelocity
	var _ func() (bool, error) = x.HasGeometricAltitude
	var _ func() (bool, error) = x.HasGpsLateralOffset
	var _ func() (bool, error) = x.HasGpsLongitudinalOffset
	var _ func() (bool, error) = x.HasGpsPositionOffsetApplied
	var _ func() (bool, error) = x.HasGroundSpeed
	var _ func() (bool, error) = x.HasLatitude
	var _ func() (bool, error) = x.HasLongitude
	var _ func() (bool, error) = x.HasMagneticHeading
	var _ func() (bool, error) = x.HasNorthVelocity
	var _ func() (bool, error) = x.HasPosition
	var _ func() (bool, error) = x.HasPressureAltitude
	var _ func() (bool, error) = x.HasTisbSiteId
	var _ func() (bool, error) = x.HasTrueHeading
	var _ func() (bool, error) = x.HasTrueTrack
	var _ func() (bool, error) = x.HasUplinkFeedback
	var _ func() (bool, error) = x.HasUtcCoupled
	var _ func() (bool, error) = x.HasVerticalVelocityBarometric
	var _ func() (bool, error) = x.HasVerticalVelocityGeometric
	var _ func() (bool, error) = x.HasVvSrc
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsAirborne
	var _ func() (bool, error) = x.IsOnGround
	var _ func() (bool, error) = x.IsSupersonic
	var _ func() (float64, error) = x.Latitude
	var _ func() (float64, error) = x.Longitude
	var _ func() (float64, error) = x.MagneticHeading
	var _ func() (int, error) = x.NorthVelocity
	var _ func() (int, error) = x.PressureAltitude
	var _ func(*kaitai.Stream, *uat.UatAdsb, *uat.UatAdsb) error = x.Read
	var _ func() (float64, error) = x.TrueHeading
	var _ func() (float64, error) = x.TrueTrack
	var _ func() (int, error) = x.VerticalVelocity
	var _ func() (int, error) = x.VerticalVelocityBarometric
	var _ func() (int, error) = x.VerticalVelocityGeometric
	var _ func() ([]float64, error) = x.Widths
}

func _(x *uat.UatAdsb_TargetMode) {
}

var _ = uat.UatAdsb_TargetMode__Acquiring
var _ = uat.UatAdsb_TargetMode__Holding
var _ = uat.UatAdsb_TargetMode__NotKnown
var _ = uat.UatAdsb_TargetMode__Reserved

func _(x *uat.UatAdsb_TargetSource) {
}

var _ = uat.UatAdsb_TargetSource__ControlPanel
var _ = uat.UatAdsb_TargetSource__Fms
var _ = uat.UatAdsb_TargetSource__Holding
var _ = uat.UatAdsb_TargetSource__NoTarget

func _(x *uat.UatAdsb_TargetState) {
	var _ bool = x.IsFromFms
	var _ uint64 = x.RawSelectedAltitude
	var _ uint64 = x.RawPressureSetting
	var _ bool = x.HasHeading
	var _ uint64 = x.RawHeading
	var _ bool = x.HasModes
	var _ bool = x.Autopilot
	var _ bool = x.Vnav
	var _ bool = x.AltitudeHold
	var _ bool = x.Approach
	var _ bool = x.Lnav
	var _ uint64 = x.ReservedModes
	var _ uint64 = x.Reserved
	var _ func() (float64, error) = x.BarometricPressureSetting
	var _ func() (bool, error) = x.HasAltitudeHold
	var _ func() (bool, error) = x.HasApproach
	var _ func() (bool, error) = x.HasAutopilot
	var _ func() (bool, error) = x.HasBarometricPressureSetting
	var _ func() (bool, error) = x.HasLnav
	var _ func() (bool, error) = x.HasSelectedAltitudeFms
	var _ func() (bool, error) = x.HasSelectedAltitudeMcp
	var _ func() (bool, error) = x.HasSelectedHeading
	var _ func() (bool, error) = x.HasVnav
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, *uat.UatAdsb, *uat.UatAdsb) error = x.Read
	var _ func() (int, error) = x.SelectedAltitude
	var _ func() (int, error) = x.SelectedAltitudeFms
	var _ func() (int, error) = x.SelectedAltitudeMcp
	var _ func() (float64, error) = x.SelectedHeading
}

func _(x *uat.UatAdsb_VerticalSource) {
}

var _ = uat.UatAdsb_VerticalSource__Barometric
var _ = uat.UatAdsb_VerticalSource__Geometric

func _(x *uat.UatReport) {
	var _ uint8 = x.PacketType
	var _ uint8 = x.Toa
	var _ uint64 = x.Tor
	var _ []byte = x.Payload
	var _ uint8 = x.Checksum
	var _ func() (*uat.UatAdsb, error) = x.Adsb
	var _ func() (bool, error) = x.HasAdsb
	var _ func() (bool, error) = x.HasUplink
	var _ func() (bool, error) = x.HasUplinkHeader
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (bool, error) = x.IsAdsb
	var _ func() (bool, error) = x.IsUplink
	var _ func() (bool, error) = x.IsUplinkHeader
	var _ func() (uat.UatReport_PacketKind, error) = x.Kind
	var _ func() (int, error) = x.LenPayload
	var _ func() (int, error) = x.OfsPayload
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.UatReport) error = x.Read
	var _ func() (*uat.UatUplink, error) = x.Uplink
	var _ func() (*uat.UatUplinkHeader, error) = x.UplinkHeader
}

func _(x *uat.UatReport_PacketKind) {
}

var _ = uat.UatReport_PacketKind__Ownship
var _ = uat.UatReport_PacketKind__Status
var _ = uat.UatReport_PacketKind__Traffic
var _ = uat.UatReport_PacketKind__Uplink
var _ = uat.UatReport_PacketKind__UplinkHeader

func _(x *uat.UatUplink) {
	var _ *uat.UatUplinkHeader = x.Header
	var _ []byte = x.AppData
	var _ func() (*uat.FisbFrames, error) = x.Content
	var _ func() (bool, error) = x.HasContent
	var _ func() *kaitai.Stream = x.IO_
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.UatUplink) error = x.Read
}

func _(x *uat.UatUplinkHeader) {
	var _ uint64 = x.RawLatitude
	var _ uint64 = x.RawLongitude
	var _ bool = x.PositionValid
	var _ bool = x.UtcCoupled
	var _ bool = x.ReservedFlag
	var _ bool = x.AppDataValid
	var _ uint64 = x.SlotId
	var _ uint64 = x.TisbSiteId
	var _ uint64 = x.Reserved
	var _ func() *kaitai.Stream = x.IO_
	var _ func() (float64, error) = x.Latitude
	var _ func() (float64, error) = x.Longitude
	var _ func(*kaitai.Stream, kaitai.Struct, *uat.UatUplinkHeader) error = x.Read
	var _ func() (int, error) = x.SlotStart
}

func _(x *uat.UplinkHeader) {
	var _ float64 = x.Latitude
	var _ float64 = x.Longitude
	var _ bool = x.PositionValid
	var _ bool = x.UtcCoupled
	var _ bool = x.AppDataValid
	var _ int = x.SlotId
	var _ int = x.TisbSiteId
	var _ func() ([]byte, error) = x.Payload
}

var _ func(*uat.UatReport) (uat.UplinkHeader, bool) = uat.UplinkHeaderOf

func _(x *uat.Values) {
	var _ func() ([]byte, error) = x.Packet
	var _ func(string, string) error = x.Set
}

func _(x *uat.Vertex) {
	var _ float64 = x.Longitude
	var _ float64 = x.Latitude
	var _ int = x.Altitude
	var _ *int = x.Angle
	var _ *float64 = x.TopLongitude
	var _ *float64 = x.TopLatitude
	var _ *int = x.TopAltitude
	var _ *float64 = x.MajorRadius
	var _ *float64 = x.MinorRadius
	var _ func() uat.Record = x.Record
}

func _(x *uat.VerticalSource) {
	var _ func() string = x.String
}

var _ = uat.VerticalSourceBarometric
var _ = uat.VerticalSourceGeometric

func main() { fmt.Println("all names found") }
