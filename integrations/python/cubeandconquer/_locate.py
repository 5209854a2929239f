"""Finds Java, and the jars."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from ._errors import SolverError

_PACKAGE = Path(__file__).resolve().parent
_LEAST_JAVA = 17
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_BRIDGE = "ccc-python.jar"
_OPTIONS = "jvm.options"


def java_files(package: Path = _PACKAGE, build: str = "target") -> tuple[list[Path], Path]:
    """Returns the jars and the file of the JVM's options.

    :param build: the folder in which Maven has built them, if the package is in a checkout
    """
    project = package.parent
    installed = (package / "lib", package / "lib", package / "lib")
    archive = (project, project.parent / "lib", project.parent / "lib")
    checkout = (project / build, project / build / "lib", project.parent.parent / "ccc-cli/src/dist/lib")
    for bridge, libraries, options in (installed, archive, checkout):
        if (bridge / _BRIDGE).is_file() and (options / _OPTIONS).is_file():
            return sorted({bridge / _BRIDGE, *libraries.glob("*.jar")}), options / _OPTIONS
    raise SolverError(f"found no jars of CCC near {package}: install it with pip, or run 'mvn package' in the checkout")


def jpype_jars(module: Path) -> list[Path]:
    """Returns the jar that Debian's JPype needs on the class path, and does not find by itself."""
    jar = Path("/usr/share/java/org.jpype.jar")
    return [jar] if module.is_relative_to("/usr/lib/python3/dist-packages") and jar.is_file() else []


def jvm_library() -> Path:
    """Returns the JVM of JAVA_HOME or, if that is not set, the first one that is new enough."""
    named = os.environ.get("JAVA_HOME")
    for home in [Path(named)] if named else _homes():
        for library in _LIBRARIES:
            if (home / library).is_file() and _is_new_enough(home):
                return home / library
    place = f" in JAVA_HOME, {named}" if named else ""
    raise SolverError(
        f"found no Java {_LEAST_JAVA} or later{place}: install one, such as Debian's default-jre-headless or "
        "conda-forge's openjdk, or point JAVA_HOME at it"
    )


def _homes() -> Iterator[Path]:
    java = shutil.which("java")
    if java:
        yield Path(java).resolve().parent.parent
    # On macOS and Windows, the java on the PATH is only a stub, and JPype knows where to look.
    import jpype

    try:
        yield from list(Path(jpype.getDefaultJVMPath()).parents)[:3]
    except Exception:  # Each platform's search fails in its own way.
        return


def _is_new_enough(home: Path) -> bool:
    release = home / "release"
    version = re.search(r'JAVA_VERSION="(\d+)', release.read_text(errors="replace") if release.is_file() else "")
    return version is None or int(version[1]) >= _LEAST_JAVA
