# A small broadband shell. Cities ask for rates to each other, and to any of three gateways. Positions are rounded, and
# the rates and limits are illustrative.
start: 2026-01-01T00:00:00Z
duration: 20min
step: 60s
transition: 20s
objective: throughput
satellites:
  - walker: {name: S, planes: 10, per_plane: 12, phasing: 1, altitude_km: 1300, inclination_deg: 55}
    terminals: {cross: 3, down: 1}
    site_capacity: 30Gbps
stations:
  - {name: Oregon, lat: 45.8, lon: -119.7, terminals: {down: 2}}
  - {name: Madrid, lat: 40.4, lon: -4.2, terminals: {down: 2}}
  - {name: Perth, lat: -31.8, lon: 115.9, terminals: {down: 2}}
ground_links: none
sites:
  - {file: cities.csv, min_elevation_deg: 10, rate: 20Gbps, max_links: 3}
demand:
  - {from: London, to: New York, rate: 60Gbps}
  - {from: Tokyo, to: Los Angeles, rate: 50Gbps}
  - {from: São Paulo, to: New York, rate: 30Gbps}
  - {from: Singapore, to: Sydney, rate: 30Gbps}
  - {from: Delhi, to: London, rate: 40Gbps}
  - {from: Shanghai, to: Istanbul, rate: 30Gbps}
  - {from: Johannesburg, to: Cairo, rate: 20Gbps}
  - {from: Buenos Aires, to: Mexico City, rate: 20Gbps}
  - {from: Lagos, rate: 24Gbps}   # to any station
  - {from: Nairobi, rate: 16Gbps}
  - {from: Jakarta, rate: 24Gbps}
  - {from: Lima, rate: 16Gbps}
links:
  cross: {max_range_km: 6000, grazing_altitude_km: 80, rate: {3500km: 10Gbps, 6000km: 5Gbps}}
  down: {min_elevation_deg: 10, rate: 10Gbps}
