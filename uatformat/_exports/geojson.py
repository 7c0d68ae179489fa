"""One GeoJSON FeatureCollection, streamed: positions, and the shapes that uplinks carry."""

import json
from collections.abc import Iterator, Sequence
from typing import IO

from uatformat._cursor import Record
from uatformat._events import counted
from uatformat._exports import Sink
from uatformat._generated.fisb import ABOVE_GROUND, PRODUCT_NAMES, SHAPES
from uatformat._geography import outlines
from uatformat._report import Report
from uatformat._segments import Joiner


class GeoJsonSink(Sink):
    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file)
        self._joiner = Joiner()
        self._separator = b"\n"
        self._left_out = 0
        file.write(b'{"type":"FeatureCollection","features":[')

    def write(self, reports: Sequence[Report]) -> None:
        for report in reports:
            record = report.to_dict()
            if "latitude" not in record:
                self._left_out += 1
                continue
            frames = self._joiner.add(record) + record.pop("frames", [])
            del record["payload"]
            position = _feature("Point", [record["longitude"], record["latitude"]], record)
            for feature in (position, *(shape for frame in frames for shape in overlays(frame))):
                self.file.write(
                    self._separator + json.dumps(feature, separators=(",", ":")).encode()
                )
                self._separator = b",\n"

    def close(self) -> None:
        self.file.write(b"\n]}\n")

    def notices(self) -> list[str]:
        return [f"left out {counted(self._left_out, 'report')} without a position"] * (
            self._left_out > 0
        )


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
