"""Looks up the field and conversion tables of a payload, whether it is built in or a dialect."""

from uatformat._generated.conversions import LAYOUTS
from uatformat._runtime.conversion import Layout
from uatformat._runtime.payload import PayloadSpec


def layout_of(spec: PayloadSpec) -> Layout:
    return spec.dialect.tables if spec.dialect else LAYOUTS[spec.name]
