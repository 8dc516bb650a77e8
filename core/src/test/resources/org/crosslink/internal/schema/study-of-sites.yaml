scenario: throughput.yaml
vary:
  sites.file: [places.csv]
  sites.select: [{name: '*'}]
  demand: [[{from: Oslo, rate: 1Gbps}]]
