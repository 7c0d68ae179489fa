"""The folders of the releases, and the comparison of their records with today's."""

from pathlib import Path

HERE = Path(__file__).parent
RELEASES = sorted(HERE.glob("version_*"))
VERSION_2 = HERE / "version_2"
DIALECTS = sorted((VERSION_2 / "dialects").glob("*.ksy"))


def assert_starts_with(old, new, path):
    """All that was there has its value and its place. What is new comes after it."""
    if isinstance(old, dict):
        assert list(new)[: len(old)] == list(old), path
        for key, value in old.items():
            assert_starts_with(value, new[key], f"{path}.{key}")
    elif isinstance(old, list):
        for index, pair in enumerate(zip(old, new, strict=True)):
            assert_starts_with(*pair, f"{path}[{index}]")
    else:
        assert (type(new), new) == (type(old), old), path
