# A broadband shell that carries traffic between 18 cities. Their positions and populations are rounded, and the
# terminals and limits are illustrative.
start: 2026-01-01T00:00:00Z
duration: 1h
step: 60s
transition: 30s
satellites:
  - walker: {name: S, planes: 12, per_plane: 20, phasing: 1, altitude_km: 1200, inclination_deg: 55}
    terminals: {cross: 3}
sites:
  - {file: cities.csv, min_elevation_deg: 15}
demand: population   # every pair of sites, weighted by the product of their populations
weights: {stretch: 1, hops: 1}
links:
  cross: {max_range_km: 5000, grazing_altitude_km: 80}
