"""What concerns the whole process: signals, forks, and finding Java and the jars."""

import os
import re
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from formulas import endless

from cubeandconquer import Solver, SolverError, _locate, solve

PROJECT = Path(__file__).resolve().parent.parent


def run(script, **variables):
    environment = {**os.environ, "PYTHONPATH": str(PROJECT), **variables}
    return subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True, timeout=300)


def until_ctrl_c(search):
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))

    def interrupted_search():
        timer.start()
        search()

    try:
        with pytest.raises(KeyboardInterrupt):
            interrupted_search()
    finally:
        signal.signal(signal.SIGINT, earlier)


def test_ctrl_c_leaves_the_solver_usable():
    solver = Solver(endless())
    for _ in range(2):
        until_ctrl_c(solver.solve)
        assert solver.get_status() is None
        assert solver.solve([1, -1]) is False


def test_ctrl_c_ends_the_engine_and_its_threads():
    import jpype

    clauses = endless()
    assert solve([[1]])
    until_ctrl_c(lambda: solve(clauses))
    threads = jpype.JClass("java.lang.Thread").getAllStackTraces().keySet()
    assert not [name for thread in threads if (name := str(thread.getName())).startswith("ccc")]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="no fork here")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_forked_process_is_refused_and_does_not_hang():
    Solver()
    child = os.fork()
    if child == 0:
        try:
            Solver()
        except SolverError as refusal:
            os._exit(7 if "spawn" in str(refusal) else 1)
        finally:
            os._exit(1)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 7


@pytest.mark.parametrize("version", [None, "1.8.0_402", "11.0.2"])
def test_a_missing_or_old_java_gets_one_line(version, tmp_path, monkeypatch):
    if version:
        (tmp_path / "lib/server").mkdir(parents=True)
        (tmp_path / "lib/server/libjvm.so").touch()
        (tmp_path / "release").write_text(f'JAVA_VERSION="{version}"\n')
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(SolverError, match=r"^found no Java 17 or later.*install one.*$"):
        _locate.jvm_library()


def test_missing_jars_get_one_line(tmp_path):
    with pytest.raises(SolverError, match="found no jars"):
        _locate.java_files(tmp_path / "a/b/c")


def test_the_users_options_win_and_memory_ends_in_a_memory_error():
    script = """
import cubeandconquer
try:
    cubeandconquer.Solver().add_atmost(range(1, 200_000), 100_000)
except MemoryError as error:
    print(error, cubeandconquer.Solver([[1]]).solve())
"""
    ran = run(script, JAVA_OPTS="-Xmx32m -XX:+UseSerialGC")
    assert re.fullmatch(r"the solver is out of memory.* True\n", ran.stdout), ran.stderr


def test_it_joins_a_jvm_that_is_running():
    script = """
import cubeandconquer, jpype, pathlib
from cubeandconquer._locate import jpype_jars, jvm_library
jpype.startJVM(str(jvm_library()), classpath=[str(jar) for jar in jpype_jars(pathlib.Path(jpype.__file__))])
print(cubeandconquer.Solver([[1]]).solve(), cubeandconquer.count([[1, 2]]))
"""
    ran = run(script)
    assert ran.stdout == "True 3\n", ran.stderr
