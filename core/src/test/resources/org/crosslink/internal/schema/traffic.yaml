start: 2026-01-01T00:00:00Z
duration: 1min
objective: traffic
satellites: {walker: 53:4/2/1 at 9000 km, terminals: {cross: 2, down: 1}}
stations: {choose: 1, from: [{name: Accra, lat: 5.6, lon: 0}], altitude_m: 50, terminals: {down: 1}}
sites:
  - {name: Lagos, lat: 6.5, lon: 3.4, altitude_m: 10, population: 15, min_elevation_deg: 5}
  - {name: Perth, lat: -32, lon: 116, population: 2, rate: 1Gbps, max_links: 2, capacity: 2Gbps}
demand: [{from: Lagos, to: Perth, weight: 2, distance_km: 13000}]
weights: {stretch: 1, hops: 2}
