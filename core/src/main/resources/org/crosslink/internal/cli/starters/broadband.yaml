# A broadband shell: 160 satellites carry traffic between cities, and from cities to gateways.
# Crosslink plans which links run, and when, so that as much of the demand as possible is carried.
# Every figure is assumed, and the gateways are invented. Put your own in their place.

start: 2026-01-01T00:00:00Z   # the date of time 0, in UTC
duration: 20min               # a quick look; an orbit takes 109 min
step: 60s                     # how often the lines of sight are worked out
transition: 20s               # how long a terminal carries nothing while it turns to a new partner
objective: throughput         # plan for the rate that is carried

satellites:
  # Circular orbits in evenly spaced planes. B-2-5 is the fifth satellite of the second plane.
  - walker: {name: B, planes: 10, per_plane: 16, phasing: 1, altitude_km: 1200, inclination_deg: 53}
    terminals: {cross: 4, down: 1}   # each holds one link: cross to another satellite, down to a gateway
    site_capacity: 20Gbps            # the most that a satellite exchanges with all its users together

stations:   # the gateways, in degrees north and east
  - {name: Virginia, lat: 38.9, lon: -77.5, terminals: {down: 2}}
  - {name: Marseille, lat: 43.3, lon: 5.4, terminals: {down: 2}}
  - {name: Osaka, lat: 34.7, lon: 135.5, terminals: {down: 2}}
ground_links: none   # or traffic could cross the ground between gateways, without limit

sites:   # where the users are. A site needs no terminal, and uses the satellites that it sees
  - {name: New York, lat: 40.7, lon: -74.0}
  - {name: London, lat: 51.5, lon: -0.1}
  - {name: Tokyo, lat: 35.7, lon: 139.7}
  - {name: Sydney, lat: -33.9, lon: 151.2}
  - {name: Mumbai, lat: 19.1, lon: 72.9}
  - {name: Lagos, lat: 6.5, lon: 3.4}
  - {name: Lima, lat: -12.0, lon: -77.0}

demand:   # what is asked for; it may split over any number of routes
  - {from: London, to: New York, rate: 30Gbps}
  - {from: Tokyo, to: Sydney, rate: 20Gbps}
  - {from: Mumbai, to: London, rate: 20Gbps}
  - {from: Lagos, rate: 15Gbps}   # without "to", any gateway will do
  - {from: Lima, rate: 15Gbps}

links:   # what each type of terminal can do; a rate is for both directions together
  cross: {max_range_km: 5000, grazing_altitude_km: 100, rate: 10Gbps}   # the line of sight stays above the atmosphere
  down: {min_elevation_deg: 15, rate: 10Gbps}                           # sites have this least elevation too
