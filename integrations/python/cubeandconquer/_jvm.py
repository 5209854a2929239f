"""Starts the one JVM, and carries numbers and errors across."""

from __future__ import annotations

import functools
import os
import re
import threading
from array import array
from collections.abc import Callable, Iterable
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from . import _locate
from ._errors import SolverError

_starting = threading.Lock()

#: The process that has the JVM. A forked one has a copy without its threads, which would hang.
_owner: int | None = None


def new(name: str, *arguments: Any) -> Any:
    """Makes an object of the Java side."""
    return call(_java_class(name), *arguments)


def call(method: Any, *arguments: Any) -> Any:
    """Calls Java, and raises Python's own exceptions."""
    if os.getpid() != _owner:
        raise SolverError("Java does not survive a fork: use multiprocessing's start method 'spawn' or 'forkserver'")
    try:
        return method(*arguments)
    except _jpype().JException as thrown:
        raise _translated(thrown) from None


def runnable(function: Callable[[], None]) -> Any:
    """Returns a function that Java can call."""
    # With dict=, JPype would look the function up by Python code, and swallow a KeyboardInterrupt raised there.
    return _jpype().JProxy("java.lang.Runnable", inst=SimpleNamespace(run=function))


def to_java(numbers: Iterable[int]) -> Any:
    """Copies literals into a Java array at once."""
    try:
        packed = array("i", numbers if isinstance(numbers, (list, array)) else list(numbers))
    except OverflowError:
        raise ValueError("a literal is too large") from None
    return call(_int_array(), packed or 0)


def longs_to_java(numbers: list[int]) -> Any:
    """Copies weights into a Java array at once."""
    try:
        packed = array("q", numbers)
    except OverflowError:
        raise OverflowError("a weight may be at most 2**63 - 1") from None
    return call(_jpype().JArray(_jpype().JLong), packed or 0)


def from_java(numbers: Any) -> list[int]:
    """Copies a Java array of literals at once."""
    return array("i", bytes(memoryview(numbers))).tolist() if len(numbers) else []


def flatten(clauses: Iterable[Iterable[int]]) -> tuple[Any, int]:
    """Returns one Java array with a 0 after each clause, and the number of clauses."""
    flat: list[int] = []
    count = 0
    for clause in clauses:
        flat.extend(clause)
        flat.append(0)
        count += 1
    return to_java(flat), count


@functools.cache
def _java_class(name: str) -> Any:
    return _jpype().JClass("org.cubeandconquer.python." + name)


@functools.cache
def _int_array() -> Any:
    return _jpype().JArray(_jpype().JInt)


@functools.cache
def _jpype() -> Any:
    """Returns JPype, with a JVM that has our jars."""
    global _owner
    try:
        import jpype
    except ImportError:
        raise SolverError("found no JPype: install pip's or conda-forge's jpype1, or Debian's python3-jpype") from None
    with _starting:
        jars, options = _locate.java_files()
        if jpype.isJVMStarted():
            for jar in jars:
                jpype.addClassPath(jar)
        else:
            jars += _locate.jpype_jars(Path(jpype.__file__))
            class_path = [*map(str, jars), *filter(None, jpype.getClassPath().split(os.pathsep))]
            jpype.startJVM(str(_locate.jvm_library()), *_options(options), classpath=class_path)
        _owner = os.getpid()
    return jpype


def _options(file: Path) -> list[str]:
    """Returns the options of the ccc command, and then the user's."""
    ours = [line for line in file.read_text().splitlines() if line.startswith("-")]
    theirs = os.environ.get("JAVA_OPTS", "").split()
    all_theirs = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"))
    if re.search(r"-XX:\+Use\w+GC\b", all_theirs):
        # With two collectors, the JVM would end the process.
        ours.remove("-XX:+UseParallelGC")
    # -Xrs leaves the signals to Python.
    return [*ours, "-Xrs", *theirs]


def _translated(thrown: Any) -> Exception:
    java_class = _jpype().JClass
    message = str(thrown.getMessage())
    if isinstance(thrown, java_class("java.lang.OutOfMemoryError")):
        return MemoryError("the solver is out of memory: allow it more, as by JAVA_OPTS=-Xmx16g")
    if isinstance(thrown, java_class("java.lang.IllegalArgumentException")):
        return ValueError(message)
    if isinstance(thrown, java_class("java.lang.ArithmeticException")):
        return OverflowError(message)
    return SolverError(
        message if isinstance(thrown, java_class("org.cubeandconquer.api.SolverException")) else str(thrown)
    )
