# Right: incomplete: nothing says which liquid the figures are for. If they are for water, on 300 cSt the pump gives
# about 40.5 m, not 50 m, and takes 24.7 kW on 22 kW. So neither the duty nor the driver is known to hold.
tag: P-1
service: hydrocarbon
fluid: {name: oil, temperature: 60 °C, specific_gravity: 0.9, vapor_pressure: 0.01 bara, viscosity: 300 cSt}
duty: {rated_flow: 100 m3/h, rated_head: 50 m, runout_flow: 115 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  friction_loss: 0.5 m
  pipe: {size: DN200}
  straight_run: 8 D
pump:
  speed: 2950 rpm
  head: 50.5 m
  efficiency: 76 %
  driver_power: 22 kW
  maximum_power: 21 kW
  bep: {flow: 100 m3/h}
  curve:
  - {flow: 40 m3/h, npshr: 2.3 m}
  - {flow: 70 m3/h, npshr: 2.7 m}
  - {flow: 100 m3/h, npshr: 3.4 m}
  - {flow: 120 m3/h, npshr: 4.3 m}
  - {flow: 150 m3/h, npshr: 6.5 m}
  - {flow: 180 m3/h, npshr: 10.5 m}
