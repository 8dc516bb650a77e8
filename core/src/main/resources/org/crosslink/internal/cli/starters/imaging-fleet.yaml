# An imaging fleet: sixteen satellites store their images until they pass over a station.
# Crosslink plans which satellite each antenna serves, and when, so that the most data comes down, and soonest.
# Every figure is assumed, and the stations are invented. Put your own in their place.

start: 2026-01-01T00:00:00Z   # the date of time 0, in UTC
duration: 12h                 # long enough for every satellite to pass each station
step: 30s                     # how often the lines of sight are worked out; keep it short beside a pass
objective: delivery           # plan for stored data, brought to any station

satellites:
  # Two Sun-synchronous planes. ltan is the local time at which a plane crosses the equator northward, and
  # the inclination follows from the altitude. For real satellites, replace walker by a file, as in file: fleet.tle
  - walker: {name: Morning, planes: 1, per_plane: 8, altitude_km: 520, ltan: '10:30'}
    terminals: {down: 1}   # one link to a station at a time; add cross: 1, and they can hand data to each other
    data:
      rate: 40Mbps         # what each satellite makes, as a mean over its orbit
      storage: 64GB        # what does not fit is lost. Letter case matters: B is bytes, and b is bits
  - walker: {name: Afternoon, planes: 1, per_plane: 8, altitude_km: 520, ltan: '13:30'}
    terminals: {down: 1}
    data: {rate: 40Mbps, storage: 64GB}

stations:   # degrees north and east; each terminal is an antenna that serves one satellite at a time
  - {name: Svalbard, lat: 78.2, lon: 15.4, terminals: {down: 2}}
  - {name: Fairbanks, lat: 64.9, lon: -147.9, terminals: {down: 1}}
  - {name: Punta Arenas, lat: -52.9, lon: -70.9, terminals: {down: 1}}

links:
  down:
    min_elevation_deg: 5   # above the station's horizon
    transition: 30s        # how long an antenna carries nothing while it turns to the next satellite
    rate: {1200km: 800Mbps, 2400km: 400Mbps}   # each rate holds up to its range; one rate will do too
