# Right: incomplete. The vendor states 18.1 kW at rated flow and up to 27 kW, on an 18.5 kW motor. At 74 % efficiency,
# runout takes 998 × g × 120/3600 × 46 / 0.74 = 20.3 kW.
tag: P-1
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 120 m3/h}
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
  - {flow: 40 m3/h, head: 58.5 m, npshr: 2.3 m}
  - {flow: 70 m3/h, head: 55.3 m, npshr: 2.7 m}
  - {flow: 100 m3/h, head: 50.5 m, npshr: 3.4 m}
  - {flow: 120 m3/h, head: 46 m, npshr: 4.3 m}
  - {flow: 150 m3/h, head: 38 m, npshr: 6.5 m}
  - {flow: 180 m3/h, head: 28 m, npshr: 10.5 m}
  bep: {flow: 100 m3/h}
  power: 18.1 kW
  maximum_power: 27 kW
  driver_power: 18.5 kW
