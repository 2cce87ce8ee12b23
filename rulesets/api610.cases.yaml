# With a specific gravity of 1, 50 m is 4.903325 bar.
datasheet:
  tag: P-1
  fluid: {specific_gravity: 1}
  duty: {rated_flow: 100 m3/h, parallel: true}
  suction: {maximum_pressure: 35 barg}
  pump:
    mawp: 40.394 barg
    impeller: {diameter: 200 mm, maximum: 205 mm}
    curve: [{flow: 0 m3/h, head: 50 m}, {flow: 50 m3/h, head: 49 m}, {flow: 100 m3/h, head: 40 m}]
cases:
  - {name: sound, expect: {rising-head: pass, mawp-margin: pass, least-mawp: pass, larger-impeller: pass}}
  - {name: it droops, set: {pump.curve.1.head: 50.1 m}, expect: {rising-head: fail}}
  - {name: no shut-off head, set: {pump.curve.0.head: null}, expect: {rising-head: missing, mawp-margin: missing}}
  - {name: a stated one that droops, set: {pump.curve.0.head: null, pump.shutoff_head: 48 m}, expect: {rising-head: fail}}
  - {name: not in parallel, set: {duty.parallel: false}, expect: {rising-head: not_applicable}}
  - {name: under 10 %, set: {pump.mawp: 40.393 barg}, expect: {mawp-margin: fail}}
  - {name: on 40 barg, set: {pump.mawp: 40 barg}, expect: {least-mawp: pass}}
  - {name: under it, set: {pump.mawp: 39.9 barg}, expect: {least-mawp: fail}}
  - {name: 4.96 % more, set: {pump.impeller.maximum: 204.9 mm}, expect: {larger-impeller: fail}}
  - {name: nothing is stated, set: {pump: {vendor: A}}, expect: {least-mawp: missing, larger-impeller: missing}}
  - {name: no pump, set: {pump: null},
     expect: {mawp-margin: not_applicable, least-mawp: not_applicable, larger-impeller: not_applicable}}
  # At 102.5 % speed, 100 m³/h is 97.56 m³/h on the curve: 40.439 m × 1.025² = 42.49 m, which is 106.2 % of 40 m.
  # At 101.5 % it is 40.266 m × 1.015² = 41.48 m, or 103.7 %.
  - {name: a drive gives the head, expect: {larger-impeller: pass},
     set: {pump.impeller.maximum: 200 mm, duty.rated_head: 40 m, duty.speed_range: {minimum: 60 %, maximum: 102.5 %}}}
  - {name: with no impeller stated, expect: {larger-impeller: pass},
     set: {pump.impeller: null, duty.rated_head: 40 m, duty.speed_range: {minimum: 60 %, maximum: 102.5 %}}}
  - {name: it gives too little, expect: {larger-impeller: fail},
     set: {pump.impeller.maximum: 200 mm, duty.rated_head: 40 m, duty.speed_range: {minimum: 60 %, maximum: 101.5 %}}}
