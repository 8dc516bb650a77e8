# Twelve low satellites and three high relays, with radio and laser cross links.
# docs/reference/scenarios.md lists every key.
start: 2026-03-20T00:00:00Z
duration: 3h
step: 60s
transition: 15s   # for a terminal to turn and acquire, unless its type has its own time under links

satellites:
  # A Walker delta shell. Its satellites are named by plane and slot, from Low-1-1 to Low-2-6.
  - walker: {name: Low, planes: 2, per_plane: 6, phasing: 1, altitude_km: 1400, inclination_deg: 52}
    terminals: {cross_radio: 3, down: 1}
    # Two in each plane carry a laser in place of one radio, and so can reach the relays.
    terminals_for:
      Low-1-1: &with_laser {cross_radio: 2, cross_laser: 1, down: 1}
      Low-1-4: *with_laser
      Low-2-1: *with_laser
      Low-2-4: *with_laser

  # Single satellites, by their Keplerian elements at the start. An angle that is left out is 0.
  - kepler:
      - {name: Relay-A, altitude_km: 8062, inclination_deg: 0, mean_anomaly_deg: 170}
      - {name: Relay-B, altitude_km: 8062, inclination_deg: 0, mean_anomaly_deg: 280}
      # A Molniya orbit, which lingers over the north.
      - name: Relay-North
        semi_major_axis_km: 26560
        eccentricity: 0.72
        inclination_deg: 63.4
        raan_deg: 100
        arg_perigee_deg: 270
        mean_anomaly_deg: 120
    terminals: {cross_laser: 3, down: 1}

stations:
  - {name: Madrid, lat: 40.42, lon: -3.70, altitude_m: 650, terminals: {down: 2}}
  - {name: Singapore, lat: 1.35, lon: 103.82, terminals: {down: 2}}
  - {name: Santiago, lat: -33.45, lon: -70.67, altitude_m: 570, terminals: {down: 1}}
main: Madrid   # latency is measured to this station

# Only these stations are joined on the ground. Without the key, all are, along great circles.
ground_links:
  - {from: Madrid, to: Singapore, length_km: 15000}
  - {from: Madrid, to: Santiago, length_km: 13000}

links:
  cross: {grazing_altitude_km: 100}   # for both cross types: stay above the atmosphere
  cross_radio: {max_range_km: 8000}
  cross_laser: {max_range_km: 50000, transition: 90s}
  down: {min_elevation_deg: 10}
