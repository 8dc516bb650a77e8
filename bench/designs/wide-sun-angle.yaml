# 96 satellites whose lasers keep 30 degrees from the Sun, which breaks the links within a plane for a third of some orbits.
# All figures are assumed.
start: 2026-03-20T00:00:00Z
duration: 2h
step: 60s
satellites:
  - walker: {name: U, planes: 8, per_plane: 12, phasing: 1, altitude_km: 1100, inclination_deg: 53}
    terminals:
      cross:
        - {name: fore, azimuth_deg: [-90, 90], elevation_deg: [-35, 10]}
        - {name: right, azimuth_deg: [30, 210], elevation_deg: [-35, 10]}
        - {name: left, azimuth_deg: [-210, -30], elevation_deg: [-35, 10]}
      down: 1
stations:
  - {name: Madrid, lat: 40.43, lon: -4.25, terminals: {down: 2}}
  - {name: Goldstone, lat: 35.43, lon: -116.89, terminals: {down: 2}}
  - {name: Canberra, lat: -35.40, lon: 148.98, terminals: {down: 2}}
  - {name: Santiago, lat: -33.15, lon: -70.67, terminals: {down: 2}}
links:
  cross: {max_range_km: 5500, grazing_altitude_km: 100, sun_exclusion_deg: 30, max_tracking_deg_s: 1, slew_deg_s: 2, acquisition: 30s}
  down: {min_elevation_deg: 10, slew_deg_s: 5, acquisition: 15s}
