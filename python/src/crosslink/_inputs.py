"""Turns Python's values into the command's options and files."""

from __future__ import annotations

import datetime
import json
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Union

import pandas

from ._errors import CrosslinkError

PathLike = Union[str, "os.PathLike[str]"]
Source = Union[PathLike, Mapping[str, Any]]


def options(given: Mapping[str, object]) -> list[str]:
    """`max_acquisitions={"cross": 1.25}` is `--max-acquisitions=cross=1.25`. None and False leave an option out."""
    words = []
    for name, typed in given.items():
        value = _plain(typed)
        if value is not None and value is not False:
            words.append("--" + name.replace("_", "-") + ("" if value is True else "=" + _option_text(value)))
    return words


def _option_text(value: object) -> str:
    if isinstance(value, dict):
        return ",".join(f"{key}={_option_text(each)}" for key, each in value.items())
    return ",".join(map(_option_text, value)) if isinstance(value, list) else str(value)


def _plain(value: Any) -> object:
    """In the types that JSON has."""
    if isinstance(value, pandas.DataFrame):
        return [_plain(row.dropna().to_dict()) for _, row in value.astype(object).iterrows()]
    if isinstance(value, Mapping):
        return _plain_keys(value)
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds():.3f}".rstrip("0").rstrip(".") + "s"
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return _plain(value.tolist())
    if isinstance(value, float) and value == float("inf"):
        return "unlimited"
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, Iterable) and not isinstance(value, (bytes, set, frozenset)):
        return [_plain(each) for each in value]
    raise CrosslinkError(f"a {type(value).__name__} cannot be passed on. Use text, a number, a list or a dict.")


class Files:
    """The files that stand for dicts. JSON is YAML too, and leaves no doubt of what is text."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._lines_by_path: dict[str, list[str]] = {}

    def scenario(self, source: Source, name: str = "scenario") -> str:
        """Its path. Those within a dict start from the working directory."""
        if not isinstance(source, Mapping):
            if not isinstance(source, (str, os.PathLike)):
                raise CrosslinkError(f"the {name} is a {type(source).__name__}. Give a path or a dict.")
            return os.fspath(source)
        text = json.dumps({"paths_from": os.getcwd(), **_plain_keys(source)}, indent=1)
        path = self._folder / f"{name}.yaml"
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        except OSError as error:
            raise CrosslinkError(f"cannot write {path}: {error.strerror}. Choose another folder.") from None
        self._lines_by_path[str(path)] = text.splitlines()
        return str(path)

    def study(self, source: Source) -> str:
        """Its scenarios may be dicts too."""
        if not isinstance(source, Mapping) or "scenario" not in source:
            return self.scenario(source, "study")
        given = source["scenario"]
        each = given if isinstance(given, (list, tuple)) else [given]
        names = ["scenario"] if len(each) == 1 else [f"scenario-{i + 1}" for i in range(len(each))]
        return self.scenario({**source, "scenario": list(map(self.scenario, each, names))}, "study")

    def in_own_terms(self, message: str) -> str:
        """A message that names a line of one of these files quotes it instead, since the user has never seen them."""
        for path, lines in self._lines_by_path.items():
            def quoted(place: re.Match[str]) -> str:
                line = lines[int(place[1]) - 1].strip().rstrip(",{[: ") if place[1] else ""
                return f"the {Path(path).stem} dict" + (f", at {line}" if line else "")

            message = re.sub(re.escape(path) + r"(?::(\d+))?", quoted, message)
        return message


def _plain_keys(source: Mapping[str, Any]) -> dict[str, object]:
    """A key without a value is left out."""
    return {str(key): _plain(value) for key, value in source.items() if value is not None}
