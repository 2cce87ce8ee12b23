# Right: reject. The crest is 13 m above the surface, and the pressure head is 10.11 m.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 44 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  pipe: {size: DN200}
  intake: {diameter: 300 mm, submergence: 1 m}
  line:
  - {type: entrance}
  - {type: pipe, length: 14 m, rise: 14 m}
  - &id001 {type: elbow_90_long}
  - {type: pipe, length: 5 m}
  - *id001
  - {type: pipe, length: 15 m, rise: -15 m}
  - *id001
  - {type: pipe, length: 2 m}
pump:
  speed: 1750 rpm
  curve:
  - {flow: 0 m3/h, head: 54 m}
  - {flow: 40 m3/h, head: 52.5 m, npshr: 2.2 m, efficiency: 52 %}
  - {flow: 80 m3/h, head: 48.5 m, npshr: 2.6 m, efficiency: 73 %}
  - {flow: 105 m3/h, head: 44 m, npshr: 3.2 m, efficiency: 77 %}
  - {flow: 135 m3/h, head: 36 m, npshr: 5.2 m, efficiency: 71 %}
  - {flow: 160 m3/h, head: 27 m, npshr: 8.5 m, efficiency: 60 %}
