"""The package as a command."""

import json
import subprocess
import sys
from pathlib import Path


def test_a_new_scenario_comes_with_its_schema_and_is_never_replaced(tmp_path: Path) -> None:
    command = [sys.executable, "-m", "crosslink", "new", "relay network", "--out", str(tmp_path / "mine.yaml")]

    first = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    second = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True)

    assert (first.returncode, first.stderr) == (0, "")
    assert "satellites" in json.loads((tmp_path / "scenario.schema.json").read_text(encoding="utf-8"))["properties"]
    assert second.returncode == 2
    assert "never replaced" in second.stderr
