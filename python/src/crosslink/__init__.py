"""Plans which links a satellite network runs, and when. All planning is done by the Java command."""

from ._api import evaluate, load, plan, sweep
from ._errors import CrosslinkError, CrosslinkWarning, Interrupted
from ._results import Result, Study

__all__ = ["CrosslinkError", "CrosslinkWarning", "Interrupted", "Result", "Study", "evaluate", "load", "plan", "sweep"]
