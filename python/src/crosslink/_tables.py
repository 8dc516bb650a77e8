"""Reads Crosslink's own tables, in which names stay text."""

from __future__ import annotations

import csv
import re
from collections.abc import Collection
from pathlib import Path

import pandas

from ._errors import CrosslinkError

_TEXT_COLUMNS = frozenset(
    ["from", "to", "type", "from_terminal", "to_terminal", "satellite", "group", "via", "relay", "status", "folder",
     "error", "reason", "chosen_stations", "meets", "non_dominated"])
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}

# Text that a spreadsheet would run is written behind an apostrophe.
_GUARD = re.compile(r"^'(?=['\s\u200b\ufeff]*[-=+@])")

# As a number is written, so that 007 and 1e3 are not.
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?")


def read_table(path: Path, labels: Collection[str] = ()) -> pandas.DataFrame:
    """The columns in `labels` are numbers only if each of their cells is one."""
    try:
        names = header(path)
        text = [name for name in names if name in _TEXT_COLUMNS or name in labels]
        table = pandas.read_csv(
            path, encoding="utf-8-sig", dtype={name: str if name in text else float for name in names},
            keep_default_na=False, na_values={name: [""] for name in names if name not in text},
            float_precision="round_trip")
    except (OSError, ValueError) as error:
        raise CrosslinkError(f"{path}: it is not as Crosslink wrote it ({error}). Run the plan again.") from None
    for name in text:
        table[name] = _typed(name, table[name].str.replace(_GUARD, "", regex=True), name in labels)
    for name in table.columns.intersection(["contacts", "steps", "proved", "terminals"]):
        if name not in text and table[name].notna().all():
            table[name] = table[name].astype(int)
    return table


def header(path: Path) -> list[str]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return next(csv.reader(file), [])


def _typed(name: str, cells: pandas.Series, is_label: bool) -> pandas.Series:
    if is_label:
        return pandas.to_numeric(cells) if name != "main" and cells.str.fullmatch(_NUMBER).all() else cells
    if name in ("relay", "meets", "non_dominated"):
        return cells.map(_TRUTHS).astype("boolean")
    if name in ("via", "chosen_stations"):
        return cells.map(lambda cell: tuple(next(csv.reader([cell], delimiter="|"))))
    return cells
