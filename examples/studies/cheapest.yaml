# Which of 1,080 polar constellations is the cheapest that has 99.9% availability, within 80 ms for 95% of the time?
#   crosslink sweep examples/studies/cheapest.yaml --cheapest --out cheapest
scenario: ../iridium-like.yaml
vary:
  duration: [1h]   # a quick look; check the answer over a day, at full effort
  effort: [0.1]
  walker.planes: [4, 5, 6, 7, 8]
  walker.per_plane: [6, 7, 8, 9, 10, 11]
  walker.altitude_km: [600, 800, 1000, 1200]
  terminals.cross: [2, 3, 4]
  stations:
    two: [Phoenix, Kiruna]
    three: [Phoenix, Kiruna, Hobart]
    four: [Phoenix, Kiruna, Hobart, Inuvik]
require:
  availability: 99.9%
  latency_p95_ms: 80
prices:            # illustrative, in millions
  satellite: 10
  station: 5
  terminals: {cross: 1}
  values:
    walker.altitude_km: {800: 10, 1000: 25, 1200: 45}
