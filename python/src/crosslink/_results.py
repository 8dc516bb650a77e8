"""Result folders and study folders, as tables, graphs and pages."""

from __future__ import annotations

import html
import json
import math
import shutil
import tempfile
from functools import cached_property
from pathlib import Path
from typing import Any

import networkx
import pandas

from . import _command
from ._errors import CrosslinkError
from ._inputs import PathLike
from ._tables import header, read_table

# Up to this many nodes times steps, the links of all steps are fetched at once.
_FEW_NODE_STEPS = 300_000

# A link within the page would otherwise load the notebook into the frame, and one to a run's page cannot be followed.
_IN_A_FRAME = '<base href="about:srcdoc"><style>a[href^="runs/"] { pointer-events: none; color: inherit }</style>'


class _Folder:
    """Its files are read when they are first asked for."""

    _PAGE = ""

    def __init__(self, folder: Path, text: str = "", owner: object = None) -> None:
        self.folder = folder
        self._text = text
        # A temporary folder lasts as long as anything that reads it.
        self._owner = owner

    def save(self, folder: PathLike) -> Path:
        """Copies the files to a new or empty folder. Without `out`, they last only as long as this object."""
        target = Path(folder)
        try:
            if target.exists() and any(target.iterdir()):
                raise CrosslinkError(f"{target} is not empty. Choose a new folder.")
            shutil.copytree(self.folder, target, dirs_exist_ok=True)
        except OSError as error:
            raise CrosslinkError(f"cannot copy the results to {target}: {error}. Choose another folder.") from None
        return target

    def _file(self, name: str, remedy: str = "Run the plan again.") -> Path:
        if not (self.folder / name).is_file():
            raise CrosslinkError(f"{self.folder} has no {name}. {remedy}")
        return self.folder / name

    def _json(self, name: str) -> dict[str, Any]:
        try:
            return dict(json.loads(self._file(name).read_text(encoding="utf-8-sig")))
        except (OSError, ValueError, TypeError) as error:
            raise CrosslinkError(f"{self.folder / name}: it is damaged ({error}). Run the plan again.") from None

    def _repr_html_(self) -> str | None:
        """The page, in a frame of its own, so that its styles and the notebook's keep apart."""
        if not (self.folder / self._PAGE).is_file():
            return None
        text = (self.folder / self._PAGE).read_text(encoding="utf-8")
        page = html.escape(text.replace("</title>", "</title>" + _IN_A_FRAME, 1))
        return (f'<iframe srcdoc="{page}" sandbox="allow-scripts allow-downloads" title="Crosslink"'
                ' style="width: 100%; height: 850px; border: 0"></iframe>')

    def __repr__(self) -> str:
        return self._text or f"<crosslink.{type(self).__name__} in {self.folder}>"


