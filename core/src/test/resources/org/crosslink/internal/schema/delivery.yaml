start: 2026-01-01T00:00:00Z
duration: 1min
objective: delivery
satellites:
  - file: fleet.tle
    select:
      name: '*'
      norad_id: [90001, 90002]
      exclude: TWO
      min_altitude_km: 300
      max_altitude_km: 900
      min_inclination_deg: 10
      max_inclination_deg: 100
    terminals: {down: 1, cross_laser: 1, down_optical: 1}
    data: {rate: 10Mbps, storage: 32GB, stored: 1GB}
  - {walker: {name: Dawn, planes: 1, per_plane: 1, altitude_km: 600, ltan: '06:00'}, terminals: {cross_laser: 1}}
  - {walker: {name: Dusk, pattern: 1/1/0, altitude_km: 600, ltdn: '06:00'}, terminals: {down: 1}}
  - kepler: [{name: A, altitude_km: 700, ltan: '10:30'}, {name: B, altitude_km: 700, ltdn: '10:30'}]
    terminals: {down: 1}
stations:
  - choose: 1
    from: candidates.csv
    chosen: [Cairo]
    select: {name: '*'}
    terminals: {down: 1}
    terminals_for: {Cairo: {down: 2}}
    min_elevation_deg: 5
    max_elevation_deg: 85
    horizon: [[0, 5]]
    weather: {clear: 0.7, cloudy_spell: 3h}
links:
  cross: {grazing_altitude_km: 80}
  cross_laser: {rate: {2000km: 1Gbps}}
  down: {min_elevation_deg: 5, rate: 1Gbps}
  down_optical: {min_elevation_deg: 20}
  terrestrial: {rate: 1Gbps}
