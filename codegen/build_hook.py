"""Builds the C core during installation. If the build fails, the package installs without it."""

import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from setuptools import Distribution, Extension

_PACKAGE = "uatformat/_backend"


class CoreHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        try:
            built = build_core(Path(self.root), Path(self._folder.name))
        except Exception as error:
            self.app.display_warning(f"uatformat will run as pure Python, with no C core: {error}")
            return
        if version == "editable":
            # A running program may have the old file open, so it must not be overwritten.
            (target := Path(self.root, _PACKAGE, built.name)).unlink(missing_ok=True)
            shutil.copy(built, target)
        else:
            build_data["force_include"][str(built)] = f"{_PACKAGE}/{built.name}"
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def build_core(root: Path, out: Path) -> Path:
    """Compile the C core, honouring the variables CC, CFLAGS and LDFLAGS."""
    # A fused multiply-add would round differently from Python.
    flags = (
        ["/std:c11"] if sys.platform == "win32" else ["-ffp-contract=off", "-fvisibility=hidden"]
    )
    extension = Extension(
        "_core",
        sorted(map(str, (root / _PACKAGE).glob("*.c"))),
        include_dirs=[str(root / _PACKAGE), str(root / "uatformat/_generated/c")],
        extra_compile_args=flags,
        libraries=[] if sys.platform == "win32" else ["m"],
    )
    command: Any = Distribution({"ext_modules": [extension]}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(out)
    command.ensure_finalized()
    command.run()
    return Path(command.get_ext_fullpath("_core"))
