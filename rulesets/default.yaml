name: default
title: The built-in rules, but for api610-selection and screening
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
