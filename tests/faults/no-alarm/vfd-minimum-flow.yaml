# Right: accept. At 28 m3/h the drive is at 39 %, where BEP is at 39 m3/h, so the pump runs at 72 % of BEP.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty:
  rated_flow: 100 m3/h
  rated_head: 50 m
  minimum_flow: 28 m3/h
  minimum_system: {static_head: 5 m, friction_head: 43 m}
  speed_range: {minimum: 30 %, maximum: 100 %}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
pump:
  speed: 2950 rpm
  curve:
  - {flow: 0 m3/h, head: 60 m}
  - {flow: 40 m3/h, head: 58.5 m, npshr: 2.3 m, efficiency: 52 %}
  - {flow: 70 m3/h, head: 55.3 m, npshr: 2.7 m, efficiency: 70 %}
  - {flow: 100 m3/h, head: 50.5 m, npshr: 3.4 m, efficiency: 76 %}
  - {flow: 120 m3/h, head: 46 m, npshr: 4.3 m, efficiency: 74 %}
  - {flow: 150 m3/h, head: 38 m, npshr: 6.5 m, efficiency: 65 %}
  - {flow: 180 m3/h, head: 28 m, npshr: 10.5 m, efficiency: 50 %}
