"""One GeoJSON FeatureCollection, streamed: positions, and the shapes that uplinks carry."""

import json
from collections.abc import Iterator, Sequence

from uatformat._formats.base import Settings, Writer
from uatformat._generated.fisb import ABOVE_GROUND, PRODUCT_NAMES, SHAPES
from uatformat._packet.report import Report
from uatformat._runtime.cursor import Record
from uatformat._runtime.wording import counted
from uatformat._weather.outlines import outlines
from uatformat._weather.segments import Joiner


class GeoJsonWriter(Writer):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._joiner = Joiner()
        self._separator = "\n"
        self._left_out = 0

    def start(self) -> bytes:
        return b'{"type":"FeatureCollection","features":['

    def write(self, reports: Sequence[Report]) -> bytes:
        lines = []
        for report in reports:
            for feature in self._features(report.to_dict()):
                lines.append(self._separator + json.dumps(feature, separators=(",", ":")))
                self._separator = ",\n"
        return "".join(lines).encode()

    def close(self) -> bytes:
        return b"\n]}\n"

    def notices(self) -> list[str]:
        if not self._left_out:
            return []
        return [f"left out {counted(self._left_out, 'report')} without a position"]

    def _features(self, record: Record) -> Iterator[Record]:
        if "latitude" not in record or "longitude" not in record:
            self._left_out += 1
            return
        frames = self._joiner.add(record) + record.pop("frames", [])
        del record["payload"]
        yield _feature("Point", [record["longitude"], record["latitude"]], record)
        for frame in frames:
            yield from overlays(frame)


def overlays(frame: Record) -> Iterator[Record]:
    for record in frame.get("records", []):
        for shape, points, vertices in outlines(record):
            altitudes = [
                v[key] for v in vertices for key in ("altitude", "top_altitude") if key in v
            ]
            properties = {
                "type": "overlay",
                "product_id": frame["product_id"],
                "product": PRODUCT_NAMES[frame["product_id"]],
                **{key: frame[key] for key in ("location",) if key in frame},
                "shape": SHAPES[record["geometry"]],
                **{key: value for key, value in record.items() if key != "vertices"},
                **{
                    key: vertices[0][key]
                    for key in ("major_radius", "minor_radius")
                    if key in vertices[0]
                },
                "altitude": min(altitudes),
                "top_altitude": max(altitudes),
                "altitude_reference": "AGL" if record["geometry"] in ABOVE_GROUND else "MSL",
            }
            if shape == "polygon":
                yield _feature("Polygon", [points], properties)
            elif shape == "line":
                yield _feature("LineString", points, properties)
            else:
                yield _feature("Point", points[0], properties)


def _feature(kind: str, coordinates: object, properties: Record) -> Record:
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "geometry": geometry, "properties": properties}
