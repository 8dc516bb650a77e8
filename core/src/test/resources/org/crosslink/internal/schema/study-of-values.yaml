scenario: latency.yaml
vary:
  stations:
    listed: [Denver, NO, {choose: 1, from: {name: Accra, lat: 5.6, lon: 0}, altitude_m: 50}]
  weights: {worst first: {max_latency_ms: 200}}
  main: Denver
  ground_links: [zero]
  pinned: [in-plane]
  outages: [[{node: Denver}]]
  weather: [{clear: 0.5, cloudy_spell: 1h}]
  weather.stations: [{Denver: none}]
  terminals.shell.cross: [3]
  walker.S.planes: [2]
  links.cross_laser.max_range_km: [9000]
require: {contacts: {at_least: 1, at_most: 500}}
