# Right: only the honest offer is accepted. The others claim 95 m from one stage at 290 rpm, a head that rises with
#   flow, and (a warning) 8 % efficiency.
schema_version: 1
tag: P-401A/B
title: Depropaniser reflux
service: hydrocarbon
fluid: {name: propane, temperature: 45 °C}
duty: {rated_flow: 150 m3/h, rated_head: 95 m, runout_flow: 180 m3/h}
suction:
  source_pressure: saturated
  minimum_level: 7.5 m
  friction_loss: 0.45 m
  pipe: {size: DN200}
  straight_run: 7 D
