# Right: reject. The power is quoted for 1000 kg/m3, so runout takes 20.32 × 1.13 = 23.0 kW, on a 22 kW motor.
tag: P-1
service: chemical
fluid: {name: brine, temperature: 20 °C, specific_gravity: 1.13, vapor_pressure: 0.02 bara, viscosity: 1.5 cP}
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
  - {flow: 40 m3/h, head: 58.5 m, npshr: 2.3 m, power: 12.26 kW}
  - {flow: 70 m3/h, head: 55.3 m, npshr: 2.7 m, power: 15.06 kW}
  - {flow: 100 m3/h, head: 50.5 m, npshr: 3.4 m, power: 18.1 kW}
  - {flow: 120 m3/h, head: 46 m, npshr: 4.3 m, power: 20.32 kW}
  - {flow: 150 m3/h, head: 38 m, npshr: 6.5 m, power: 23.89 kW}
  - {flow: 180 m3/h, head: 28 m, npshr: 10.5 m, power: 27.46 kW}
  driver_power: 22 kW
  bep: {flow: 100 m3/h}
  quoted_for: {density: 1000 kg/m3}
