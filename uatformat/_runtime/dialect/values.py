"""Creates, tests and compares values, and gives access to lists and maps."""

from math import isclose

from uatformat._runtime.dialect.state import MISSING, State, Value

NUMBERS = (int, float)
UNORDERED = 2
CHARACTERS_PER_STEP = 16


class Values(State):
    def absent(self) -> Value:
        return None

    def flag(self, truth: bool) -> Value:
        return truth

    def integer(self, number: int) -> Value:
        """The number fits in 32 bits. The IR builds a larger one with `parse_integer`."""
        return number

    def real(self, number: float) -> Value:
        return number

    def text(self, characters: str) -> Value:
        return characters

    def from_hex(self, digits: str) -> Value:
        return bytes.fromhex(digits)

    def has(self, value: Value) -> bool:
        return value is not None

    def is_true(self, value: Value) -> bool:
        return value is True

    def is_text(self, value: Value) -> bool:
        return type(value) is str

    def is_map(self, value: Value) -> bool:
        return type(value) is dict

    def is_list(self, value: Value) -> bool:
        return type(value) is list

    def equal(self, left: Value, right: Value) -> bool:
        """Never fails. Values of different kinds differ, except for an integer and a double."""
        is_alike = type(left) is type(right) or (type(left) in NUMBERS and type(right) in NUMBERS)
        return is_alike and not isinstance(left, list | dict) and bool(left == right)

    def is_close(self, left: Value, right: Value) -> bool:
        """Like `equal`, but a double may differ slightly, and NaN matches NaN."""
        kinds = {type(left), type(right)}
        if float not in kinds or not kinds.issubset(NUMBERS):
            return self.equal(left, right)
        are_nan = left != left and right != right
        return are_nan or isclose(left, right, rel_tol=1e-12, abs_tol=1e-6)

    def compare(self, left: Value, right: Value) -> int:
        """Return -1, 0 or 1, or 2 for NaN and after a failure. Texts compare by code point."""
        if not self._are(
            (type(left),) if type(left) in (str, bytes, bool) else NUMBERS, left, right
        ):
            return UNORDERED
        return -1 if left < right else 1 if left > right else 0 if left == right else UNORDERED

    def new_map(self) -> Value:
        return {}

    def new_list(self) -> Value:
        return []

    def peek(self, owner: Value, key: str) -> Value:
        """Never fails. The result is absent if the owner is not a map or lacks the key."""
        return owner.get(key) if type(owner) is dict else None

    def get(self, owner: Value, key: str) -> Value:
        """Like `peek`, but fails if the result is absent."""
        value = owner.get(key) if type(owner) is dict else None
        if value is None:
            self.fail(MISSING, None)
        return value

    def put(self, owner: Value, key: str, value: Value) -> None:
        """Set a key, or remove it if the value is absent. Does nothing unless given a map."""
        if type(owner) is not dict:
            return
        if value is None:
            owner.pop(key, None)
        else:
            owner[key] = value if type(value) is int else self._counted(value)

    def append(self, items: Value, value: Value) -> Value:
        """Append a value unless it is absent, and return the list."""
        if value is not None and self._are((list,), items):
            items.append(self._counted(value))
        return items

    def peek_item(self, items: Value, index: Value) -> Value:
        """Never fails. The result is absent if there is no such list or item."""
        is_there = type(items) is list and type(index) is int and 0 <= index < len(items)
        return items[index] if is_there else None

    def put_item(self, items: Value, index: Value, value: Value) -> None:
        """Replace an item. Does nothing if the item or the new value is absent."""
        if value is not None and self.peek_item(items, index) is not None:
            items[index] = value

    def item(self, items: Value, index: Value) -> Value:
        """Return an item of a list, or a byte as an integer."""
        if self._are((list, bytes), items) and self._are((int,), index):
            if 0 <= index < len(items):
                return items[index]
            self.fail("the list has no item {}", index)
        return None

    def last(self, items: Value) -> Value:
        return self.item(items, len(items) - 1) if self._are((list, bytes), items) else None

    def extreme(self, items: Value, sign: int) -> Value:
        """Return the first smallest (-1) or largest (1) item of a list or of bytes."""
        best = self.item(items, 0)
        for each in self._counted(items) if best is not None else ():
            if self.compare(each, best) == sign:
                best = each
        return best

    def find(self, items: Value, wanted: Value) -> Value:
        """Return the index of the first item or byte that `is_close` to a value, or -1."""
        if not self._are((list, bytes), items):
            return None
        matches = (n for n, each in enumerate(self._counted(items)) if self.is_close(each, wanted))
        return next(matches, -1)

    def length(self, value: Value) -> Value:
        """Return the number of items, bytes or code points."""
        return len(value) if self._are((list, bytes, str), value) else None

    def _counted(self, value: Value) -> Value:
        """Charge the steps for a long text, bytes or list, which bounds time and memory."""
        if type(value) in (str, bytes, list) and len(value) >= CHARACTERS_PER_STEP:
            self._spend(len(value) // CHARACTERS_PER_STEP)
        return value
