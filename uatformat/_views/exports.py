"""Whole products in each output format. A method returns the next bytes of the output."""

import io
import json
from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime
from typing import Any

from uatformat._common.extras import require
from uatformat._formats.records.csv import quoted, row
from uatformat._views.briefing import briefing, update_lines
from uatformat._views.geojson import END, START, feature
from uatformat._weather.outlines import geometry
from uatformat._weather.products import Product

_LATER_KEYS = ("tfr", "incomplete")
COLUMNS = (
    *("kind", "location", "report_year", "report_number", "text", "issued", "valid_from"),
    *("valid_to", "cancelled", "shapes", "name", "altitude", "bounds", "blocks"),
    *_LATER_KEYS,
)
_FLAGS = ("cancelled", "tfr", "incomplete")
_GROUP_ROWS = 1 << 13


class Export:
    now: datetime | None = None
    """The time at which the products hold, where there is one."""

    def start(self) -> bytes:
        return b""

    def write(self, products: Sequence[Product]) -> bytes:
        raise NotImplementedError

    def close(self) -> bytes:
        return b""


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


class TextExport(Export):
    def write(self, products: Sequence[Product]) -> bytes:
        return "".join(f"{line}\n" for line in briefing(products, self.now)).encode()


class TextUpdateExport(Export):
    def write(self, products: Sequence[Product]) -> bytes:
        lines = (line for product in products for line in update_lines(product, self.now))
        return "".join(f"{line}\n" for line in lines).encode()


class JsonlExport(Export):
    def write(self, products: Sequence[Product]) -> bytes:
        return "".join(f"{_json(product.to_dict())}\n" for product in products).encode()


class CsvExport(Export):
    """A list is JSON in one cell."""

    def start(self) -> bytes:
        return row(COLUMNS)

    def write(self, products: Sequence[Product]) -> bytes:
        records = (product.to_dict() for product in products)
        return b"".join(row([_cell(each.get(key)) for key in COLUMNS]) for each in records)


def _cell(value: object) -> str:
    if isinstance(value, str | list):
        return quoted(value if isinstance(value, str) else _json(value))
    return "" if value is None else _json(value)


class GeoJsonExport(Export):
    """A feature for each shape. A product without any has one without a geometry."""

    _separator = "\n"

    def start(self) -> bytes:
        return START

    def write(self, products: Sequence[Product]) -> bytes:
        lines = []
        for product in products:
            record = {key: value for key, value in product.to_dict().items() if key != "shapes"}
            features = [] if product.shapes else [feature(None, record)]
            for shape in product.shapes:
                own = {key: v for key, v in shape.to_dict().items() if key != "coordinates"}
                # Keys that were added later follow the shape's, so that the older keep their order.
                later = {key: record[key] for key in _LATER_KEYS if key in record}
                earlier = {key: value for key, value in record.items() if key not in later}
                features.append(feature(geometry(shape), earlier | own | later))
            for each in features:
                lines.append(self._separator + _json(each))
                self._separator = ",\n"
        return "".join(lines).encode()

    def close(self) -> bytes:
        return END


class ParquetExport(Export):
    def __init__(self) -> None:
        require("parquet", "--format parquet")
        import pyarrow.parquet as pq

        self._rows: list[dict[str, Any]] = []
        self._schema, self._written = _schema(), io.BytesIO()
        self._writer = pq.ParquetWriter(self._written, self._schema, compression="zstd")

    def write(self, products: Sequence[Product]) -> bytes:
        for product in products:
            typed = {key: getattr(product, key) for key in ("issued", "valid_from", "valid_to")}
            typed |= {key: getattr(product, key) for key in _FLAGS}
            typed["shapes"] = list(map(asdict, product.shapes))
            self._rows.append(product.to_dict() | typed)
        if len(self._rows) >= _GROUP_ROWS:
            self._write_group()
        return self._take_written()

    def close(self) -> bytes:
        self._write_group()
        self._writer.close()
        return self._take_written()

    def _write_group(self) -> None:
        import pyarrow as pa

        self._writer.write_table(pa.Table.from_pylist(self._rows, self._schema))
        self._rows = []

    def _take_written(self) -> bytes:
        data = self._written.getvalue()
        self._written.truncate(self._written.seek(0))
        return data


def _schema() -> Any:
    import pyarrow as pa

    text, whole, number, time = pa.string(), pa.int32(), pa.float64(), pa.timestamp("ms", "UTC")
    shape = {"shape": text, "coordinates": pa.list_(pa.list_(number)), "floor": whole, "top": whole}
    shape |= {"altitude_reference": text, "floor_reference": text, "start": time, "end": time}
    shape |= {"major_radius": number, "minor_radius": number, "angle": whole, "hazard": text}
    shape |= {"conditions": pa.list_(text)}
    types = dict.fromkeys(("kind", "location", "text", "name"), text)
    types |= dict.fromkeys(("report_year", "report_number", "altitude", "blocks"), whole)
    types |= dict.fromkeys(("issued", "valid_from", "valid_to"), time)
    types |= dict.fromkeys(_FLAGS, pa.bool_())
    types |= {"shapes": pa.list_(pa.struct(shape)), "bounds": pa.list_(number)}
    return pa.schema({key: types[key] for key in COLUMNS})


EXPORTS: dict[str, type[Export]] = {
    "text": TextExport,
    "jsonl": JsonlExport,
    "csv": CsvExport,
    "geojson": GeoJsonExport,
    "parquet": ParquetExport,
}
FOLLOW_EXPORTS: dict[str, type[Export]] = {
    "text": TextUpdateExport,
    **{name: EXPORTS[name] for name in ("jsonl", "csv", "geojson")},
}
