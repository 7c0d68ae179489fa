"""How Java spells its types."""

from typing import ClassVar

from ..braces import Braces

BOXES = {"int": "Integer", "long": "Long", "double": "Double", "boolean": "Boolean"}


class Java(Braces):
    types: ClassVar[dict[str, str]] = {
        "int": "int",
        "float": "double",
        "bool": "boolean",
        "str": "String",
    }
