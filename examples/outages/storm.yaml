# Outages for ../iridium-like.yaml. docs/reference/failures.md describes them.
outages:
  # Rain fades Kiruna's down links. Its terrestrial links stay up.
  - {node: Kiruna, type: down, start: 30min, end: 75min}
  # One cross link is jammed.
  - {pair: [Star-1-1, Star-1-2], start: 2026-01-01T00:30:00Z, end: 2026-01-01T00:50:00Z}
  # A satellite restarts.
  - {node: Star-3-5, start: 30min, end: 32min}
