import datetime
import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pandas
import pytest
from conftest import CHECKOUT, relay_network

import crosslink


def test_a_dict_takes_python_values_and_paths_from_the_working_directory(
        tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Path("sites.csv").write_text("name,lat,lon\nPerth,-32,116\n")
    inline = pandas.DataFrame([{"name": "007", "lat": 10.5, "lon": 20, "terminals": {"down": 1}}])
    scenario = {**relay_network(), "stations": inline, "sites": None}
    scenario["start"] = datetime.datetime(2026, 3, 1, 2, tzinfo=datetime.timezone(datetime.timedelta(hours=2)))
    phases: list[str] = []

    result = crosslink.plan(scenario, duration=datetime.timedelta(minutes=2), transition={"cross": "45s"}, effort=0.01,
                            survive=False, progress=lambda phase, percent: phases.append(phase))
    other = crosslink.evaluate({**scenario, "stations": [{"file": "sites.csv", "terminals": {"down": 1}}]},
                               result.contacts.iloc[:0])

    problem = result.summary["problem"]
    assert (problem["main_station"], problem["start"]) == ("007", "2026-03-01T00:00:00Z")
    assert (result.summary["steps"], problem["transition_s"]["cross"]) == (2, 45)
    assert other.summary["problem"]["main_station"] == "Perth"
    assert "Bounds" in phases
    assert os.listdir() == ["sites.csv"]


def test_bad_input_raises_the_commands_message() -> None:
    scenario = relay_network()
    scenario["stations"][0]["lat"] = 139.7
    with pytest.raises(crosslink.CrosslinkError, match='^the scenario dict, at "lat": 139.7: lat is'):
        crosslink.plan(scenario)
    with pytest.raises(crosslink.CrosslinkError, match="Did you mean '--duration'"):
        crosslink.plan(relay_network(), duraton="2h")
    with pytest.raises(crosslink.CrosslinkError, match="^-no such.yaml"):
        crosslink.plan("-no such.yaml")
    with pytest.raises(crosslink.CrosslinkError, match="a set cannot"):
        crosslink.plan({"stations": {1}})


def test_a_study_of_dicts_finds_the_cheapest_and_goes_on(tmp_path: Path) -> None:
    study = {
        "scenario": relay_network(),
        "vary": {"terminals.cross": range(0, 4), "effort": [0.01], "seed": ["007"]},
        "require": {"availability": 1},
        "prices": {"satellite": 10, "terminals": {"cross": 1}},
    }
    first = crosslink.sweep(study, out=tmp_path, cheapest=True)
    again = crosslink.sweep(study, out=tmp_path, cheapest=True)

    table = first.results
    assert table["status"].tolist() == ["impossible", "impossible", "done", "skipped"]
    assert table[table["meets"]][["terminals.cross", "seed", "price"]].values.tolist() == [[2, "007", 144]]
    assert first.result(2).summary["availability"] == 1
    assert "Kept" in str(again) and "Kept" not in str(first)
    assert isinstance(crosslink.load(tmp_path), crosslink.Study)
    with pytest.raises(crosslink.CrosslinkError, match="no plan"):
        first.result(0)


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a signal")
def test_an_interrupt_stops_the_search_and_keeps_its_best_plan() -> None:
    def interrupt_the_search(phase: str, percent: int) -> None:
        if phase.startswith("Anneal"):
            signal.raise_signal(signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt) as caught:
            crosslink.plan(CHECKOUT / "examples/iridium-like.yaml", duration="10min", effort=30, method="anneal",
                           progress=interrupt_the_search)
    finally:
        signal.signal(signal.SIGINT, previous)

    assert isinstance(caught.value, crosslink.Interrupted) and caught.value.result is not None
    assert caught.value.result.summary["run"]["ended"] == "interrupted"
    assert len(caught.value.result.contacts) > 100


def test_another_launcher_is_run_with_no_shell(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    script = tmp_path / "my launcher.py"
    script.write_text("import sys; sys.exit('error: ' + '|'.join(sys.argv[1:3] + sys.argv[-3:]))")
    monkeypatch.setenv("CROSSLINK_COMMAND", f'"{sys.executable}" "{script}" $HOME')
    with pytest.raises(crosslink.CrosslinkError, match=re.escape("$HOME|plan|--main=a; b|--|*.yaml")):
        crosslink.plan("*.yaml", main="a; b")

    monkeypatch.setenv("CROSSLINK_COMMAND", str(tmp_path / "missing"))
    with pytest.raises(crosslink.CrosslinkError, match="cannot run .*CROSSLINK_COMMAND"):
        crosslink.plan("any.yaml")


@pytest.mark.parametrize("page", ["README.md", "docs/reference/python.md"])
def test_the_manuals_examples_run(page: str, tmp_path: Path) -> None:
    blocks = re.findall(r"```python\n(.*?)```", (CHECKOUT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert blocks
    subprocess.run([sys.executable, "-W", "error::UserWarning", "-c", "\n".join(blocks)], cwd=tmp_path, check=True)


def test_the_version_is_that_of_the_jars() -> None:
    version = ElementTree.parse(CHECKOUT / "pom.xml").findtext("{*}version")
    assert f'\nversion = "{version}"\n' in (CHECKOUT / "python/pyproject.toml").read_text()
