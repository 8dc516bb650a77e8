# Twelve imagers that store what they make until they pass over a station. The rates and storage are assumed.
start: 2026-03-01T00:00:00Z
duration: 6h
step: 30s
objective: delivery
satellites:
  - walker: {name: Imager, pattern: star, planes: 3, per_plane: 4, phasing: 1, altitude_km: 560, inclination_deg: 97.6}
    terminals: {down: 1}   # add cross: 1, and they hand data on to whichever is over a station next
    data: {rate: 50Mbps, storage: 32GB}
stations:
  - {name: Kiruna, lat: 67.9, lon: 21.1, terminals: {down: 1}}
  - {name: Fairbanks, lat: 64.9, lon: -147.9, terminals: {down: 1}}
  - {name: Punta Arenas, lat: -52.9, lon: -70.9, terminals: {down: 1}}
links:
  down: {min_elevation_deg: 7, rate: 800Mbps, transition: 20s, acquisition: 10s}
