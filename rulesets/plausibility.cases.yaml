# At 10,000 gpm and 256 ft, Ns = N × 100 / 64.
datasheet: {tag: P-1, duty: {rated_flow: 10000 gpm}, pump: {speed: 1000 rpm, head: 256 ft}}
x-parts:
  # At 360 m³/h and 81 m, ns = N × 0.31623 / 27, so 30 at 2561.4 rpm; the chart has 88.0 %.
  - &charted {tag: P-1, duty: {rated_flow: 360 m3/h}, pump: {speed: 2561.445 rpm, head: 81 m}}
  - &curved
    tag: P-1
    duty: {rated_flow: 100 m3/h, runout_flow: 110 m3/h}
    pump:
      curve:
        - {flow: 65 m3/h, head: 50 m, npshr: 3 m}
        - {flow: 115 m3/h, head: 40 m, npshr: 3 m}
cases:
  - name: nothing is stated
    set: {pump: {vendor: A}}
    expect: {specific-speed: not_applicable, stages: not_applicable, head-coefficient: not_applicable,
             efficiency: not_applicable, low-efficiency: not_applicable, rated-flow: not_applicable,
             head-curve: not_applicable, npshr-curve: not_applicable, npshr-gap: not_applicable,
             largest-impeller: not_applicable}
  # At 625 gpm and 10,000 ft, Ns = N / 40.
  - {name: on 150, set: {duty.rated_flow: 625 gpm, pump: {speed: 6000 rpm, head: 10000 ft}},
     expect: {stages: pass, specific-speed: not_applicable}}
  - {name: under it, set: {duty.rated_flow: 625 gpm, pump: {speed: 5990 rpm, head: 10000 ft}}, expect: {stages: missing}}
  - {name: an offer on 150, proposal: true, set: {duty.rated_flow: 625 gpm, pump: {speed: 6000 rpm, head: 10000 ft}},
     expect: {specific-speed: pass, stages: not_applicable}}
  - {name: with its stages, set: {duty.rated_flow: 625 gpm, pump: {speed: 5990 rpm, head: 10000 ft, stages: 1}},
     expect: {specific-speed: missing}}

  # 2gH/u² = 0.558224 / D², with D in metres.
  - {name: under 1.7, set: {pump.impeller.diameter: 573.5 mm}, expect: {head-coefficient: pass}}
  - {name: over 1.7, set: {pump.impeller.diameter: 572.5 mm}, expect: {head-coefficient: missing}}
  - {name: over 0.5, set: {pump.impeller.diameter: 1056 mm}, expect: {head-coefficient: pass}}
  - {name: under 0.5, set: {pump.impeller.diameter: 1057 mm}, expect: {head-coefficient: missing}}
  - {name: just radial, set: {pump.impeller.diameter: 2 m, pump.speed: 1919 rpm}, expect: {head-coefficient: missing}}
  - {name: mixed flow, set: {pump.impeller.diameter: 2 m, pump.speed: 1921 rpm}, expect: {head-coefficient: not_applicable}}

  - {name: 3 points above the chart, datasheet: *charted, set: {pump.efficiency: 90.99 %}, expect: {efficiency: pass}}
  - {name: more, datasheet: *charted, set: {pump.efficiency: 91.01 %}, expect: {efficiency: missing}}
  - {name: on 95 %, set: {pump: {efficiency: 95 %}}, expect: {efficiency: pass}}
  - {name: above it, set: {pump: {efficiency: 95.1 %}}, expect: {efficiency: missing}}
  - {name: half of the chart, datasheet: *charted, set: {pump.efficiency: 44.1 %}, expect: {low-efficiency: pass}}
  - {name: less, datasheet: *charted, set: {pump.efficiency: 43.9 %, fluid.viscosity: 20 cSt}, expect: {low-efficiency: missing}}
  - {name: on a viscous liquid, datasheet: *charted, set: {pump.efficiency: 30 %, fluid.viscosity: 20.1 cSt},
     expect: {low-efficiency: not_applicable}}
  - {name: far from BEP, datasheet: *charted, set: {pump.efficiency: 30 %, pump.bep.flow: 900 m3/h},
     expect: {low-efficiency: not_applicable}}
  - {name: off the chart, datasheet: *charted, set: {pump.efficiency: 30 %, pump.speed: 1200 rpm},
     expect: {low-efficiency: not_applicable}}

  - {name: on 150 % of BEP, set: {duty.rated_flow: 150 gpm, pump.bep.flow: 100 gpm}, expect: {rated-flow: pass}}
  - {name: above it, set: {duty.rated_flow: 151 gpm, pump.bep.flow: 100 gpm}, expect: {rated-flow: missing}}
  - {name: a sound curve, datasheet: *curved, expect: {head-curve: pass, npshr-curve: pass, npshr-gap: pass}}
  - {name: a flat head, datasheet: *curved, set: {pump.curve.1.head: 50 m}, expect: {head-curve: missing}}
  - {name: a falling NPSHr, datasheet: *curved, set: {pump.curve.1.npshr: 2.9 m}, expect: {npshr-curve: missing}}
  - {name: that ends near rated flow, datasheet: *curved, set: {pump.curve.1.npshr: 2.9 m, pump.curve.1.flow: 114.5 m3/h},
     expect: {npshr-curve: not_applicable}}
  - {name: a wide gap, datasheet: *curved, set: {pump.curve.0.flow: 64.8 m3/h}, expect: {npshr-gap: missing}}
  - {name: at the same flow, set: {pump.bep.flow: 900 gpm, pump.bep_max_impeller.flow: 900 gpm}, expect: {largest-impeller: pass}}
  - {name: at less, set: {pump.bep.flow: 900 gpm, pump.bep_max_impeller.flow: 899 gpm}, expect: {largest-impeller: missing}}
  - {name: no shut-off head, expect: {shut-off: not_applicable}}
  - {name: on 80 %, set: {pump.shutoff_head: 204.8 ft}, expect: {shut-off: pass}}
  - {name: under it, set: {pump.shutoff_head: 204.7 ft}, expect: {shut-off: missing}}
  # ρgQH is 79.43 kW.
  - {name: a power that implies 90 %, datasheet: *charted, set: {fluid.specific_gravity: 1, pump.power: 88.3 kW},
     expect: {efficiency: pass}}
  - {name: or 92 %, datasheet: *charted, set: {fluid.specific_gravity: 1, pump.power: 86.3 kW}, expect: {efficiency: missing}}
  - {name: or a maximum that does, datasheet: *charted, set: {fluid.specific_gravity: 1, pump.maximum_power: 86.3 kW},
     expect: {efficiency: missing}}

  - {name: no type, set: {pump.suction: double}, expect: {build: not_applicable}}
  - {name: a plain overhung pump, set: {pump.type: OH2}, expect: {build: pass}}
  - {name: with two eyes, set: {pump.type: OH2, pump.suction: double}, expect: {build: missing}}
  - {name: two eyes between bearings, set: {pump.type: BB1, pump.suction: double}, expect: {build: pass}}
  - {name: overhung with one stage, set: {pump.type: OH2, pump.stages: 1}, expect: {build: pass}}
  - {name: with two, set: {pump.type: OH2, pump.stages: 2}, expect: {build: missing}}
  - {name: a BB2 with two stages, set: {pump.type: BB2, pump.stages: 2}, expect: {build: pass}}
  - {name: with three, set: {pump.type: BB2, pump.stages: 3}, expect: {build: missing}}
  - {name: a barrel with two stages, set: {pump.type: BB5, pump.stages: 2}, expect: {build: pass}}
  - {name: with one, set: {pump.type: BB5, pump.stages: 1}, expect: {build: missing}}
  - {name: a can pump, set: {pump.type: VS6, pump.can: &can {depth: 3 m, npshr_at: eye}}, expect: {build: pass}}
  - {name: a can on a pit pump, set: {pump.type: VS1, pump.can: *can}, expect: {build: missing}}
  - {name: a pit pump in the liquid, set: {pump.type: VS1, suction.submerged: true}, expect: {build: pass}}
  - {name: a can pump in the liquid, set: {pump.type: VS6, suction.submerged: true}, expect: {build: missing}}
