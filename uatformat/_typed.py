"""The base of the generated dataclasses."""

from typing import Any, TypeVar


class Message:
    def __repr__(self) -> str:
        """Without the many fields that have no value, and without the bytes."""
        shown = (f"{k}={v!r}" for k, v in vars(self).items() if v is not None and k != "payload")
        return f"{type(self).__name__}({', '.join(shown)})"


Typed = TypeVar("Typed", bound=Message)


def holding(cls: type[Typed], fields: dict[str, Any]) -> Typed:
    """Skips `__init__`, which would set each of the absent fields: the class has their None."""
    message = object.__new__(cls)
    vars(message).update(fields)
    return message
