# Right: incomplete. Two points, a flat head and a falling NPSHr are no pump's curve.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 44 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  friction_loss: 0.4 m
  pipe: {size: DN200}
  straight_run: 6 D
pump:
  speed: 1750 rpm
  curve:
  - {flow: 10 m3/h, head: 45 m, npshr: 3.5 m}
  - {flow: 200 m3/h, head: 45 m, npshr: 2.5 m}
  bep: {flow: 105 m3/h}
