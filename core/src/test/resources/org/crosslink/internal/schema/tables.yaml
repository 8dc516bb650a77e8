nodes: nodes.csv
start: 2026-01-01T00:00:00Z
visibility:
  - {file: access.csv, pairs: [{from: S1, to: Antenna}], names: {Antenna: Denver}, range_km: {cross: 4000, down: 1200}}
