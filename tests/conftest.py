import compileall
import os
import sys

import pytest
from hypothesis import settings

import uatformat
from tests import outputs, support

pytest_plugins = ["tests.kits"]

# Many tests start the command. Without cached bytecode, each start would compile every module.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150
)
settings.load_profile("seeded")

SLOW_FOLDERS = tuple(
    f"tests/{name}/" for name in ("codegen", "compatibility", "integration", "unit/backend")
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.nodeid.startswith(SLOW_FOLDERS):
            item.add_marker("slow")


def pytest_sessionstart(session):
    # Some tests copy these folders, which fails if another worker is writing bytecode there.
    if session.config.getoption("numprocesses"):
        for package in ("codegen", "uatformat"):
            compileall.compile_dir(support.ROOT / package, quiet=2)


def _name(output):
    return type(output).__name__.lower()


@pytest.fixture(params=outputs.PARSERS, ids=_name)
def output(request):
    return request.param


@pytest.fixture(params=outputs.BUILDERS, ids=_name)
def builder(request):
    return request.param


@pytest.fixture(scope="session")
def captured():
    """The reports of all captures."""
    return [report for name in support.CAPTURES for report in uatformat.read(support.capture(name))]


@pytest.fixture(scope="session")
def demo():
    return list(uatformat.read(support.DEMO))
