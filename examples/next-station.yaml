# Twelve imagers have one station. Which two of a dozen sites should come next? The sites, rates and storage are illustrative.
#   crosslink plan examples/next-station.yaml --out out
start: 2026-03-01T00:00:00Z
duration: 12h
objective: delivery
satellites:
  - walker: {name: Imager, pattern: star, planes: 3, per_plane: 4, phasing: 1, altitude_km: 560, inclination_deg: 97.6}
    terminals: {down: 1}
    data: {rate: 80Mbps, storage: 32GB}
stations:
  - {name: Kiruna, lat: 67.9, lon: 21.1, terminals: {down: 1}}
  - choose: 2
    from: candidate-sites.csv
    terminals: {down: 1}
links:
  down: {min_elevation_deg: 7, rate: 800Mbps, transition: 20s, acquisition: 10s}
