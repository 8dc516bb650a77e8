paths_from: .
scenario: terminals.yaml
stations:
  choose: [1]
  from: candidates.csv
  fixed: [Accra]
  chosen: [Cairo]
  select: {name: '*'}
  terminals: {down: 1}
  terminals_for: {Cairo: {down: 1}}
  min_elevation_deg: 5
  max_elevation_deg: 85
  horizon: [[0, 5]]
  weather: none
vary:
  transition: [10s]
  max_acquisitions: [{cross: 2, down: none}]
prices:
  satellite: 10
  station: 5
  terminals: {cross: 1, down: 2}
  groups: {kepler: 20}
  values: {transition: {10s: 40}}
