# Right: incomplete: ask for the head at rated flow. Straight lines give 38.0 m, but the parabola through the points
#   gives the 40.0 m needed.
tag: P-8
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 40 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: -2.5 m
  friction_loss: 0.4 m
  pipe: {size: DN200}
  straight_run: 6 D
pump:
  speed: 1450 rpm
  bep: {flow: 100 m3/h, npshr: 2.5 m}
  curve:
    - {flow: 0 m3/h, head: 50 m}
    - {flow: 60 m3/h, head: 46.4 m, npshr: 2 m}
    - {flow: 150 m3/h, head: 27.5 m, npshr: 4.5 m}
