"""The base class of the generated dataclasses, and their construction from records."""

from functools import cache
from typing import Any, ClassVar, TypeVar


class Message:
    _nested: ClassVar[dict[str, type[Any]]] = {}
    """The class of each field that a record holds as a dictionary or as hex."""

    def __repr__(self) -> str:
        """Omit the bytes, and the many fields that have no value."""
        shown = (f"{k}={v!r}" for k, v in vars(self).items() if v is not None and k != "payload")
        return f"{type(self).__name__}({', '.join(shown)})"


class DialectMessage(Message):
    """The base of the dialects' message classes, which `dialect_class` creates at run time."""

    _keys: ClassVar[tuple[str, ...]]
    payload: bytes

    def __eq__(self, other: object) -> bool:
        return vars(self) == vars(other) if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.payload)

    def __reduce__(self) -> tuple[Any, ...]:
        # Pickle cannot import the class, so it stores what is needed to create the class again.
        return _new_dialect_message, (type(self).__name__, self._keys), vars(self)


@cache
def dialect_class(name: str, keys: tuple[str, ...]) -> type[DialectMessage]:
    """Return a dialect's message class. The same name and keys always give the same class."""
    return type(name, (DialectMessage,), {"_keys": keys, **dict.fromkeys(keys)})


def _new_dialect_message(name: str, keys: tuple[str, ...]) -> DialectMessage:
    return dialect_class(name, keys)()


AnyMessage = TypeVar("AnyMessage", bound=Message)


def from_fields(cls: type[AnyMessage], fields: dict[str, Any]) -> AnyMessage:
    """Create a message that takes ownership of the dictionary.

    This skips `__init__` for speed. Absent fields get their None from the class.
    """
    message = object.__new__(cls)
    object.__setattr__(message, "__dict__", fields)
    return message


def from_record(cls: type[AnyMessage], record: dict[str, Any]) -> AnyMessage:
    """Create a message. Lists become tuples, hex becomes bytes, and records become messages."""
    nested = cls._nested
    return from_fields(cls, {key: _typed(nested.get(key), value) for key, value in record.items()})


def _typed(cls: type[Any] | None, value: Any) -> Any:
    if isinstance(value, list):
        return tuple(from_record(cls, item) for item in value) if cls else tuple(value)
    if cls is bytes:
        return bytes.fromhex(value)
    return from_record(cls, value) if cls else value
