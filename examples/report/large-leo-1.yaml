# The report's Large LEO case, scenario 1: two cross terminals on each satellite.
# The terminals are those of its table B.5. It gives no orbits, so these are stand-ins,
# and the results are not its numbers.
start: 2026-01-01T00:00:00Z
duration: 24h
step: 60s
transition: 60s
satellites:
  - walker:
      name: S
      planes: 6
      per_plane: 3
      phasing: 1
      altitude_km: 800
      inclination_deg: 55
      raan_deg: 100.66   # over Greenwich at the start
      motion: two-body
    terminals: {cross: 2, down: 1}
stations:
  - {name: Denver, lat: 39.74, lon: -104.99, terminals: {down: 2}}
  - {name: Miami, lat: 25.76, lon: -80.19, terminals: {down: 2}}
main: Denver
