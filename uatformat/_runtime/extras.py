"""Says which extra to install when an optional library is missing."""

from importlib.util import find_spec

from uatformat._runtime.errors import MissingExtraError

_LIBRARIES = {"columns": ["numpy"], "parquet": ["numpy", "pyarrow"], "plot": ["matplotlib"]}


def require(extra: str, purpose: str) -> None:
    if missing := [name for name in _LIBRARIES[extra] if find_spec(name) is None]:
        raise MissingExtraError(
            f"{purpose} needs the extra `{extra}` (uatformat[{extra}]): "
            f"pip install {' '.join(missing)}"
        )
