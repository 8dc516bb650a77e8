"""Shows how far long work has come."""

import sys
import time
from typing import Callable, Union

Progress = Union[bool, Callable[[str, int], None]]


class ProgressLine:
    """One line on standard error that is redrawn in a terminal or notebook. In a log, it is a line now and then."""

    _QUIET_SECONDS = 1.0
    _WIDTH = 60

    def __init__(self) -> None:
        self._redraws = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._started = time.monotonic()
        self._due = self._started + self._QUIET_SECONDS
        self._is_shown = False

    def __call__(self, phase: str, percent: int) -> None:
        now = time.monotonic()
        if now < self._due:
            return
        self._due = now + (0.2 if self._redraws else 10)
        self._is_shown = True
        minutes, seconds = divmod(int(now - self._started), 60)
        line = f"{phase:<20} {percent:3d}% [{'=' * (percent // 5):<20}] {minutes}:{seconds:02d}"
        print("\r" + line if self._redraws else line, end="" if self._redraws else "\n", file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._is_shown and self._redraws:
            print("\r" + " " * self._WIDTH + "\r", end="", file=sys.stderr, flush=True)
