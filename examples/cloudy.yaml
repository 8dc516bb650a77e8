# A polar constellation with laser links to the ground, which any cloud cuts. The climates are illustrative.
start: 2026-01-01T00:00:00Z
duration: 6h
step: 60s
transition: 60s
satellites:
  - walker: {name: Star, pattern: star, planes: 4, per_plane: 9, phasing: 2, altitude_km: 1200, inclination_deg: 87}
    terminals: {cross: 4, down_optical: 1}
stations:
  - {name: Tenerife, lat: 28.30, lon: -16.51, terminals: {down_optical: 2}, weather: {clear: 0.8}}
  - {name: Almeria, lat: 37.09, lon: -2.36, terminals: {down_optical: 2}, weather: {clear: 0.7}}
  - {name: Granada, lat: 37.06, lon: -3.39, terminals: {down_optical: 2}, weather: {clear: 0.7}}
  - {name: Kiruna, lat: 67.86, lon: 20.23, terminals: {down_optical: 2}, weather: {clear: 0.3, cloudy_spell: 8h}}
  - {name: Perth, lat: -31.95, lon: 115.86, terminals: {down_optical: 2}}
links:
  cross: {max_range_km: 6000, grazing_altitude_km: 80}
  down: {min_elevation_deg: 15}
weather:
  clear: 0.65           # of a station that gives none
  cloudy_spell: 3h
  correlation_km: 300   # Almeria and Granada are 90 km apart, and mostly share their clouds
