# Right: incomplete: it needs more points. Heads are given at 0, 100 and 200 m3/h only. Straight lines put runout at
# 132 m3/h, which passes. The parabola 60 − 9.5 (Q/100)² puts it at 138 m3/h, where NPSHa 5.5 m is under 1.2 × 4.9 m.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty:
  rated_flow: 100 m3/h
  rated_head: 50 m
  minimum_system: {static_head: 38 m, friction_head: 2 m}
suction:
  source_pressure: atmospheric
  minimum_level: -3.65 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
pump:
  speed: 2950 rpm
  curve:
  - {flow: 0 m3/h, head: 60 m}
  - {flow: 40 m3/h, npshr: 2.3 m, efficiency: 52 %}
  - {flow: 70 m3/h, npshr: 2.7 m, efficiency: 70 %}
  - {flow: 100 m3/h, head: 50.5 m, npshr: 3.4 m, efficiency: 76 %}
  - {flow: 120 m3/h, npshr: 4.0 m, efficiency: 75 %}
  - {flow: 140 m3/h, npshr: 5.0 m, efficiency: 71 %}
  - {flow: 160 m3/h, npshr: 6.6 m, efficiency: 64 %}
  - {flow: 180 m3/h, npshr: 9 m, efficiency: 55 %}
  - {flow: 200 m3/h, head: 22 m, npshr: 12 m, efficiency: 44 %}
