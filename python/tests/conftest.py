"""The tests run whichever copy of the package Python finds: an installed wheel, or the checkout's."""

from pathlib import Path
from typing import Any

import pytest

import crosslink

CHECKOUT = Path(__file__).resolve().parents[2]

# Names that pandas, a spreadsheet or a shell would each change.
NAMES = ["NA", "007", "=1+1", "a|b", "$(x) \U0001F6F0"]


def relay_network() -> dict[str, Any]:
    return {
        "start": "2026-01-01T00:00:00Z",
        "duration": "4min",
        "satellites": [{
            "walker": {"name": "S", "planes": 3, "per_plane": 4, "altitude_km": 8000, "inclination_deg": 55},
            "terminals": {"cross": 3, "down": 1},
        }],
        "stations": [{"name": "Denver", "lat": 39.7, "lon": -105, "terminals": {"down": 2}}],
    }


@pytest.fixture(scope="session")
def chain(tmp_path_factory: pytest.TempPathFactory) -> dict[str, Path]:
    """Tables of a chain from the station 1e3 through NAMES. Each link is 1,000 km, and 1,100 km in the second step."""
    folder = tmp_path_factory.mktemp("my tables; é")
    nodes = ["name,kind,cross,down", "1e3,ground,0,1", *(f"{name},satellite,2,1" for name in NAMES)]
    lines = ["time_s,from,to,range_km"]
    for time, km in ((0, 1000), (60, 1100)):
        lines += [f"{time},{one},{other},{km}" for one, other in zip(["1e3", *NAMES], NAMES)]
    (folder / "nodes.csv").write_text("\n".join(nodes), encoding="utf-8")
    (folder / "visibility.csv").write_text("\n".join(lines), encoding="utf-8")
    return {"nodes": folder / "nodes.csv", "visibility": folder / "visibility.csv"}


@pytest.fixture(scope="session")
def planned(chain: dict[str, Path]) -> crosslink.Result:
    return crosslink.plan(nodes=chain["nodes"], visibility=chain["visibility"])
