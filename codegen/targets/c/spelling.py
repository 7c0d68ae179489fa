"""How C spells names, calls and literals. Names that end in `_` are not for the kit's callers."""

from typing import ClassVar

from ..braces import Braces


class C(Braces):
    types: ClassVar[dict[str, str]] = {"int": "int32_t", "float": "double", "bool": "bool"}

    def name(self, words: str) -> str:
        return words

    def constant(self, words: str) -> str:
        return f"UAT_{words.upper()}_"

    def literal(self, value: object) -> str:
        # Two question marks could start a trigraph.
        return super().literal(value).replace("?", r"\?")

    def method(self, receiver: str, function: str, arguments: list[str]) -> str:
        return self.function(function, [receiver, *arguments])

    def function(self, function: str, arguments: list[str]) -> str:
        return f"uat_{function}_({', '.join(arguments)})"
