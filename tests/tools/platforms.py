"""Builds the C core for another platform, and runs the core tests there.

    python -m tests.tools.platforms armhf arm64 windows oldest

`oldest` and `oldest-wide` are this machine with the oldest declared version of each dependency.
The others need Debian 12 on x86-64, and `windows` also needs Maven. Everything is unpacked into a
cache folder, and nothing is installed on the host. docs/platforms.md says what is tested.
"""

import argparse
import filecmp
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
import zipfile
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PYPROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
EXTRAS = PYPROJECT["project"]["optional-dependencies"]
DEPENDENCIES = PYPROJECT["project"]["dependencies"]
TEST_TOOLS = ["hypothesis", "pytest", "pytest-xdist"]
PORTABLE = [*DEPENDENCIES, *EXTRAS["pcap"], *EXTRAS["parity"], *TEST_TOOLS]
PIP_INSTALL = ["-m", "pip", "install", "-q", "--disable-pip-version-check"]
PIP_INSTALL += ["--root-user-action=ignore"]

CORE_TESTS = [
    "tests/unit/test_platforms.py",
    "tests/conformance/test_table_j1.py",
    "tests/golden/test_adsb_tables.py",
    "tests/golden/test_parity.py",
    "tests/unit/backend/test_same_results.py::test_the_vectors",
]


def run(*command: object, **options) -> None:
    subprocess.run(list(map(str, command)), check=True, stdin=subprocess.DEVNULL, **options)


def unpack_debian(target: Path, packages: Iterable[str], architecture: str | None = None) -> None:
    """Unpack packages and their dependencies. For the host, leave out what is already installed."""
    state = target.with_name("apt")
    for name in ("lists", "archives"):
        (state / name / "partial").mkdir(parents=True)
    settings = {
        "Dir::State::Lists": state / "lists",
        "Dir::Cache": state,
        "Dir::Cache::Archives": state / "archives",
        "Dir::State::Extended_States": state / "extended_states",
        "Debug::NoLocking": "true",
        "Acquire::Retries": 3,
        "Acquire::Languages": "none",
        "Acquire::IndexTargets::deb::DEP-11::DefaultEnabled": "false",
        "APT::Sandbox::User": "root",
    }
    if architecture:
        (state / "status").touch()
        settings["Dir::State::Status"] = state / "status"
        settings["APT::Architecture"] = settings["APT::Architectures"] = architecture
    # The host's hooks would update the host's own caches.
    hooks = ("Pre-Invoke", "Post-Invoke", "Post-Invoke-Success")
    (state / "apt.conf").write_text("".join(f"#clear APT::Update::{hook};\n" for hook in hooks))
    apt = ["apt-get", "-qq", "-c", state / "apt.conf"]
    apt += [f"-o{name}={value}" for name, value in settings.items()]
    run(*apt, "update")
    run(*apt, "install", "--download-only", "--no-install-recommends", *packages)
    target.mkdir()
    for archive in sorted((state / "archives").glob("*.deb")):
        run("dpkg-deb", "-x", archive, target)
    shutil.rmtree(state)


def install_wheels(target: Path, version: str, tags: list[str], requirements: list[str]) -> None:
    options = ["--only-binary=:all:", "--no-compile", "--no-warn-conflicts"]
    options += [f"--python-version={version}", *(f"--platform={tag}" for tag in tags)]
    run(sys.executable, *PIP_INSTALL, *options, "--target", target, *requirements)


