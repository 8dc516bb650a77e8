paths_from: .
start: 2026-01-01T00:00:00Z
duration: 10min
step: 60s
objective: latency
transition: {cross: 30s, down: 10s, cross_laser: 1min}
weights: {disconnected: 1, components: 1, max_latency_ms: 1, avg_latency_ms: 1, cut_links: 1, cut_satellites: 1}
satellites:
  - name: shell
    walker:
      name: S
      planes: 2
      per_plane: 3
      phasing: 1
      pattern: star
      altitude_km: 9000
      inclination_deg: 53
      raan_deg: 5
      epoch: 2026-01-01
      motion: two-body
    terminals: {cross: 2, down: 1, cross_laser: 1, down_optical: 1}
    terminals_for: {S-1-1: {cross: 3, down: 1}}
    relay: true
stations:
  - {name: Denver, lat: 39.7, lon: -105, altitude_m: 1600, terminals: {down: 1, down_optical: 1}, weather: {clear: 0.5}}
  - {name: NO, lat: 25.8, lon: -80.2, terminals: {down: 1}, weather: [{type: down, clear: 0.9, cloudy_spell: 1h}]}
main: Denver
ground_links: {factor: 2, links: [{from: Denver, to: NO, length_km: 3000, factor: 1, rate: 1Gbps}]}
pinned: [in-plane, [S-1-1, Denver], {from: S-1-2, to: Denver}, {pair: [S-1-3, Denver]}]
outages:
  - {node: Denver, type: down, start: 0, end: 2h}
  - {pair: [S-1-1, S-1-2]}
weather:
  clear: 0.8
  cloudy_spell: 2h
  type: down
  correlation_km: 100
  trials: 10
  seed: 3
  replan: 1
  stations: {Denver: {clear: 0.6}}
