# Right: a warning that asks for the bore. With size: 125 mm and schedule: SDR11 the bore is 102.3 mm and the
#   friction about 1.28 m.
tag: P-11b
service: water
fluid: {name: water, temperature: 20 °C}
duty: {rated_flow: 70 m3/h}
suction:
  source_pressure: atmospheric
  minimum_level: 2 m
  pipe: {size: 125 mm, material: plastic}
  line:
    - {type: pipe, length: 30 m}
pump:
  npshr: 3 m
