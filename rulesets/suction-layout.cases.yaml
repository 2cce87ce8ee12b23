datasheet: {tag: P-1, duty: {rated_flow: 100 m3/h}, suction: {pipe: {size: DN200}}, pump: {vendor: A}}
x-parts:
  - &up {type: pipe, length: 4 m, rise: 1 m}
  - &down {type: pipe, length: 4 m, rise: -1 m}
  - &concentric {type: reducer, size: DN150, style: concentric}
  - &flat-bottom {type: reducer, size: DN150, style: eccentric_flat_bottom}
  # At this runout the Froude number in a 400 mm intake is 1, so it needs 0.4 × (1 + 2.3) = 1.32 m.
  - &runout 895.98904199 m3/h
  # With no loss, and a velocity head of 1 m: 4.428691 m/s in a bore of 100 mm.
  - &crest
    tag: P-1
    duty: {rated_flow: 125.218263 m3/h}
    suction:
      source_pressure: saturated
      minimum_level: 5 m
      pipe: {inside_diameter: 100 mm}
      line: [{type: fitting, k: 0}, {type: pipe, length: 4.299 m, rise: -4.299 m}]
    fluid: {viscosity: 1 cSt}
cases:
  - name: nothing is described
    expect: {lift: not_applicable, friction: not_applicable, pipe-size: not_applicable,
             larger-than-discharge: not_applicable, throttling: not_applicable, elbows: not_applicable,
             reducer: not_applicable, high-point: not_applicable, submergence: not_applicable, can-depth: not_applicable}
  - {name: inside, set: {suction.minimum_level: -6.99 m, suction.friction_loss: 4.99 m}, expect: {lift: pass, friction: pass}}
  - {name: on the limit, set: {suction.minimum_level: -7 m, suction.friction_loss: 5 m}, expect: {lift: pass, friction: pass}}
  - {name: outside, set: {suction.minimum_level: -7.01 m, suction.friction_loss: 5.01 m}, expect: {lift: fail, friction: fail}}
  - {name: flooded, set: {suction.minimum_level: 8 m}, expect: {lift: pass}}
  - {name: smaller nozzles, set: {pump.suction_nozzle: DN150, pump.discharge_nozzle: DN150},
     expect: {pipe-size: pass, larger-than-discharge: pass}}
  - {name: equal nozzles, set: {pump.suction_nozzle: 8 in, pump.discharge_nozzle: 8 in},
     expect: {pipe-size: pass, larger-than-discharge: fail}}
  - {name: larger nozzles, set: {pump.suction_nozzle: DN250, pump.discharge_nozzle: DN250},
     expect: {pipe-size: fail, larger-than-discharge: fail}}
  - {name: no pipe, set: {suction: null, pump.suction_nozzle: DN150, pump.discharge_nozzle: DN150},
     expect: {pipe-size: missing, larger-than-discharge: missing}}
  - {name: good fittings, set: {suction.line: [{type: gate_valve}, {type: elbow_90_long}]},
     expect: {throttling: pass, elbows: pass, reducer: not_applicable, high-point: not_applicable}}
  - {name: poor fittings, set: {suction.line: [{type: globe_valve}, {type: elbow_90}]},
     expect: {throttling: fail, elbows: fail}}
  - {name: a control valve, set: {suction.line: [{type: control_valve, k: 5}]}, expect: {throttling: fail}}
  - {name: flat on top, set: {suction.line: [{type: reducer, size: DN150, style: eccentric_flat_top}]},
     expect: {reducer: pass}}
  - {name: concentric, set: {suction.line: [*concentric]}, expect: {reducer: fail}}
  - {name: concentric in slurry, set: {suction.line: [*concentric], service: slurry}, expect: {reducer: fail}}
  - {name: flat on the bottom, set: {suction.line: [*flat-bottom]}, expect: {reducer: fail}}
  - {name: flat on the bottom in slurry, set: {suction.line: [*flat-bottom], service: slurry}, expect: {reducer: pass}}
  - {name: no style, set: {suction.line: [{type: reducer, size: DN150}]}, expect: {reducer: missing}}
  - {name: in a vertical pipe, set: {suction.line: [{type: pipe, length: 2 m, rise: -2 m}, *concentric]},
     expect: {reducer: not_applicable}}
  - {name: falls and then rises, set: {suction.line: [*down, *up]}, expect: {high-point: pass}}
  - {name: rises and then falls, set: {suction.line: [*up, {type: elbow_45}, *down]}, expect: {high-point: fail}}
  - {name: inside, set: {duty.runout_flow: *runout, suction.intake: {diameter: 400 mm, submergence: 1321 mm}},
     expect: {submergence: pass}}
  - {name: on the limit, set: {duty.runout_flow: *runout, suction.intake: {diameter: 400 mm, submergence: 1320 mm}},
     expect: {submergence: pass}}
  - {name: outside, set: {duty.runout_flow: *runout, suction.intake: {diameter: 400 mm, submergence: 1319 mm}},
     expect: {submergence: fail}}
  - {name: no diameter, set: {suction.intake.submergence: 2 m}, expect: {submergence: missing}}
  - {name: inside, set: {pump.can: &can {depth: 3 m, npshr_at: eye}, suction.maximum_can_depth: 3.01 m},
     expect: {can-depth: pass}}
  - {name: on the limit, set: {pump.can: *can, suction.maximum_can_depth: 3 m}, expect: {can-depth: pass}}
  - {name: outside, set: {pump.can: *can, suction.maximum_can_depth: 2.99 m}, expect: {can-depth: fail}}
  - {name: the purchaser's own can, set: {pump.can: *can}, expect: {can-depth: not_applicable}}
  - {name: an offer with no maximum, proposal: true, set: {pump.can: *can}, expect: {can-depth: missing}}

  - {name: nothing to cover or walk, expect: {intake-covered: not_applicable, pump-covered: not_applicable,
                                              line-pressure: not_applicable, bore: not_applicable}}
  - {name: just covered, set: {suction.intake.submergence: 1 mm}, expect: {intake-covered: pass}}
  - {name: at the surface, set: {suction.intake.submergence: 0 m}, expect: {intake-covered: fail}}
  - {name: no depth, set: {suction.intake.diameter: 1 m}, expect: {intake-covered: missing}}
  - {name: in the liquid, set: {suction.submerged: true, suction.minimum_level: 0 m, pump.suction_nozzle: DN300},
     expect: {pump-covered: pass, pipe-size: not_applicable}}
  - {name: above it, set: {suction.submerged: true, suction.minimum_level: -0.01 m}, expect: {pump-covered: fail}}
  - {name: inside, datasheet: *crest, expect: {line-pressure: pass}}
  - {name: outside, datasheet: *crest, set: {suction.minimum_level: 4.998 m}, expect: {line-pressure: fail}}
  - {name: no pipe, set: {suction: {npsha: 5 m}}, expect: {line-pressure: missing}}
  - {name: plastic, set: {suction.line: [*up], suction.pipe.material: plastic}, expect: {bore: missing}}
  - {name: with its bore, set: {suction.line: [*up], suction.pipe: {material: copper, inside_diameter: 50 mm}},
     expect: {bore: pass}}
  - {name: with its SDR, set: {suction.line: [*up], suction.pipe: {material: plastic, size: 160 mm, schedule: SDR 17}},
     expect: {bore: pass}}

  # Half of 1.32 m
  - {name: on half, set: {duty.runout_flow: *runout, suction.intake: {diameter: 400 mm, submergence: 660 mm}},
     expect: {vortex: pass, submergence: fail}}
  - {name: under it, set: {duty.runout_flow: *runout, suction.intake: {diameter: 400 mm, submergence: 659 mm}},
     expect: {vortex: fail}}
  - {name: no diameter, set: {suction.intake.submergence: 2 m}, expect: {vortex: missing}}
  - {name: no intake, expect: {vortex: not_applicable}}
  - {name: in the air, set: {suction.intake: {diameter: 400 mm, submergence: 0 m}},
     expect: {vortex: not_applicable, intake-covered: fail}}
  - {name: inside in a transient, datasheet: *crest, set: {cases: [{name: a, transient: true}]}, case: a,
     expect: {line-pressure: pass}}
  - {name: outside, datasheet: *crest, set: {cases: [{name: a, transient: true, suction: {minimum_level: 4.998 m}}]},
     case: a, expect: {line-pressure: fail}}