class Platform:
    tests = CORE_TESTS

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.tools, self.root = folder / "tools", folder / "root"
        self.site, self.tree = folder / "site", folder / "tree"
        self.environment = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("PYTHON", "PYTEST", "UATFORMAT_PURE"))
        }
        # With CI set, a core that does not load fails the tests instead of skipping them.
        self.environment |= {"CI": "true", "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}

    def set_up(self) -> None:
        """Download the platform into its empty folder."""
        raise NotImplementedError

    def build(self) -> None:
        """Build the C core in the copy of the source tree."""
        raise NotImplementedError

    def python(self, *arguments: object) -> None:
        raise NotImplementedError

    def compile_core(self, compiler: str, name: str, *options: object) -> None:
        libraries = f"{self.tools}/usr/lib/x86_64-linux-gnu"
        path = f"{self.tools}/usr/bin:{os.environ['PATH']}"
        backend = self.tree / "uatformat/_backend"
        run(
            *(compiler, "-shared", "-O2", "-Wall", "-ffp-contract=off", "-o", backend / name),
            *(f"-I{backend}", f"-I{self.tree}/uatformat/_generated/c"),
            *(*sorted(backend.glob("*.c")), *options),
            env=self.environment | {"PATH": path, "LD_LIBRARY_PATH": libraries},
        )


class Arm(Platform):
    """Debian 12's Python, NumPy and PyYAML under QEMU."""

    architecture: str
    triplet: str
    emulator: str
    machine: str

    def set_up(self) -> None:
        unpack_debian(self.tools, ["qemu-user", f"gcc-{self.triplet}"])
        packages = ["python3.11", "libpython3.11-dev", "python3-numpy", "python3-yaml", "libc6-dev"]
        unpack_debian(self.root, packages, self.architecture)
        tags = [f"manylinux{name}_{self.machine}" for name in ("2014", "_2_17", "_2_28", "_2_31")]
        wheels = [each for each in PORTABLE if not each.startswith("pyyaml")]
        install_wheels(self.site, "3.11", tags, wheels)
        # The host compiles bytecode many times faster than the emulator does.
        run(
            *(
                sys.executable,
                "-m",
                "compileall",
                "-qq",
                "-x",
                r"/(tests?|f2py|distutils|lib2to3)/",
            ),
            *(self.root / "usr/lib/python3.11", self.root / "usr/lib/python3", self.site),
        )

    def build(self) -> None:
        options = ["-fPIC", f"--sysroot={self.root}", f"-I{self.root}/usr/include/python3.11"]
        options += [f"-L{self.root}/{folder}/{self.triplet}" for folder in ("usr/lib", "lib")]
        self.compile_core(f"{self.triplet}-gcc", "_core.so", *options, "-l:libm.so.6")
        run(sys.executable, "-m", "compileall", "-qq", "uatformat", "codegen", cwd=self.tree)

    def python(self, *arguments: object) -> None:
        # This script is also `sys.executable`, so that child processes are emulated too.
        script = self.folder / "python"
        libraries = ":".join(
            f"{self.root}/{folder.format(self.triplet)}"
            for folder in ("lib/{}", "usr/lib/{}", "usr/lib/{}/blas", "usr/lib/{}/lapack")
        )
        command = [
            *("env", f"LD_LIBRARY_PATH={self.tools}/usr/lib/x86_64-linux-gnu"),
            *(f"PYTHONHOME={self.root}/usr", f"PYTHONPATH={self.tree}:{self.site}"),
            *(f"PATH={self.tools}/usr/bin:{os.environ['PATH']}", self.emulator, "-L", self.root),
            *("-E", f"LD_LIBRARY_PATH={libraries}", "-0", script, self.root / "usr/bin/python3.11"),
        ]
        script.write_text(f'#!/bin/sh\nexec {shlex.join(map(str, command))} "$@"\n')
        script.chmod(0o755)
        run(script, *arguments, cwd=self.tree, env=self.environment)


class Armhf(Arm):
    architecture, triplet, emulator, machine = "armhf", "arm-linux-gnueabihf", "qemu-arm", "armv7l"


class Arm64(Arm):
    architecture, triplet = "arm64", "aarch64-linux-gnu"
    emulator, machine = "qemu-aarch64", "aarch64"


class Windows(Platform):
    """CPython 3.12 for x86-64 Windows under Wine, with a core built by MinGW-w64."""

    def set_up(self) -> None:
        unpack_debian(self.tools, ["wine64", "gcc-mingw-w64-x86-64-win32", "libz-mingw-w64"])
        # Debian's wrapper script looks for the server only where it would be installed.
        if (server := self.tools / "usr/lib/wine/wineserver").exists():
            server.unlink()
            server.symlink_to("wineserver64")
        artifact = "-Dartifact=org.bytedeco:cpython:3.12.1-1.5.10:jar:windows-x86_64"
        run("mvn", "-q", "-B", "dependency:copy", artifact, "-DoutputDirectory=.", cwd=self.folder)
        with zipfile.ZipFile(next(self.folder.glob("*.jar"))) as jar:
            jar.extractall(self.folder)
        (self.folder / "org/bytedeco/cpython/windows-x86_64").rename(self.root)
        # `platform` would use this module, which does not work under Wine.
        (self.root / "lib/_wmi.pyd").unlink()
        wheels = [*PORTABLE, *EXTRAS["columns"], "colorama"]
        # Later versions of NumPy call functions of the C library that Wine 8 lacks.
        install_wheels(self.site, "3.12", ["win_amd64"], [*wheels, "numpy<2"])
        zlib = self._unpacked_or_installed("usr/x86_64-w64-mingw32/lib/zlib1.dll")
        shutil.copy(zlib, self.root)
        # Wine needs it too. Debian's installation script adds it, marked as one of Wine's own.
        if (libraries := self.tools / "usr/lib/x86_64-linux-gnu/wine/x86_64-windows").exists():
            data = bytearray(zlib.read_bytes())
            data[64:96] = b"Wine builtin DLL".ljust(32, b"\0")
            (libraries / zlib.name).write_bytes(data)

    def _unpacked_or_installed(self, path: str) -> Path:
        return self.tools / path if (self.tools / path).exists() else Path("/", path)

    def build(self) -> None:
        options = [f"-I{self.root}/include", self.root / "python312.dll"]
        self.compile_core("x86_64-w64-mingw32-gcc-win32", "_core.pyd", *options)

    def python(self, *arguments: object) -> None:
        prefix = self.folder / "wine"
        server = self._unpacked_or_installed("usr/lib/wine/wineserver64")
        environment = self.environment | {
            "LD_LIBRARY_PATH": f"{self.tools}/usr/lib/x86_64-linux-gnu",
            "WINEPREFIX": str(prefix),
            "WINESERVER": str(server),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
            "PYTHONPATH": f"Z:{self.tree};Z:{self.site}",
            # Wine maps this name to a local folder.
            "UATFORMAT_TEST_SHARE": r"\\server\share",
        }
        wine = self._unpacked_or_installed("usr/lib/wine/wine64")
        if not prefix.exists():
            run(wine, "wineboot", env=environment)
        (prefix / "dosdevices/unc/server/share").mkdir(parents=True, exist_ok=True)
        # Python under Wine cannot use inherited files as its standard streams.
        command = list(map(str, [wine, self.root / "python.exe", *arguments]))
        pipes = {"input": b"", "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        done = subprocess.run(command, cwd=self.tree, env=environment, **pipes)
        print(done.stdout.decode(errors="replace"), end="", flush=True)
        done.check_returncode()


def oldest_pins() -> list[str]:
    """Return a pin to the declared minimum of each dependency for building and for running."""
    declared = [*PYPROJECT["build-system"]["requires"], *DEPENDENCIES]
    for extra in EXTRAS.keys() - {"test", "dev"}:
        declared += [each for each in EXTRAS[extra] if not each.startswith("uatformat")]
    if unbounded := [each for each in declared if ">=" not in each.partition(";")[0]]:
        raise SystemExit(f"pyproject.toml declares no minimum for {', '.join(unbounded)}")
    return sorted(re.sub(">=", "==", each, count=1) for each in declared)


class Oldest(Platform):
    """This machine's Python, which must be 3.11, with the oldest declared dependencies."""

    tests = (*CORE_TESTS, "tests/integration/test_extras.py")
    test_tools = TEST_TOOLS

    def set_up(self) -> None:
        run(sys.executable, "-m", "venv", self.root)
        options = ["--no-compile", "--prefer-binary"]
        run(self.root / "bin/python", *PIP_INSTALL, *options, *oldest_pins(), *self.test_tools)

    def build(self) -> None:
        # The build tools are under test here, and the speed of the core is not.
        self.environment |= {"CFLAGS": "-O0", "PYTHONPATH": str(self.tree)}
        self.python("-m", "hatchling", "build", "-t", "wheel")
        with zipfile.ZipFile(next(self.tree.glob("dist/*.whl"))) as wheel:
            wheel.extractall(self.tree, [name for name in wheel.namelist() if name.endswith(".so")])

    def python(self, *arguments: object) -> None:
        run(self.root / "bin/python", *arguments, cwd=self.tree, env=self.environment)


class OldestWide(Oldest):
    """Adds the main tests of each dependency, and the other programs that those tests need."""

    tests = (
        *Oldest.tests,
        "tests/codegen/test_spec.py",
        "tests/conformance/test_vectors.py",
        "tests/golden",
        "tests/unit/columns",
        "tests/unit/formats/pcap",
        "tests/unit/formats/records/test_parquet.py",
        "tests/unit/formats/records/test_parquet_types.py",
        "tests/unit/io/test_systems.py",
        "tests/unit/views/test_maps.py",
        "tests/unit/weather/test_grids.py",
    )
    test_tools = (*TEST_TOOLS, "duckdb", "jsonschema", "pandas", "polars", "rasterio")


PLATFORMS = {
    "armhf": Armhf,
    "arm64": Arm64,
    "windows": Windows,
    "oldest": Oldest,
    "oldest-wide": OldestWide,
}


def prepare(platform: Platform) -> None:
    """Set up the platform unless the cache is complete and current, and copy the sources."""
    recipe = Path(__file__).read_bytes() + (ROOT / "pyproject.toml").read_bytes()
    marker = platform.folder / f"ready-{hashlib.sha256(recipe).hexdigest()[:16]}"
    if not marker.exists():
        shutil.rmtree(platform.folder, ignore_errors=True)
        platform.folder.mkdir(parents=True)
        platform.set_up()
        marker.touch()
    shutil.rmtree(platform.tree, ignore_errors=True)
    ignored = shutil.ignore_patterns("__pycache__", "*.so", "*.pyd")
    for name in ("codegen", "docs", "schema", "tests", "uatformat"):
        shutil.copytree(ROOT / name, platform.tree / name, ignore=ignored)
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, platform.tree)


def compare_with_host(platform: Platform) -> None:
    """Compare the outputs of the platform's C core with those of the host's pure Python."""
    program = ("-m", "tests.tools.platform_outputs")
    pure = platform.environment | {"UATFORMAT_PURE": "1"}
    run(sys.executable, *program, "expected", cwd=platform.tree, env=pure)
    platform.python(*program, "found")
    expected, found = platform.tree / "expected", platform.tree / "found"
    names = sorted({*os.listdir(expected), *os.listdir(found)})
    same, different, missing = filecmp.cmpfiles(expected, found, names, shallow=False)
    if different or missing:
        raise SystemExit(f"{found} differs from {expected} in {', '.join(different + missing)}")
    print(f"{len(same)} files are identical to the host's", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("platforms", nargs="+", choices=PLATFORMS)
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "uatformat-platforms")
    parser.add_argument("--cache", type=Path, default=cache, help="default: %(default)s")
    parser.add_argument("--tests", nargs="+", help="run these tests instead of the core tests")
    arguments = parser.parse_args()
    for name in arguments.platforms:
        print(f"Platform: {name}", flush=True)
        platform = PLATFORMS[name](arguments.cache.resolve() / name)
        try:
            prepare(platform)
            platform.build()
            tests = arguments.tests or platform.tests
            platform.python("-m", "pytest", "-q", "-p", "xdist.plugin", "--basetemp=temp", *tests)
            compare_with_host(platform)
        except subprocess.CalledProcessError as error:
            raise SystemExit(f"{name}: {error}") from None


if __name__ == "__main__":
    main()
