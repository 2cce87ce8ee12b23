# Right: reject: no flow. 1.8 bar less at the source is 18.4 m more static head: 44 + 18.4 = 62.4 m, and shut-off is
# 60 m.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty:
  rated_flow: 100 m3/h
  rated_head: 50 m
  minimum_system: {static_head: 44 m, friction_head: 4 m}
suction:
  source_pressure: 2 barg
  minimum_level: 2 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
  subcooled: true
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
cases:
- name: low mains
  suction: {source_pressure: 0.2 barg}
