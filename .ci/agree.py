"""Fails unless a judge's verdict, on standard input, finds a plan legal and agrees with its summary.json."""
import json
import math
import sys

# The referee prints six decimals. A table written from orbits rounds its ranges, which moves a score a little more.
TOLERANCES = {
    "latency": {"score": 1e-3, "ideal_score": 1e-3, "time_at_ideal_connectivity": 1e-6, "contacts": 0},
    "traffic": {"phi": 1e-6, "stretch": 1e-6, "hops": 1e-6, "demand_served": 1e-6, "contacts": 0},
    "delivery": {"offered_gbit": 1e-3, "delivered_gbit": 1e-3, "mean_wait_s": 1e-2, "contacts": 0},
    "throughput": {"demand_gbps": 1e-5, "throughput_gbps": 1e-5, "contacts": 0},
}

verdict = json.load(sys.stdin)
with open(sys.argv[1], encoding="utf-8") as file:
    summary = json.load(file)
if not verdict["legal"]:
    sys.exit(f"not legal: {verdict['fault']}")
for key, tolerance in TOLERANCES[summary.get("objective", "latency")].items():
    if not math.isclose(summary[key], verdict[key], rel_tol=0, abs_tol=tolerance):
        sys.exit(f"{key} is {summary[key]} in the summary, but {verdict[key]} for the judge")
if verdict.get("delivered_gbit") == 0 or verdict.get("throughput_gbps") == 0:
    sys.exit("the plan carries nothing")
for key in ("lower_bound", "bound_with_transitions"):
    if summary[key] > summary["score"]:
        sys.exit(f"{key} is {summary[key]}, which is above the score {summary['score']}")
print(f"legal, and both score it {summary['score']:.3f}")
