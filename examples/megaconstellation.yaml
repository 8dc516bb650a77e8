# A broadband shell of 1,152 satellites with laser cross links, and eight gateways. All figures are illustrative.
start: 2026-01-01T00:00:00Z
duration: 100min
step: 60s
transition: 30s
satellites:
  - walker: {name: M, planes: 36, per_plane: 32, phasing: 1, altitude_km: 630, inclination_deg: 52}
    terminals: {cross: 4, down: 1}
stations:
  - {name: Denver, lat: 39.7, lon: -105.0, terminals: {down: 4}}
  - {name: Madrid, lat: 40.4, lon: -3.7, terminals: {down: 4}}
  - {name: Nairobi, lat: -1.3, lon: 36.8, terminals: {down: 4}}
  - {name: Singapore, lat: 1.4, lon: 103.8, terminals: {down: 4}}
  - {name: Seoul, lat: 37.6, lon: 127.0, terminals: {down: 4}}
  - {name: Sydney, lat: -33.9, lon: 151.2, terminals: {down: 4}}
  - {name: Honolulu, lat: 21.3, lon: -157.9, terminals: {down: 4}}
  - {name: Santiago, lat: -33.4, lon: -70.7, terminals: {down: 4}}
ground_links: zero # Any gateway is as good as the main one.
links:
  cross: {max_range_km: 5000, grazing_altitude_km: 80}
  down: {min_elevation_deg: 25}
