# A constellation laid out like Iridium: 66 satellites in six near-polar planes, each with two fixed antennas for its
# neighbours in the plane and two steered ones for the planes on either side.
# The orbits' height and inclination and that layout are Iridium's. Its planes are not quite a Walker star's 30 degrees
# apart. Every figure marked "assumed" is a guess, and the stations are invented.
start: 2026-01-01T00:00:00Z
duration: 2h
satellites:
  - walker: {name: Star, pattern: star, planes: 6, per_plane: 11, phasing: 3, altitude_km: 780, inclination_deg: 86.4}
    terminals:
      cross:
        # With eleven in a plane, a neighbour lies 180/11 degrees below the horizontal. The cones' width is assumed.
        - {name: ahead, cone: {azimuth_deg: 0, elevation_deg: -16.36, half_angle_deg: 3}}
        - {name: behind, cone: {azimuth_deg: 180, elevation_deg: -16.36, half_angle_deg: 3}}
        # The travel is assumed. It ends these links toward the poles, where the planes cross.
        - {name: starboard, azimuth_deg: [25, 155], elevation_deg: [-22, -3]}
        - {name: port, azimuth_deg: [205, 335], elevation_deg: [-22, -3]}
      down: 2
stations:
  - {name: Phoenix, lat: 33.45, lon: -112.07, terminals: {down: 2}}
  - {name: Kiruna, lat: 67.86, lon: 20.23, terminals: {down: 2}}
  - {name: Inuvik, lat: 68.36, lon: -133.72, terminals: {down: 2}}
  - {name: Hobart, lat: -42.88, lon: 147.33, terminals: {down: 2}}
links:
  cross:
    max_range_km: 4400          # assumed
    grazing_altitude_km: 80     # assumed
    max_tracking_deg_s: 0.1     # assumed; too slow for the seam, where two planes run against each other
    slew_deg_s: 1.5             # assumed
    acquisition: 15s            # assumed
  down:
    min_elevation_deg: 8        # assumed
    slew_deg_s: 4               # assumed
    acquisition: 15s            # assumed
