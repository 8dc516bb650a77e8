"""The commands, as functions."""

from __future__ import annotations

import json
import re
import shutil
import tempfile
import warnings
import weakref
from pathlib import Path

import pandas

from . import _command, _inputs
from ._errors import CrosslinkError, CrosslinkWarning, Interrupted
from ._inputs import PathLike, Source
from ._progress import Progress
from ._results import Result, Study

_WHERE = re.compile(r"^Results +(.*)\n?", re.MULTILINE)


def plan(scenario: Source | None = None, *, out: PathLike | None = None, routes: bool = True,
         progress: Progress = True, **options: object) -> Result:
    """Plans a scenario, given as a path or a dict.

    `options` are those of `crosslink plan`, as in `duration="2h"` or `max_acquisitions={"cross": 1.25}`.
    Without `out`, the results lie in a temporary folder. `routes=False` saves time and disk in a large network.
    `progress` is True, False, or a function of the phase and its percent.
    """
    call = _Call(out)
    outcome = call.run("plan", {"routes": routes, **options}, call.scenario(scenario), progress)
    # An interrupted search leaves earlier results as they are, and says where it has put its own.
    where = _WHERE.search(outcome.out)
    result = Result(Path(where[1].rstrip("\r")), call.text(outcome), call) if where else None
    if outcome.was_interrupted:
        raise Interrupted("the search was stopped" + ("; .result is its best plan" if result else ""), result)
    if result is None:
        raise CrosslinkError(outcome.error())
    return result


def evaluate(scenario: Source | None = None, plan: PathLike | Result | pandas.DataFrame | None = None, *,
             out: PathLike | None = None, routes: bool = True, progress: Progress = True, **options: object) -> Result:
    """Checks and scores a plan: a result, its folder, a plan.csv, or a table like `Result.contacts`.

    `options` are those of `crosslink evaluate`. A plan that is not legal is no error: see `summary["legal"]`.
    """
    call = _Call(out)
    if isinstance(plan, Result):
        plan = plan.folder
    elif isinstance(plan, pandas.DataFrame):
        plan.to_csv(call.scratch / "plan.csv", index=False)
        plan = call.scratch / "plan.csv"
    given = {"plan": plan, "routes": call.out / "routes.csv" if routes else None, **options}
    outcome = call.run("evaluate", given, call.scenario(scenario), progress)
    if outcome.was_interrupted:
        raise Interrupted("the evaluation was stopped")
    if outcome.status == _command.DONE:
        return Result(call.out, owner=call)
    return Result(call.scratch, "\n".join(outcome.other_lines), call, json.loads(outcome.out))


def sweep(study: Source, *, out: PathLike | None = None, progress: Progress = True, **options: object) -> Study:
    """Runs a study, given as a path or a dict, whose `scenario` may be a dict too.

    `options` are those of `crosslink sweep`, as in `cheapest=True`. With the same `out`, it does only what is left.
    """
    call = _Call(out, keeps_inputs=True)
    outcome = call.run("sweep", options, [call.files.study(study)], progress)
    if outcome.was_interrupted:
        raise Interrupted("the study was stopped" + ("; the same call does the rest" if out else ""))
    return Study(call.out, call.text(outcome), call)


def load(folder: PathLike) -> Result | Study:
    """Opens what `plan` or `sweep` wrote, from here or from the command."""
    path = Path(folder).absolute()
    if (path / "summary.json").is_file():
        return Result(path)
    if (path / "results.csv").is_file():
        return Study(path)
    raise CrosslinkError(f"{folder} has no summary.json or results.csv. Give the folder that was named as `out`.")


class _Call:
    """One run of the command. Its temporary folder lasts as long as it does."""

    def __init__(self, out: PathLike | None, keeps_inputs: bool = False) -> None:
        self.scratch = Path(tempfile.mkdtemp(prefix="crosslink-"))
        weakref.finalize(self, shutil.rmtree, self.scratch, ignore_errors=True)
        self.out = self.scratch / "out" if out is None else Path(out).absolute()
        self._names_out = out is not None
        # A study knows its earlier runs by its files' paths, which must therefore be the same each time.
        self.files = _inputs.Files((self.out if keeps_inputs else self.scratch) / ".inputs")

    def scenario(self, source: Source | None) -> list[str]:
        """None if the options name tables instead."""
        return [] if source is None else [self.files.scenario(source)]

    def run(self, command: str, options: dict[str, object], paths: list[str], progress: Progress) -> _command.Outcome:
        outcome = _command.run([command, f"--out={self.out}", *_inputs.options(options), "--", *paths], progress)
        if outcome.was_interrupted:
            return outcome
        for warning in outcome.warnings:
            warnings.warn(self.files.in_own_terms(warning), CrosslinkWarning, stacklevel=3)
        # Java exits with 1 too if it cannot start.
        is_verdict = outcome.status == _command.PLAN_NOT_LEGAL and outcome.out.startswith("{")
        if outcome.status != _command.DONE and not is_verdict:
            raise CrosslinkError(self.files.in_own_terms(outcome.error()))
        return outcome

    def text(self, outcome: _command.Outcome) -> str:
        return (outcome.out if self._names_out else _WHERE.sub("", outcome.out)).rstrip()
