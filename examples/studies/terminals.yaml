# Three cross terminals or four, how fast must they turn, and is a fifth station worth having?
scenario: ../iridium-like.yaml
vary:
  duration: [20min]
  effort: [0.1]   # a quick look; leave it out for the better plans
  stations:
    four: [Phoenix, Kiruna, Inuvik, Hobart]
    with Santiago: [Phoenix, Kiruna, Inuvik, Hobart, {name: Santiago, lat: -33.45, lon: -70.67, terminals: {down: 2}}]
  terminals.cross: [2, 3, 4]
  transition: [10s, 2min]
