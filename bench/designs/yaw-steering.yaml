# 60 satellites that steer in yaw to keep their panels on the Sun, so that every neighbour wanders through the four fields.
# All figures are assumed.
start: 2026-05-10T00:00:00Z
duration: 2h
step: 60s
satellites:
  - walker: {name: Y, planes: 6, per_plane: 10, phasing: 1, altitude_km: 1400, inclination_deg: 55}
    attitude: yaw_steering
    terminals:
      cross:
        - {name: plus-x, azimuth_deg: [-75, 75], elevation_deg: [-40, 10]}
        - {name: plus-y, azimuth_deg: [15, 165], elevation_deg: [-40, 10]}
        - {name: minus-x, azimuth_deg: [105, 255], elevation_deg: [-40, 10]}
        - {name: minus-y, azimuth_deg: [-165, -15], elevation_deg: [-40, 10]}
      down: 1
stations:
  - {name: Madrid, lat: 40.43, lon: -4.25, terminals: {down: 2}}
  - {name: Goldstone, lat: 35.43, lon: -116.89, terminals: {down: 2}}
  - {name: Canberra, lat: -35.40, lon: 148.98, terminals: {down: 2}}
  - {name: Santiago, lat: -33.15, lon: -70.67, terminals: {down: 2}}
links:
  cross: {max_range_km: 6500, grazing_altitude_km: 100, sun_exclusion_deg: 3, max_tracking_deg_s: 1, slew_deg_s: 2, acquisition: 30s}
  down: {min_elevation_deg: 10, slew_deg_s: 5, acquisition: 15s}
