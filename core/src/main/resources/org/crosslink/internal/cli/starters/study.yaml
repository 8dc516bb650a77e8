# A study: how few terminals can the relay network do with?
# Crosslink plans every combination of the values under "vary", and names the cheapest design that meets the requirements.
# Every figure is assumed. Put your own in their place.

scenario: relay-network.yaml   # from this file's folder; "crosslink new relay-network" gives it

vary:
  terminals.relays.cross_access: [2, 3]      # on the group named relays
  terminals.customers.cross_access: [1, 2]
  duration: [2h]                             # one value holds for every run; a shorter one would hide the handovers
  effort: [0.1]                              # a quick look; leave it out for the better plans

require:   # any figures of a run's summary.json
  availability: 99.9%   # at least: the share of satellites with a route, as a mean over time
  latency_p95_ms: 200   # at most, for 95% of the time

prices:   # in any one currency; what has no price is free
  groups: {relays: 40}   # for each satellite of that group
  station: 5
  terminals: {cross_trunk: 3, cross_access: 2}
