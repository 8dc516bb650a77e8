# A laser shell: 96 satellites with four laser terminals each, which have limited travel and must avoid the Sun.
# Crosslink plans which terminal points at whom, and when, so that every satellite has a short route to the ground.
# Every figure is assumed, and the stations are invented. Put those of your terminal's data sheet in their place.

start: 2026-01-01T00:00:00Z   # the date of time 0, in UTC; it sets where the Sun is
duration: 20min               # a quick look; an orbit takes 109 min
step: 60s                     # how often the lines of sight are worked out

satellites:
  # Circular orbits in evenly spaced planes. L-2-5 is the fifth satellite of the second plane.
  - walker: {name: L, planes: 8, per_plane: 12, phasing: 1, altitude_km: 1200, inclination_deg: 55}
    terminals:
      # Cross terminals join two satellites, one link each. Azimuth 0 is the direction of flight, and 90 is to the right.
      # The Earth is at elevation -90, so the neighbours lie a little below 0.
      cross:
        - {name: fore, azimuth_deg: [-80, 80], elevation_deg: [-35, 10]}
        - {name: right, azimuth_deg: [10, 170], elevation_deg: [-35, 10]}
        - {name: aft, azimuth_deg: [100, 260], elevation_deg: [-35, 10]}
        - {name: left, azimuth_deg: [190, 350], elevation_deg: [-35, 10]}
      down: 1   # a count stands for terminals that can point anywhere

stations:   # degrees north and east. Latency is measured to the first; the others reach it over the ground
  - {name: Madrid, lat: 40.4, lon: -3.7, terminals: {down: 3}}
  - {name: Denver, lat: 39.7, lon: -105.0, terminals: {down: 3}}
  - {name: Perth, lat: -31.9, lon: 115.9, terminals: {down: 3}}

links:   # what each type of terminal can do; these limits hold at every instant of a link
  cross:
    max_range_km: 5500
    grazing_altitude_km: 100       # the line of sight stays above the atmosphere
    sun_exclusion_deg: 5           # no link points nearer to the Sun
    max_tracking_deg_s: 1          # the fastest that a terminal can follow its partner
    slew_deg_s: 2                  # how fast it turns to a new partner
    acquisition: 30s               # how long both ends then search for each other before the link is up
    max_acquisitions_per_hour: 2   # for each terminal, on average; a lower cap gives a calmer plan, with longer routes
  down:                            # radio, so the Sun does not matter
    min_elevation_deg: 15          # above the station's horizon
    slew_deg_s: 4
    acquisition: 10s
