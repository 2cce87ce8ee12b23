schema_version: 1
tag: P-1
fluid:
  name: water
  temperature: 20 °C
duty:
  rated_flow: 25 L/s
  rated_head: 40 m
suction:
  npsha: 30 ft
pump:
  speed: 2950 rpm
  npshr: 3 m
  efficiency: 72 %
x-level: 2nd floor
