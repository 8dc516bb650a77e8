# 72 satellites whose terminals each see a cone: small ones fore and aft, wide ones to the sides, and one toward the Earth.
# All figures are assumed.
start: 2026-02-01T00:00:00Z
duration: 2h
step: 60s
satellites:
  - walker: {name: C, planes: 6, per_plane: 12, phasing: 1, altitude_km: 1200, inclination_deg: 55}
    terminals:
      cross:
        - {name: fore, cone: {azimuth_deg: 0, elevation_deg: -15, half_angle_deg: 20}}
        - {name: aft, cone: {azimuth_deg: 180, elevation_deg: -15, half_angle_deg: 20}}
        - {name: right, cone: {azimuth_deg: 90, elevation_deg: -15, half_angle_deg: 50}}
        - {name: left, cone: {azimuth_deg: -90, elevation_deg: -15, half_angle_deg: 50}}
      down:
        - {name: feeder, cone: {azimuth_deg: 0, elevation_deg: -90, half_angle_deg: 55}}
stations:
  - {name: Madrid, lat: 40.43, lon: -4.25, terminals: {down: 2}}
  - {name: Goldstone, lat: 35.43, lon: -116.89, terminals: {down: 2}}
  - {name: Canberra, lat: -35.40, lon: 148.98, terminals: {down: 2}}
  - {name: Santiago, lat: -33.15, lon: -70.67, terminals: {down: 2}}
links:
  cross: {max_range_km: 6000, grazing_altitude_km: 100, slew_deg_s: 2, acquisition: 30s}
  down: {min_elevation_deg: 10, slew_deg_s: 5, acquisition: 15s}
