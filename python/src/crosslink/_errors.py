"""What the package raises."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._results import Result


class CrosslinkError(Exception):
    """Bad input, or anything else that stopped the command. The message is the command's own."""


class CrosslinkWarning(UserWarning):
    """A warning of the command."""


class Interrupted(KeyboardInterrupt):
    """The work was interrupted, and has stopped. `result` is the best legal plan so far, if there was one."""

    def __init__(self, message: str, result: Result | None = None) -> None:
        super().__init__(message)
        self.result = result
