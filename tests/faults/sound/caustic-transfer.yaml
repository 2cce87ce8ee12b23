# A small magnetic-drive pump from a storage tank to a day tank.
x-ruleset: default
tag: P-412
title: Caustic transfer
service: chemical
fluid: {name: 25 % caustic soda, temperature: 80 °F, specific_gravity: 1.27, viscosity: 6.5 cP, vapor_pressure: 18 mmHg}
duty: {rated_flow: 80 gpm, rated_head: 85 ft, runout_flow: 100 gpm}
suction:
  source_pressure: atmospheric
  minimum_level: 2 ft
  friction_loss: 1.5 ft
  pipe: {size: 3 in, schedule: 40}
  straight_run: 24 in
protection: [dry_run_trip]
pump:
  vendor: Vendor L
  speed: 3500 rpm
  sealless: true
  curve_basis: water
  minimum_flow: 15 gpm
  driver_power: 5 hp
  mawp: 275 psig
  curve:
    - {flow: 0 gpm, head: 106 ft}
    - {flow: 30 gpm, head: 104 ft, npshr: 4 ft, efficiency: 38 %}
    - {flow: 60 gpm, head: 96 ft, npshr: 5 ft, efficiency: 55 %}
    - {flow: 80 gpm, head: 88 ft, npshr: 6.5 ft, efficiency: 60 %}
    - {flow: 90 gpm, head: 83 ft, npshr: 7.6 ft, efficiency: 60.5 %}
    - {flow: 100 gpm, head: 77 ft, npshr: 9 ft, efficiency: 59 %}
    - {flow: 120 gpm, head: 62 ft, npshr: 13 ft, efficiency: 52 %}
