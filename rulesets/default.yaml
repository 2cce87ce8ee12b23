name: default
title: The usual rules
choose: For a pump with its curve, where the specification names no standard. It applies if no other is chosen.
extends:
  - hi-margin
  - api610-margin
  - design-margin
  - nss
  - suction-velocity
  - straight-run
  - service-margin
  - operating-range
  - suction-layout
  - consistency
  - protection
  - pump-ratings
  - plausibility
  - circuit
