"""Puts Crosslink's jars into the wheel, and into the source archive. Building them takes Java and Maven."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent


def bundle(package: Path) -> None:
    """Builds the jars into a copy of the package, unless this is a source archive, which has them."""
    if (HERE / "src/crosslink/jars").is_dir():
        return
    maven = shutil.which("mvn")
    if maven is None or not (CHECKOUT / "pom.xml").is_file():
        raise SystemExit("error: building this package takes a whole checkout, Java 17 and Maven 3.8 or later.")
    subprocess.run([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "core", "-am", "package"],
                   cwd=CHECKOUT, check=True)
    jars = package / "jars"
    shutil.rmtree(jars, ignore_errors=True)
    jars.mkdir(parents=True)
    built = CHECKOUT / "core/target/quick/dist/crosslink/lib"
    for file in [*built.glob("*.jar"), CHECKOUT / "LICENSE", CHECKOUT / "NOTICE"]:
        shutil.copy(file, jars)


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        # An editable install runs the checkout's own launcher.
        if not self.editable_mode:
            bundle(Path(self.build_lib, "crosslink"))


class ArchiveWithJars(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        bundle(Path(base_dir, "src/crosslink"))


setup(cmdclass={"build_py": BuildWithJars, "sdist": ArchiveWithJars})
