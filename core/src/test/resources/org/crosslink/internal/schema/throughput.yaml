start: 2026-01-01T00:00:00Z
duration: 1min
objective: throughput
satellites: [{walker: {pattern: 4/2/1, altitude_km: 3000, ltan: '10:30'}, terminals: {cross: 2}, site_capacity: 5Gbps}]
sites:
  - {file: places.csv, select: {name: '*'}, min_elevation_deg: 5, rate: 1Gbps, max_links: 2, capacity: 2Gbps}
stations: {name: Accra, lat: 5.6, lon: 0, terminals: {down: 1}}
demand: [{from: Oslo, to: Lima, rate: 1Gbps}]
weather: {clear: 0.7, cloudy_spell: 3h}
