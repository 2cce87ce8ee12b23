# Right: reject for NPSH. Raising the vessel's pressure is only advice: it takes at least 4.36 barg, which is above
# the stated maximum, and 4.36 + 0.04 + 5.40 = 9.8 barg is over the MAWP of 9.5 barg.
tag: P-1
service: water
fluid: {name: water, temperature: 150 °C}
duty: {rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 115 m3/h}
suction:
  source_pressure: 3.8 barg
  minimum_level: 0.5 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
  subcooled: true
  maximum_pressure: 4.0 barg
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
  mawp: 9.5 barg
