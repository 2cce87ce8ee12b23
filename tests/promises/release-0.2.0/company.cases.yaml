datasheet: {tag: P-1, service: water, duty: {rated_flow: 100 m3/h}, pump: {npshr: 4 m, speed: 1800 rpm}}
cases:
  - {name: on the limit, expect: {speed-water: pass, speed-other: not_applicable}}
  - {name: too fast, set: {pump.speed: 1801 rpm}, expect: {speed-water: fail}}
  - {name: an offer, proposal: true, set: {service: chemical, pump.speed: 2001 rpm}, expect: {speed-other: fail}}
