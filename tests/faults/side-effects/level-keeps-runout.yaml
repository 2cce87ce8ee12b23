# Right: reject for NPSH. Lowering the pump by 2.3 m is a fix; raising the level is only advice, since it takes 2.3 m
# off the static head. Against 40 m + 4.17 m of friction, runout goes from 120 to 126 m3/h: NPSHa 5.1 m is under 1.2 ×
# 4.75 m, and it takes 21.1 kW on 20.5 kW.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 120 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: -6.5 m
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
  driver_power: 20.5 kW
