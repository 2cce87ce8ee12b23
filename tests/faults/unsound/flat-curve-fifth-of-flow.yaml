# Right: reject. The head is within 3 % of the rated head, but the curve meets 49.8 + 0.2 (Q/100)² at 19.6 m3/h.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty:
  rated_flow: 100 m3/h
  rated_head: 50 m
  minimum_system: {static_head: 49.8 m, friction_head: 0.2 m}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
pump:
  speed: 2950 rpm
  curve:
  - {flow: 0 m3/h, head: 50.2 m}
  - {flow: 20 m3/h, head: 49.8 m, npshr: 2.2 m, efficiency: 32 %}
  - {flow: 40 m3/h, head: 49.5 m, npshr: 2.3 m, efficiency: 52 %}
  - {flow: 70 m3/h, head: 49.1 m, npshr: 2.7 m, efficiency: 70 %}
  - {flow: 100 m3/h, head: 48.6 m, npshr: 3.4 m, efficiency: 76 %}
  - {flow: 120 m3/h, head: 46 m, npshr: 4.3 m, efficiency: 74 %}
  - {flow: 150 m3/h, head: 38 m, npshr: 6.5 m, efficiency: 65 %}
