import gc
import html
import json
from pathlib import Path

import networkx
import pytest
from conftest import NAMES

import crosslink


def test_names_stay_text_in_every_table(planned: crosslink.Result) -> None:
    assert set(planned.contacts["from"]) | set(planned.contacts["to"]) == {"1e3", *NAMES}
    assert set(planned.satellites["satellite"]) == set(NAMES)
    farthest = planned.routes[planned.routes["from"] == NAMES[-1]].iloc[0]
    assert (farthest["to"], farthest["via"]) == ("1e3", tuple(reversed(NAMES[:-1])))
    assert planned.routes[planned.routes["from"] == "NA"].iloc[0]["via"] == ()
    assert planned.routes["rate_mbps"].isna().all()
    assert planned.steps["time_s"].tolist() == [0, 60]


@pytest.mark.parametrize("few", [0, 1000])
def test_the_graph_has_the_ranges_of_its_instant(planned: crosslink.Result, few: int,
                                                 monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr("crosslink._results._FEW_NODE_STEPS", few)
    for at, km in ((59.5, 1000), (60, 1100)):
        graph = planned.graph(at=at)
        assert networkx.shortest_path_length(graph, "1e3", NAMES[-1], weight="range_km") == 5 * km
    assert dict(graph.nodes(data="kind")) == {"1e3": "ground", **dict.fromkeys(NAMES, "satellite")}
    with pytest.raises(crosslink.CrosslinkError, match="end at 120"):
        planned.graph(at=120)


def test_a_notebook_gets_the_whole_page_in_a_frame(planned: crosslink.Result) -> None:
    frame = planned._repr_html_()
    assert frame is not None and frame.count("<") == 2
    head, rest = (planned.folder / "report.html").read_text(encoding="utf-8").split("</title>", 1)
    page = html.unescape(frame.split('"')[1])
    assert page.startswith(head + '</title><base href="about:srcdoc">') and page.endswith(rest)
    assert "Availability" in str(planned)


def test_an_edited_table_is_evaluated(planned: crosslink.Result, chain: dict[str, Path]) -> None:
    late = planned.contacts.assign(start_s=30)
    result = crosslink.evaluate(plan=late, nodes=chain["nodes"], visibility=chain["visibility"])
    assert result.summary["availability"] == 0.75
    assert [result.graph(at).number_of_edges() for at in (29.9, 30)] == [0, 5]
    assert set(result.routes["start_s"]) == {30}

    with pytest.warns(crosslink.CrosslinkWarning, match="not legal"):
        wrong = crosslink.evaluate(plan=late.assign(end_s=500), nodes=chain["nodes"], visibility=chain["visibility"])
    assert wrong.summary["legal"] is False and wrong.summary["violations"]
    with pytest.raises(crosslink.CrosslinkError, match="not legal"):
        wrong.contacts


def test_a_saved_result_opens_and_a_temporary_one_goes(chain: dict[str, Path], tmp_path: Path) -> None:
    result = crosslink.plan(nodes=chain["nodes"], visibility=chain["visibility"], routes=False)
    folder, summary = result.folder, result.summary
    loaded = crosslink.load(result.save(tmp_path / "kept"))
    with pytest.raises(crosslink.CrosslinkError, match="not empty"):
        result.save(tmp_path / "kept")
    del result
    gc.collect()

    assert not folder.exists()
    assert isinstance(loaded, crosslink.Result) and loaded.summary == summary and len(loaded.contacts) == 5
    with pytest.raises(crosslink.CrosslinkError, match="routes=True"):
        loaded.routes
    with pytest.raises(crosslink.CrosslinkError, match="no summary.json"):
        crosslink.load(tmp_path)


def test_a_result_never_shows_the_tables_of_a_later_plan(planned: crosslink.Result, tmp_path: Path) -> None:
    earlier = crosslink.load(planned.save(tmp_path))
    (tmp_path / "summary.json").write_text(json.dumps({**planned.summary, "score": 1}))

    assert isinstance(earlier, crosslink.Result)
    with pytest.raises(crosslink.CrosslinkError, match="replaced"):
        earlier.steps
