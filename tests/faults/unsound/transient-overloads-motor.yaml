# Reject. On water it takes 998 × g × 100/3600 × 50.5 / 0.76 = 18.1 kW at rated flow, and 19.8 kW at runout. A
# transient may take 115 % of 11 kW, which is 12.65 kW.
tag: P-1
service: hydrocarbon
fluid: {name: propane, temperature: 30 °C}
duty: {rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 115 m3/h}
suction:
  source_pressure: saturated
  minimum_level: 8 m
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
  driver_power: 11 kW
cases:
- name: water run
  transient: true
  fluid: {name: water, temperature: 20 °C}
  suction: {source_pressure: atmospheric}
