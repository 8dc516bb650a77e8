"""Finds the program to run."""

import os
import shlex
import shutil
from pathlib import Path

from ._errors import CrosslinkError

_PACKAGE = Path(__file__).resolve().parent


def launcher() -> list[str]:
    """The start of a command line: CROSSLINK_COMMAND, else the wheel's jars, else the checkout's launcher."""
    named = os.environ.get("CROSSLINK_COMMAND", "").strip()
    if named:
        return [named] if os.path.isfile(named) else _words("CROSSLINK_COMMAND")
    jar = _PACKAGE / "jars" / "crosslink.jar"
    if jar.is_file():
        return [_java(), *_java_options(), "-jar", str(jar)]
    checkout = _PACKAGE.parent.parent.parent
    if (checkout / "pom.xml").is_file() and (checkout / "crosslink").is_file():
        return [str(checkout / "crosslink")]
    raise CrosslinkError("this copy of the package has no jars. Install its wheel, or set CROSSLINK_COMMAND.")


def environment() -> dict[str, str]:
    """This process's, with what the command needs to be supervised."""
    variables = dict(os.environ, CROSSLINK_SUPERVISED="1")
    # In the C locale, Java cannot read file names or arguments that are not ASCII.
    if (os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C") in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise CrosslinkError("cannot find java. Install Java 17 or later, or set JAVA_HOME to it.")
    return java


def _java_options() -> list[str]:
    """Those of the archive's launcher, which gives their reasons."""
    given = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))
    names_collector = any(word.startswith("-XX:+Use") and word.endswith("GC") for word in given.split())
    collector = [] if names_collector else ["-XX:+UseSerialGC"]
    return [*collector, "-XX:FreqInlineSize=100", "-XX:InlineSmallCode=1000", "-XX:-UsePerfData", *_words("JAVA_OPTS")]


def _words(variable: str) -> list[str]:
    """Splits at spaces outside quotes. Nothing is expanded."""
    words = shlex.shlex(os.environ.get(variable, ""), posix=True)
    words.whitespace_split = True
    words.commenters = words.escape = ""
    try:
        return list(words)
    except ValueError:
        raise CrosslinkError(f"{variable} has a quote that is not closed. Close it.") from None
