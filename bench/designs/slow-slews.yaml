# 48 satellites with three terminals that slew at 0.1 degrees a second: half an hour from one end of a field to the other.
# All figures are assumed.
start: 2026-10-01T00:00:00Z
duration: 2h
step: 60s
satellites:
  - walker: {name: W, planes: 6, per_plane: 8, phasing: 1, altitude_km: 1600, inclination_deg: 52}
    terminals:
      cross:
        - {name: fore, azimuth_deg: [-90, 90], elevation_deg: [-40, 10]}
        - {name: right, azimuth_deg: [30, 210], elevation_deg: [-40, 10]}
        - {name: left, azimuth_deg: [-210, -30], elevation_deg: [-40, 10]}
      down: 1
stations:
  - {name: Madrid, lat: 40.43, lon: -4.25, terminals: {down: 2}}
  - {name: Goldstone, lat: 35.43, lon: -116.89, terminals: {down: 2}}
  - {name: Canberra, lat: -35.40, lon: 148.98, terminals: {down: 2}}
  - {name: Santiago, lat: -33.15, lon: -70.67, terminals: {down: 2}}
links:
  cross: {max_range_km: 7500, grazing_altitude_km: 100, slew_deg_s: 0.1, acquisition: 30s}
  down: {min_elevation_deg: 10, slew_deg_s: 0.5, acquisition: 15s}
