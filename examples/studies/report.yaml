# The report's 48 experiments, by its own method and by the default one.
# The study's statistics.txt has its tables 4.1 to 4.12, in the order of these scenarios.
# The orbits are stand-ins, so the results are not the report's numbers.
scenario:
  - ../report/small-leo-1.yaml   # table 4.1
  - ../report/small-leo-2.yaml   # table 4.2
  - ../report/small-leo-3.yaml   # table 4.3
  - ../report/small-leo-4.yaml   # table 4.4
  - ../report/large-leo-1.yaml   # table 4.5
  - ../report/large-leo-2.yaml   # table 4.6
  - ../report/large-leo-3.yaml   # table 4.7
  - ../report/large-leo-4.yaml   # table 4.8
  - ../report/meo-1.yaml         # table 4.9
  - ../report/meo-2.yaml         # table 4.10
  - ../report/meo-3.yaml         # table 4.11
  - ../report/meo-4.yaml         # table 4.12
vary:
  method: [genetic, auto]
  transition: [0s, 30s, 60s, 120s]
