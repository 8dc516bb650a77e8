# The report's Small LEO case, scenario 4: two types of cross terminal and two of down terminal.
# The terminals are those of its table B.4. It gives no orbits, so these are stand-ins,
# and the results are not its numbers.
start: 2026-01-01T00:00:00Z
duration: 24h
step: 60s
transition: 60s
satellites:
  - walker:
      name: S
      planes: 3
      per_plane: 3
      phasing: 1
      altitude_km: 4000
      inclination_deg: 55
      raan_deg: 100.66   # over Greenwich at the start
      motion: two-body
    terminals: {cross_a: 3, down_a: 1}
    terminals_for:
      S-1-2: {cross_a: 2, cross_b: 1, down_a: 1}
      S-1-3: {cross_b: 3, down_b: 1}
      S-2-2: {cross_a: 1, cross_b: 2, down_b: 1}
      S-2-3: {cross_b: 3, down_b: 1}
      S-3-2: {cross_a: 2, cross_b: 1, down_a: 1}
      S-3-3: {cross_b: 3, down_b: 1}
stations:
  - {name: Denver, lat: 39.74, lon: -104.99, terminals: {down_a: 1, down_b: 1}}
  - {name: Miami, lat: 25.76, lon: -80.19, terminals: {down_a: 1, down_b: 1}}
main: Denver
