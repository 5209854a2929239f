"""Puts the jars into the package. In a checkout, Maven builds them first."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).resolve().parent
POM = HERE / "pom.xml"

sys.path.insert(0, str(HERE))
from cubeandconquer._locate import java_files  # noqa: E402


def version() -> str:
    if POM.is_file():
        ours = re.search(r"<version>(.*?)</version>", POM.read_text())[1]
    else:
        ours = next(HERE.parent.glob("lib/ccc-api-*.jar")).stem.removeprefix("ccc-api-")
    return ours.replace("-SNAPSHOT", ".dev0")


def build_jars() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("error: a checkout is built with Maven: install it and a JDK, 17 or later")
    # With -Dlauncher, unchecked classes get folders of their own.
    flags = ["--batch-mode", "--quiet", "-Dquick", "-Dlauncher", "-Dmaven.test.skip"]
    if subprocess.run([maven, *flags, "-pl", ":ccc-python", "-am", "package"], cwd=HERE.parent.parent).returncode:
        sys.exit("error: Maven could not build the jars")


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        if POM.is_file():
            build_jars()
        jars, options = java_files(HERE / "cubeandconquer", "target/launcher")
        folder = Path(self.build_lib, "cubeandconquer", "lib")
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for file in [*jars, options]:
            shutil.copyfile(file, folder / file.name)


setup(version=version(), cmdclass={"build_py": BuildWithJars})
