"""The runtime of dialects: everything that a dialect's IR calls.

Each kit has a port of this package, and this version defines the behaviour of all of them.

The IR handles *values*. A value is absent (None), a boolean, an integer of up to 128 bits, a
double, bytes, a text, a list, a map with ordered text keys, or a stream. Lists, maps and streams
are shared by reference. A method's parameter of the type `int`, `bool` or `str` is a constant or a
native variable of the target language, and not a value.

No method raises an exception. A method that fails stores the error in the context and returns an
absent value, and the IR carries on until a loop or a function checks `ok`. Only the first error is
kept. This lets one IR serve languages with and without exceptions.
"""

from uatformat._runtime.dialect.inputs import Inputs
from uatformat._runtime.dialect.streams import Streams
from uatformat._runtime.dialect.text import Text


class Context(Inputs, Text, Streams):
    """The state of reading or writing one payload."""
