# Right: the cooler case's runout margin is not a pass. The flow is laminar, so the loss is 4 × 590/300 = 7.87 m.
tag: P-1
service: hydrocarbon
fluid: {name: oil, temperature: 60 °C, specific_gravity: 0.9, vapor_pressure: 0.01 bara, viscosity: 300 cP}
duty: {rated_flow: 100 m3/h, rated_head: 44 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 1 m
  friction_loss: 4 m
  pipe: {size: DN200}
  straight_run: 6 D
pump:
  speed: 1750 rpm
  curve:
  - {flow: 0 m3/h, head: 54 m}
  - {flow: 40 m3/h, head: 52.5 m, npshr: 2.2 m, efficiency: 52 %}
  - {flow: 80 m3/h, head: 48.5 m, npshr: 2.6 m, efficiency: 73 %}
  - {flow: 105 m3/h, head: 44 m, npshr: 3.2 m, efficiency: 77 %}
  - {flow: 135 m3/h, head: 36 m, npshr: 5.2 m, efficiency: 71 %}
  - {flow: 160 m3/h, head: 27 m, npshr: 8.5 m, efficiency: 60 %}
cases:
- name: cool
  fluid: {temperature: 50 °C, vapor_pressure: 0.01 bara, specific_gravity: 0.9, viscosity: 590 cP}
