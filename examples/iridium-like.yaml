# A near-polar Walker star of 66 satellites in six planes, about the size and height of Iridium.
# The terminals, limits and stations are illustrative.
start: 2026-01-01T00:00:00Z
duration: 24h
step: 60s
transition: 60s
satellites:
  - walker: {name: Star, pattern: star, planes: 6, per_plane: 11, phasing: 3, altitude_km: 780, inclination_deg: 86.4}
    terminals: {cross: 4, down: 1}
stations:
  - {name: Phoenix, lat: 33.45, lon: -112.07, terminals: {down: 2}}
  - {name: Kiruna, lat: 67.86, lon: 20.23, terminals: {down: 2}}
  - {name: Inuvik, lat: 68.36, lon: -133.72, terminals: {down: 2}}
  - {name: Hobart, lat: -42.88, lon: 147.33, terminals: {down: 2}}
links:
  cross: {max_range_km: 4500, grazing_altitude_km: 80}
  down: {min_elevation_deg: 8}
