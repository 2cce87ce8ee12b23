schema_version: 1
tag: P-2
fluid:
  name: water
  temperature: 20 °C
duty:
  rated_flow: 10 L/s
  rated_head: 30 m
suction:
  npsha: 10 ft
pump:
  speed: 2950 rpm
  npshr: 2.9 m
  efficiency: 65 %
x-level: pit
