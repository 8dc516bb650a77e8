"""Runs the command, follows its progress, and stops it."""

from __future__ import annotations

import queue
import re
import subprocess
import sys
import tempfile
import threading
from dataclasses import dataclass, field
from typing import IO, Callable

from ._errors import CrosslinkError
from ._launcher import environment, launcher
from ._progress import Progress, ProgressLine

DONE = 0
PLAN_NOT_LEGAL = 1

_PROGRESS = re.compile(r"progress: (\d+)% (.*)")

# On Windows, a wait without an end does not hear Ctrl-C.
_POLL_SECONDS = 0.2


@dataclass
class Outcome:
    """How a command ended, and what it printed."""

    status: int = DONE
    out: str = ""
    warnings: list[str] = field(default_factory=list)
    other_lines: list[str] = field(default_factory=list)
    was_interrupted: bool = False

    def error(self) -> str:
        """The command's own message; failing that, whatever Java or the launcher said."""
        text = "\n".join(self.other_lines)
        if "UnsupportedClassVersionError" in text:
            return "this Java is too old. Install Java 17 or later, or set JAVA_HOME to it."
        own = re.search(r"^error: (.*)", text, re.MULTILINE | re.DOTALL)
        return own[1] if own else f"the command ended with status {self.status}. {text} {self.out}".strip()


def run(arguments: list[str], progress: Progress) -> Outcome:
    """At a first interrupt the command wraps up and writes what it has. A second one kills it."""
    line = ProgressLine()
    listener: Callable[[str, int], None] = _ignore
    if callable(progress):
        listener = progress
    elif progress:
        listener = line
    outcome = Outcome()
    with tempfile.TemporaryFile() as out:
        process = _start([*launcher(), *arguments], out)
        assert process.stdin is not None and process.stderr is not None
        lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        try:
            threading.Thread(target=_pass_on, args=(process.stderr, lines), daemon=True).start()
            try:
                _follow(lines, outcome, listener)
            except KeyboardInterrupt:
                outcome.was_interrupted = True
                process.stdin.close()
                _follow(lines, outcome, _ignore)
            outcome.status = process.wait()
        finally:
            process.stdin.close()
            process.kill()
            process.wait()
            line.erase()
        out.seek(0)
        outcome.out = out.read().decode("utf-8", "replace")
    return outcome


def _ignore(phase: str, percent: int) -> None:
    """Hears progress that nobody is to see."""


def _start(command: list[str], out: IO[bytes]) -> subprocess.Popen[bytes]:
    """In a group of its own, so that it hears of Ctrl-C only through this process."""
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP
    try:
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=out, stderr=subprocess.PIPE, env=environment(),
                                start_new_session=True, creationflags=flags)
    except OSError as error:
        raise CrosslinkError(f"cannot run {command[0]}: {error.strerror}. Check CROSSLINK_COMMAND and Java.") from None
    except ValueError as error:
        raise CrosslinkError(f"an argument cannot be passed on: {error}. Remove that character.") from None


def _pass_on(stream: IO[bytes], lines: queue.SimpleQueue[bytes]) -> None:
    """An empty line is the end."""
    with stream:
        for line in stream:
            lines.put(line)
    lines.put(b"")


def _follow(lines: queue.SimpleQueue[bytes], outcome: Outcome, listener: Callable[[str, int], None]) -> None:
    while True:
        try:
            raw = lines.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            continue
        if not raw:
            # An interrupt may come just now, and the next call must find the end too.
            lines.put(raw)
            return
        line = raw.decode("utf-8", "replace").rstrip("\r\n")
        progress = _PROGRESS.fullmatch(line)
        if progress:
            listener(progress[2], int(progress[1]))
        elif line.startswith("warning: "):
            outcome.warnings.append(line.removeprefix("warning: "))
        else:
            outcome.other_lines.append(line)
