name: house
extends: [default]
settings:
  api610-margin/minimum: {params: {min_margin: 3 ft}}  # as US projects write it; 0.09 m less than 1 m
  design-margin/rated: {severity: error, params: {ratio: 1.5}}
  suction-velocity/minimum: {severity: off}
rules:
  hot-margin:
    title: Two metres of margin on hot liquids
    at: rated
    when: temperature > hot and not transient
    require: npsha >= npshr + extra
    params: {hot: 80 °C, extra: 2 m}
    source: House specification, clause 4.2
