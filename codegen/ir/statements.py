"""The statements and functions of the IR.

A statement that can fail names a cursor. The error then ends the function, and each of its callers
up to the nearest `Recover`. A switch is a chain of `If` statements.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from .expressions import Call, Expr, Variable
from .types import INT, Member, Type

Block = Sequence["Statement"]


@dataclass(frozen=True)
class Statement:
    """The base of all statement nodes."""


@dataclass(frozen=True)
class Let(Statement):
    """Assigns a variable. No declaration is needed."""

    target: Variable
    value: Expr


@dataclass(frozen=True)
class If(Statement):
    condition: Expr
    then: Block
    otherwise: Block = ()


@dataclass(frozen=True)
class While(Statement):
    condition: Expr
    body: Block


@dataclass(frozen=True)
class ForEach(Statement):
    """Loops over a list. Only sequential writers use it, and only Python prints those."""

    target: Variable
    items: Expr
    body: Block


@dataclass(frozen=True)
class Run(Statement):
    """Evaluates a call for its effect."""

    call: Expr


@dataclass(frozen=True)
class Return(Statement):
    value: Expr | None = None


@dataclass(frozen=True)
class Fail(Statement):
    """Ends a reader with the error "`subject` `number` cannot be read"."""

    cursor: Variable
    subject: str
    number: Expr


@dataclass(frozen=True)
class Recover(Statement):
    """Runs a call. If the call fails, runs `handler` with the error message in `message`."""

    call: Call
    message: Variable
    handler: Block


@dataclass(frozen=True)
class ReadBits(Statement):
    """Advances over a window of bits, with one bounds check. `subject` names them in an error."""

    target: Variable
    cursor: Variable
    subject: str


@dataclass(frozen=True)
class Slice(Statement):
    """Takes `size` whole bytes, or all that are left if `size` is None, without copying them."""

    target: Variable | None
    cursor: Variable
    size: Expr | None
    subject: str


@dataclass(frozen=True)
class Seek(Statement):
    """Moves a cursor to a byte offset from the start of its data."""

    cursor: Variable
    position: Expr


@dataclass(frozen=True)
class ReadRecord(Statement):
    """Creates an empty record in `target`, and runs a call that fills it."""

    target: Variable
    call: Call


@dataclass(frozen=True)
class ReadList(Statement):
    """Loops over `item` to build a list: `count` times, or until the cursor is at its end."""

    target: Variable
    item: ReadRecord
    cursor: Variable
    count: Expr | None
    keep_if: Member | None = None
    """If given, an item without this member is padding, and is left out."""


@dataclass(frozen=True)
class Emit(Statement):
    """Stores a member of a record. If `value` is a call that gives no value, stores nothing."""

    record: Variable
    member: Member
    value: Expr
    group: Member | None = None
    """The optional inner record that holds `member`. It is created on first use."""
    span: range | None = None
    """The bytes that the value comes from, if they are fixed. Wireshark highlights them."""


@dataclass(frozen=True)
class IfGiven(Statement):
    """If a member is present, runs `then` with its number in `target`.

    An enum gives its number, and a boolean gives 0 or 1. A dynamic language converts a value of the
    wrong type into a number that is out of every range.
    """

    record: Variable
    member: Member
    target: Variable
    then: Block


@dataclass(frozen=True)
class PutBits(Statement):
    """Writes an unsigned number into bits of a buffer that are still zero."""

    buffer: Variable
    offset: int
    width: int
    value: Expr


@dataclass(frozen=True)
class Refuse(Statement):
    """Ends a writer with an error about the member `key`."""

    buffer: Variable
    key: str
    reason: Expr


@dataclass(frozen=True, eq=False)
class Function:
    name: str
    parameters: tuple[Variable, ...]
    body: Block
    result: Type | None = None
    integer: str = INT
    """The width of all its integer arithmetic: `INT` or `LONG`."""
    can_fail: bool = False
    doc: str = ""
