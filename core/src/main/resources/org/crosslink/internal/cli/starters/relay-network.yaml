# A relay network: eight high relays keep twelve low customer satellites in touch with the ground.
# Crosslink plans which links run, and when, so that every satellite has a short route to the main station.
# Every figure is assumed, and the stations are invented. Put your own in their place.

start: 2026-01-01T00:00:00Z   # the date of time 0, in UTC
duration: 1h                  # a quick look; judge a design over a day
step: 60s                     # how often the lines of sight are worked out
transition: 30s               # how long a terminal carries nothing while it turns to a new partner

satellites:
  - name: relays              # results give each group's figures apart
    # Circular orbits in evenly spaced planes. Relay-2-3 is the third satellite of the second plane.
    walker: {name: Relay, planes: 2, per_plane: 4, phasing: 1, altitude_km: 8000, inclination_deg: 45}
    # A terminal holds one link at a time, to a terminal of the same type.
    # Types that start with "cross" join two satellites, and those with "down" a satellite and a station.
    terminals: {cross_trunk: 3, cross_access: 3, down: 1}

  - name: customers
    walker: {name: Customer, planes: 3, per_plane: 4, phasing: 1, altitude_km: 550, inclination_deg: 53}
    # For real satellites, replace walker by a file of their orbits, as in file: fleet.tle
    terminals: {cross_access: 2}   # with one, a customer is cut off during every handover
    relay: false                   # they send only their own traffic

stations:   # degrees north and east
  - {name: Madrid, lat: 40.4, lon: -3.7, terminals: {down: 2}}
  - {name: Perth, lat: -31.9, lon: 115.9, terminals: {down: 2}}
  - {name: Honolulu, lat: 21.3, lon: -157.9, terminals: {down: 2}}
main: Madrid                  # latency is measured to this station
ground_links: {factor: 1.5}   # fibre joins the stations, and takes 1.5 times as long as light on the great circle

links:   # what each type of terminal can do
  cross: {grazing_altitude_km: 100}   # for both cross types: the line of sight stays above the atmosphere
  cross_trunk: {max_range_km: 26000}
  cross_access: {max_range_km: 15000}
  down: {min_elevation_deg: 10}       # above the station's horizon
