start: 2026-01-01T00:00:00Z
duration: 1min
acquisition: 5s
satellites:
  - kepler:
      - {name: 007, altitude_km: 9000, inclination_deg: 0, raan_deg: 0, arg_perigee_deg: 0, mean_anomaly_deg: 0}
      - {name: B, semi_major_axis_km: 15000, eccentricity: 0.1, inclination_deg: 5, epoch: 2026-01-01, motion: j2}
    attitude: yaw_steering
    terminals:
      cross:
        - {name: fore, azimuth_deg: [-170, 170], elevation_deg: [-90, 90], also: down}
        - {name: aft, cone: {azimuth_deg: 0, elevation_deg: 0, half_angle_deg: 170}}
  - {walker: {name: W, planes: 1, per_plane: 1, altitude_km: 600, ltdn: '10:30'}, terminals: {cross: 1}}
stations:
  - {name: Accra, lat: 5.6, lon: 0, terminals: {down: 1}, min_elevation_deg: 5, max_elevation_deg: 85, horizon: [[0, 5]]}
  - file: places.csv
    select: {name: Oslo}
    terminals: {down: 1}
    terminals_for: {Oslo: {down: 2}}
    min_elevation_deg: 5
    max_elevation_deg: 85
    horizon: [[0, 5]]
    weather: none
links:
  cross: &limits
    max_range_km: 30000
    min_range_km: 10
    sun_exclusion_deg: 3
    max_tracking_deg_s: 2
    slew_deg_s: 3
    transition: 5s
    acquisition: 10s
    max_acquisitions_per_hour: 20
    rate: [{range_km: 2000, rate: 1Gbps}]
  down: *limits
