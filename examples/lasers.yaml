# An invented relay of 80 satellites with four laser heads each, and three optical stations.
# Every figure is assumed: none is from a flying terminal's data sheet.
start: 2026-06-21T00:00:00Z
duration: 2h
transition: 5s   # for a head to settle, on top of its slew
satellites:
  - walker: {name: L, planes: 8, per_plane: 10, phasing: 3, altitude_km: 1400, inclination_deg: 58}
    terminals:
      cross:
        # One on each corner of the deck, so that any azimuth is within reach of two.
        - {name: fore_right, azimuth_deg: [-50, 140], elevation_deg: [-40, 20]}
        - {name: aft_right, azimuth_deg: [40, 230], elevation_deg: [-40, 20]}
        - {name: aft_left, azimuth_deg: [130, 320], elevation_deg: [-40, 20]}
        - {name: fore_left, azimuth_deg: [-140, 50], elevation_deg: [-40, 20]}
      down:
        - {name: belly, cone: {azimuth_deg: 0, elevation_deg: -90, half_angle_deg: 55}}
stations:
  - name: Tenerife
    lat: 28.30
    lon: -16.51
    altitude_m: 2400
    terminals: {down: 2}
    horizon: [[0, 5], [230, 5], [255, 28], [280, 5]]   # a peak to the west
  - {name: Perth, lat: -31.98, lon: 115.82, terminals: {down: 2}}
  - {name: Calama, lat: -22.46, lon: -68.93, altitude_m: 2260, terminals: {down: 2}}
links:
  cross:
    min_range_km: 300
    max_range_km: 6000
    grazing_altitude_km: 120
    sun_exclusion_deg: 10
    max_tracking_deg_s: 0.6
    slew_deg_s: 3
    acquisition: 40s
  down:
    min_elevation_deg: 12
    sun_exclusion_deg: 15
    slew_deg_s: 4
    acquisition: 25s
