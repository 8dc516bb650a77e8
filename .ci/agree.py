"""Fails unless the referee's verdict, on standard input, finds a plan legal and agrees with its summary.json."""
import json
import math
import sys

# The referee prints six decimals. A table written from orbits rounds its ranges, which moves a score a little more.
TOLERANCES = {"score": 1e-3, "ideal_score": 1e-3, "time_at_ideal_connectivity": 1e-6, "contacts": 0}
TRAFFIC_TOLERANCES = {"phi": 1e-6, "stretch": 1e-6, "hops": 1e-6, "demand_served": 1e-6, "contacts": 0}

verdict = json.load(sys.stdin)
with open(sys.argv[1], encoding="utf-8") as file:
    summary = json.load(file)
if not verdict["legal"]:
    sys.exit(f"not legal: {verdict['fault']}")
for key, tolerance in (TRAFFIC_TOLERANCES if "phi" in summary else TOLERANCES).items():
    if not math.isclose(summary[key], verdict[key], rel_tol=0, abs_tol=tolerance):
        sys.exit(f"{key} is {summary[key]} in the summary, but {verdict[key]} for the referee")
if summary["lower_bound"] > summary["score"]:
    sys.exit(f"the lower bound {summary['lower_bound']} is above the score {summary['score']}")
print(f"legal, and both score it {summary['score']:.3f}")
