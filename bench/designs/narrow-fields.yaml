# 84 satellites in a star, whose side terminals see 30 degrees of azimuth, so that the planes are joined only in places.
# All figures are assumed.
start: 2026-08-01T00:00:00Z
duration: 2h
step: 60s
satellites:
  - walker: {name: N, pattern: star, planes: 7, per_plane: 12, phasing: 2, altitude_km: 1100, inclination_deg: 86}
    terminals:
      cross:
        - {name: fore, azimuth_deg: [-5, 5], elevation_deg: [-20, -10]}
        - {name: aft, azimuth_deg: [175, 185], elevation_deg: [-20, -10]}
        - {name: right, azimuth_deg: [60, 90], elevation_deg: [-20, 0]}
        - {name: left, azimuth_deg: [-120, -90], elevation_deg: [-20, 0]}
      down: 1
stations:
  - {name: Madrid, lat: 40.43, lon: -4.25, terminals: {down: 2}}
  - {name: Goldstone, lat: 35.43, lon: -116.89, terminals: {down: 2}}
  - {name: Canberra, lat: -35.40, lon: 148.98, terminals: {down: 2}}
  - {name: Santiago, lat: -33.15, lon: -70.67, terminals: {down: 2}}
links:
  cross: {max_range_km: 5000, grazing_altitude_km: 100, slew_deg_s: 1, acquisition: 30s}
  down: {min_elevation_deg: 10, slew_deg_s: 5, acquisition: 15s}
