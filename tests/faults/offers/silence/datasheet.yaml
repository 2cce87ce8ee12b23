# Right: an offer never ranks above one that differs from it only by saying more.
schema_version: 1
tag: P-401A/B
title: Depropaniser reflux
service: hydrocarbon
fluid: {name: propane, temperature: 45 °C}
duty: {rated_flow: 150 m3/h, rated_head: 95 m, runout_flow: 180 m3/h, minimum_flow: 55 m3/h}
suction:
  source_pressure: saturated
  minimum_level: 7.5 m
  friction_loss: 0.45 m
  pipe: {size: DN200}
  straight_run: 7 D
