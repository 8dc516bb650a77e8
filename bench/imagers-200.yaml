# 200 imagers in eight Sun-synchronous planes, and 30 stations with one antenna each, for a day.
# Each satellite makes as much as in the 48-satellite case. The sites are towns that have ground stations; the rest is assumed.
start: 2026-03-01T00:00:00Z
duration: 24h
step: 60s
objective: delivery
satellites:
  - walker: {name: I, pattern: star, planes: 8, per_plane: 25, phasing: 3, altitude_km: 510, inclination_deg: 97.4}
    terminals: {down: 1}
    data: {rate: 40Mbps, storage: 64GB}
stations:
  - {name: Longyearbyen, lat: 78.2, lon: 15.4, terminals: {down: 1}}
  - {name: Tromso, lat: 69.7, lon: 18.9, terminals: {down: 1}}
  - {name: Kiruna, lat: 67.9, lon: 21.1, terminals: {down: 1}}
  - {name: Sodankyla, lat: 67.4, lon: 26.6, terminals: {down: 1}}
  - {name: Inuvik, lat: 68.3, lon: -133.5, terminals: {down: 1}}
  - {name: Fairbanks, lat: 64.9, lon: -147.9, terminals: {down: 1}}
  - {name: Nuuk, lat: 64.2, lon: -51.7, terminals: {down: 1}}
  - {name: Blonduos, lat: 65.6, lon: -20.2, terminals: {down: 1}}
  - {name: Prince Albert, lat: 53.2, lon: -105.9, terminals: {down: 1}}
  - {name: Neustrelitz, lat: 53.3, lon: 13.1, terminals: {down: 1}}
  - {name: Gatineau, lat: 45.6, lon: -75.8, terminals: {down: 1}}
  - {name: Hokkaido, lat: 42.6, lon: 143.4, terminals: {down: 1}}
  - {name: Sioux Falls, lat: 43.7, lon: -96.6, terminals: {down: 1}}
  - {name: Matera, lat: 40.6, lon: 16.7, terminals: {down: 1}}
  - {name: Santa Maria, lat: 37.0, lon: -25.1, terminals: {down: 1}}
  - {name: Jeju, lat: 33.5, lon: 126.8, terminals: {down: 1}}
  - {name: Dubai, lat: 25.2, lon: 55.5, terminals: {down: 1}}
  - {name: Hawaii, lat: 19.0, lon: -155.7, terminals: {down: 1}}
  - {name: Singapore, lat: 1.4, lon: 103.8, terminals: {down: 1}}
  - {name: Malindi, lat: -3.0, lon: 40.2, terminals: {down: 1}}
  - {name: Cuiaba, lat: -15.6, lon: -56.1, terminals: {down: 1}}
  - {name: Mauritius, lat: -20.5, lon: 57.5, terminals: {down: 1}}
  - {name: Alice Springs, lat: -23.8, lon: 133.9, terminals: {down: 1}}
  - {name: Hartebeesthoek, lat: -25.9, lon: 27.7, terminals: {down: 1}}
  - {name: Dongara, lat: -29.0, lon: 115.3, terminals: {down: 1}}
  - {name: Santiago, lat: -33.2, lon: -70.7, terminals: {down: 1}}
  - {name: Awarua, lat: -46.5, lon: 168.4, terminals: {down: 1}}
  - {name: Punta Arenas, lat: -52.9, lon: -70.9, terminals: {down: 1}}
  - {name: Troll, lat: -72.0, lon: 2.5, terminals: {down: 1}}
  - {name: McMurdo, lat: -77.8, lon: 166.7, terminals: {down: 1}}
links:
  down: {min_elevation_deg: 10, rate: 600Mbps, transition: 30s, acquisition: 15s}