class Result(_Folder):
    """A plan and its figures. `print` gives the command's summary, and a notebook shows the result page."""

    _PAGE = "report.html"

    def __init__(self, folder: Path, text: str = "", owner: object = None, summary: dict[str, Any] | None = None):
        super().__init__(folder, text, owner)
        self.summary = self._json("summary.json") if summary is None else summary
        """summary.json. For a plan that is not legal, `legal` is False, and there are only its `violations`."""
        self._written = self._file("summary.json").read_bytes() if summary is None else b""
        self._links_by_step: dict[int | None, pandas.DataFrame] = {}

    @cached_property
    def contacts(self) -> pandas.DataFrame:
        """plan.csv: a row for each contact."""
        return read_table(self._own("plan.csv"))

    @cached_property
    def steps(self) -> pandas.DataFrame:
        """steps.csv: a row for each step."""
        return read_table(self._own("steps.csv"))

    @cached_property
    def satellites(self) -> pandas.DataFrame:
        """satellites.csv: a row for each satellite. A folder of an earlier version has only their names."""
        nodes = self._network["nodes"]
        if "satellites.csv" in self._network.get("text_crc32", {}):
            return read_table(self._own("satellites.csv"))
        return pandas.DataFrame({"satellite": [node["name"] for node in nodes if node["kind"] == "satellite"]})

    @cached_property
    def routes(self) -> pandas.DataFrame:
        """routes.csv: a row for each route while it lasts. `via` is a tuple of the nodes in between."""
        return read_table(self._own("routes.csv", "Plan with routes=True, or with --routes."))

    def graph(self, at: float = 0) -> networkx.Graph:
        """The links that are up `at` seconds from the start. Nodes have `kind`; edges have `range_km` and `type`."""
        network = self._network
        horizon = network["step_s"] * network["steps"]
        if not 0 <= at < horizon:
            raise CrosslinkError(f"at={at} is not within the plan. Use seconds from 0 up to its end at {horizon}.")
        is_small = len(network["nodes"]) * network["steps"] <= _FEW_NODE_STEPS
        links = self._links(None if is_small else math.floor(at / network["step_s"]))
        up = links[(links["start_s"] <= at) & (at < links["end_s"])]
        graph = networkx.Graph(time_s=at, main_station=network["main_station"])
        for node in network["nodes"]:
            graph.add_node(node["name"], kind=node["kind"], relay=node.get("relay", node["kind"] != "site"))
        for one, other, link_type, range_km in zip(up["from"], up["to"], up["type"], up["range_km"]):
            graph.add_edge(one, other, type=link_type, range_km=range_km)
        return graph

    @cached_property
    def _network(self) -> dict[str, Any]:
        return self._json(self._own("network.json").name)

    def _links(self, step: int | None) -> pandas.DataFrame:
        """Of one step, or of all. Only the latest are kept."""
        if step not in self._links_by_step:
            self._own("plan.csv")
            at = [] if step is None else [f"--at={step * self._network['step_s']}s"]
            with tempfile.TemporaryDirectory(prefix="crosslink-") as scratch:
                file = Path(scratch, "links.csv")
                arguments = ["export", "--format=links", f"--out={file}", *at, "--", str(self.folder)]
                outcome = _command.run(arguments, progress=False)
                if outcome.was_interrupted:
                    raise KeyboardInterrupt
                if outcome.status != _command.DONE:
                    raise CrosslinkError(outcome.error())
                self._links_by_step = {step: read_table(file)}
        return self._links_by_step[step]

    def _own(self, name: str, remedy: str = "Run the plan again.") -> Path:
        """A file of this very plan, and not of one that has since been written to the same folder."""
        if self.summary.get("legal") is False:
            raise CrosslinkError('the plan is not legal, so it has no tables. See summary["violations"].')
        if self._file("summary.json").read_bytes() != self._written:
            raise CrosslinkError(f"another plan has replaced this one in {self.folder}. Give each its own `out`.")
        return self._file(name, remedy)

    def _repr_html_(self) -> str | None:
        try:
            self._own(self._PAGE)
        except CrosslinkError:
            return None
        return super()._repr_html_()


class Study(_Folder):
    """A study's runs. `print` gives the command's summary, and a notebook shows the study page."""

    _PAGE = "study.html"

    def __init__(self, folder: Path, text: str = "", owner: object = None) -> None:
        super().__init__(folder, text, owner)
        names = header(self._file("results.csv"))
        if "status" not in names:
            raise CrosslinkError(f"{folder / 'results.csv'}: it has no column 'status'. Run the study again.")
        self.results = read_table(folder / "results.csv", names[:names.index("status")])
        """results.csv: a row for each design."""

    def result(self, row: int) -> Result:
        """The plan of the design with this index in `results`."""
        if row not in self.results.index or not self.results.at[row, "folder"]:
            raise CrosslinkError(f"row {row} has no plan. Choose one whose status is done.")
        return Result(self.folder / self.results.at[row, "folder"], owner=self._owner)
