# A metre of this liquid is 0.0980665 bar, and the air is 10 m above its vapour pressure, so NPSHa is 12 m.
# The system is 22 − 2 + 10 × (Q / 100 m³/h)²: 30 m at rated flow.
datasheet:
  tag: P-1
  fluid: {specific_gravity: 1, viscosity: 1 cP, vapor_pressure: 0.032585 bara, temperature: 25 °C}
  duty: {rated_flow: 100 m3/h}
  suction: {source_pressure: atmospheric, minimum_level: 2 m, friction_loss: 0 m}
  discharge:
    destination_pressure: atmospheric
    level: 22 m
    pipe: {inside_diameter: 1000 mm}  # 0.035 m/s: no pipe here loses 0.1 mm
    line: [{type: equipment, loss: 10 m}]
  pump:
    curve: [{flow: 0 m3/h, head: 40 m}, {flow: 100 m3/h, head: 30 m}, {flow: 150 m3/h, head: 15 m}]
x-parts:
  - &drive {minimum: 50 %, maximum: 100 %}
  - &upset [{name: a, transient: true}]
  - &no-shut-off [{flow: 50 m3/h, head: 35 m}, {flow: 100 m3/h, head: 30 m}, {flow: 150 m3/h, head: 15 m}]
  - &main [{type: equipment, loss: 10 m, shared: true}]
  # Of two pumps, one alone meets 20 + 10 × (Q / 200)² at 150 m³/h and 25.625 m.
  - &drooping [{flow: 0 m3/h, head: 25.625 m}, {flow: 50 m3/h, head: 35 m}, {flow: 150 m3/h, head: 25.625 m},
               {flow: 200 m3/h, head: 15 m}]
  - &short [{flow: 50 m3/h, head: 35 m}, {flow: 150 m3/h, head: 25.625 m}, {flow: 200 m3/h, head: 15 m}]
  # Alone, it meets 20 + 10 × (Q / 200)² at 200 m³/h and 30 m.
  - &other [{tag: P-2, curve: [{flow: 0 m3/h, head: 50 m}, {flow: 200 m3/h, head: 30 m}, {flow: 300 m3/h, head: 10 m}]}]
  - &valved [{type: equipment, loss: 10 m}, {type: control_valve, loss: 0.7 bar}]
  - &crest [{type: pipe, length: 50 m, rise: 32.3 m}, {type: pipe, length: 50 m, rise: -20 m}]
  - &valve-then-crest [{type: control_valve, loss: 1 bar}, {type: pipe, length: 50 m, rise: 32.3 m},
                       {type: pipe, length: 50 m, rise: -20 m}]
  - &loop {closed_loop: true, pipe: {inside_diameter: 1000 mm},
           line: [{type: pipe, length: 20 m, rise: 12 m}, {type: pipe, length: 20 m, rise: -12 m}, {type: equipment, loss: 30 m}]}
  # It meets the system at 120 m³/h and 34.4 m, where ρgQH/η is 14.0562 kW.
  - &large [{flow: 0 m3/h, head: 45 m}, {flow: 100 m3/h, head: 37 m, npshr: 4 m, efficiency: 80 %},
            {flow: 120 m3/h, head: 34.4 m, npshr: 12 m, efficiency: 80 %},
            {flow: 150 m3/h, head: 29 m, npshr: 20 m, efficiency: 60 %}]
cases:
  - name: no discharge
    set: {discharge: null}
    expect: {described: not_applicable, needs-head: not_applicable, stated-head: not_applicable, operating: not_applicable,
             delivers: not_applicable, lift: not_applicable, start: not_applicable, main: not_applicable,
             whole-main: not_applicable, outlet: not_applicable, exit: not_applicable, valve: not_applicable,
             line-pressure: not_applicable, flashing: not_applicable, loop-pressure: not_applicable,
             velocity: not_applicable, scouring: not_applicable, design-pressure: not_applicable,
             shut-off: not_applicable, limit-npsh: not_applicable, limit-driver: not_applicable}
  - name: a plain circuit
    expect: {described: pass, needs-head: pass, stated-head: not_applicable, operating: pass, delivers: not_applicable,
             lift: pass, start: not_applicable, main: not_applicable, outlet: not_applicable, valve: not_applicable,
             line-pressure: pass, flashing: not_applicable, scouring: not_applicable, shut-off: not_applicable}
  - {name: transient, set: {cases: *upset}, case: a,
     expect: {described: not_applicable, needs-head: not_applicable, operating: not_applicable, exit: not_applicable}}

  - {name: no level, set: {discharge.level: null}, expect: {described: missing, needs-head: not_applicable, operating: missing}}
  - {name: no pressure, set: {discharge.destination_pressure: null}, expect: {described: missing}}
  - {name: no friction, set: {discharge.line: null}, expect: {described: missing, exit: not_applicable}}
  - {name: a stated friction, set: {discharge.line: null, discharge.friction_loss: 10 m}, expect: {described: pass}}
  - {name: only a design pressure, set: {discharge: {design_pressure: 9 barg}}, expect: {described: not_applicable}}

  # −8 − 2 + 10 = 0
  - {name: a centimetre of head, set: {discharge.level: -7.99 m}, expect: {needs-head: pass}}
  - {name: no head, set: {discharge.level: -8 m}, expect: {needs-head: fail}}

  # 97 % of 30 m
  - {name: on the limit, set: {duty.rated_head: 29.1 m}, expect: {stated-head: pass}}
  - {name: outside, set: {duty.rated_head: 29.09 m}, expect: {stated-head: fail}}
  - {name: the margin is not asked of it, set: {duty.rated_head: 29.1 m, duty.head_margin: 10 %}, expect: {stated-head: pass}}
  - {name: fouling is, set: {duty.rated_head: 29.1 m, discharge.line.0.fouled_loss: 10.01 m}, expect: {stated-head: fail}}

  # 20 + 10 × 0.9² = 28.1 m
  - {name: on 90 %, set: {pump.curve.1: {flow: 90 m3/h, head: 28.1 m}}, expect: {operating: pass}}
  - {name: under it, set: {pump.curve.1: {flow: 90 m3/h, head: 28.09 m}}, expect: {operating: fail}}
  - {name: no curve, set: {pump: {head: 30 m}}, expect: {operating: missing}}
  - {name: a valve holds it, set: {discharge.line: *valved}, expect: {operating: not_applicable}}
  - {name: a drive holds it, set: {duty.speed_range: *drive}, expect: {operating: not_applicable}}
  - {name: no pump, set: {pump: null}, expect: {operating: not_applicable, lift: not_applicable}}

  # 40 m × 0.7071² is the static head.
  - {name: just fast enough, set: {cases: [{name: a, speed: 70.8 %}]}, case: a, expect: {delivers: pass}}
  - {name: too slow, set: {cases: [{name: a, speed: 70.7 %}]}, case: a, expect: {delivers: fail}}

  - {name: on the static head, set: {pump.curve.0.head: 20 m}, expect: {lift: pass}}
  - {name: under it, set: {pump.curve.0.head: 19.99 m}, expect: {lift: fail}}
  # 42 − 2 = 40 m
  - {name: up to the crest, set: {discharge.line: *crest, discharge.line.0.rise: 42 m}, expect: {lift: pass}}
  - {name: short of it, set: {discharge.line: *crest, discharge.line.0.rise: 42.01 m}, expect: {lift: fail}}
  # 80 % of 35 m is 30 − 2.
  - {name: no shut-off given, set: {pump.curve: *no-shut-off, discharge.level: 30 m}, expect: {lift: not_applicable}}
  - {name: and it may matter, set: {pump.curve: *no-shut-off, discharge.level: 30.01 m}, expect: {lift: missing}}

  - {name: on the head in the main, set: {duty.pumps_running: 2, discharge.line: *main, pump.curve: *drooping},
     expect: {start: pass}}
  - {name: under it, expect: {start: fail},
     set: {duty.pumps_running: 2, discharge.line: *main, pump.curve: *drooping, pump.curve.0.head: 25.62 m}}
  - {name: like pumps with a rising curve, set: {duty.pumps_running: 2, discharge.line: *main}, expect: {start: not_applicable}}
  # 25.625 m is 80 % of 32.031 m.
  - {name: no shut-off given, expect: {start: not_applicable},
     set: {duty.pumps_running: 2, discharge.line: *main, pump.curve: *short, pump.curve.0.head: 32.04 m}}
  - {name: and it may matter, expect: {start: missing},
     set: {duty.pumps_running: 2, discharge.line: *main, pump.curve: *short, pump.curve.0.head: 32.03 m}}
  - {name: above another pump, set: {duty.other_pumps: *other, discharge.line: *main, pump.curve.0.head: 30.01 m},
     expect: {start: pass}}
  - {name: held shut by it, set: {duty.other_pumps: *other, discharge.line: *main, pump.curve.0.head: 29.99 m},
     expect: {start: fail}}

  - {name: no main is marked, set: {duty.pumps_running: 2}, expect: {main: missing, whole-main: not_applicable}}
  - {name: a line each, set: {duty.pumps_running: 2, discharge.line.0.shared: false},
     expect: {main: pass, whole-main: not_applicable}}
  - {name: marked, set: {duty.pumps_running: 2, discharge.line: *main}, expect: {main: pass, whole-main: pass}}
  - {name: but not to its end, expect: {main: pass, whole-main: missing},
     set: {duty.pumps_running: 2, discharge.line: [{type: equipment, loss: 10 m, shared: true}, {type: exit}]}}

  # 22 + 0.5 m
  - {name: on the allowance, set: {discharge.line: [{type: pipe, length: 30 m, rise: 22.5 m}]}, expect: {outlet: pass}}
  - {name: above it, set: {discharge.line: [{type: pipe, length: 30 m, rise: 22.501 m}]}, expect: {outlet: fail}}
  - {name: a rise to come, set: {discharge.line: [{type: pipe, length: 30 m, rise: TBD}]}, expect: {outlet: missing}}

  - {name: no exit, set: {discharge.line: [{type: equipment, loss: 10 m}, {type: pipe, length: 1 m}]}, expect: {exit: fail}}
  - {name: a nozzle, expect: {exit: pass}}
  - {name: an exit, set: {discharge.line: [{type: equipment, loss: 10 m}, {type: exit}]}, expect: {exit: pass}}

  - {name: on 0.7 bar, set: {pump: null, discharge.line: *valved}, expect: {valve: pass}}
  - {name: under it, set: {pump: null, discharge.line: *valved, discharge.line.1.loss: 0.699 bar}, expect: {valve: fail}}
  - {name: on 20 % of 5 bar, expect: {valve: pass},
     set: {pump: null, discharge.line: [{type: equipment, loss: 5 bar}, {type: control_valve, loss: 1 bar}]}}
  - {name: under it, expect: {valve: fail},
     set: {pump: null, discharge.line: [{type: equipment, loss: 5 bar}, {type: control_valve, loss: 0.999 bar}]}}
  # 30 m + 0.7 bar is 37.138 m.
  - {name: the pump leaves enough, set: {discharge.line: *valved, pump.curve.1.head: 37.14 m}, expect: {valve: pass}}
  - {name: it does not, set: {discharge.line: *valved, pump.curve.1.head: 37.13 m}, expect: {valve: fail}}
  - {name: its head is not given, set: {discharge.line: *valved, pump: {npshr: 3 m}}, expect: {valve: missing}}
  - {name: with a drive, set: {discharge.line: *valved, duty.speed_range: *drive}, expect: {valve: not_applicable}}

  # At the crest, 10 + 22 − 32.3 = −0.3 m.
  - {name: on the allowance, set: {pump: null, discharge.line: *crest}, expect: {line-pressure: pass}}
  - {name: outside, set: {pump: null, discharge.line: *crest, discharge.line.0.rise: 32.301 m}, expect: {line-pressure: fail}}
  - {name: at the lowest level, set: {pump: null, discharge.line: *crest, discharge.minimum_level: 21.99 m},
     expect: {line-pressure: fail}}
  - {name: no vapour pressure, set: {pump: null, discharge.line: *crest, fluid.vapor_pressure: null},
     expect: {line-pressure: missing}}
  - {name: on the allowance, set: {pump: null, discharge.line: *valve-then-crest},
     expect: {flashing: pass, line-pressure: not_applicable}}
  - {name: outside, set: {pump: null, discharge.line: *valve-then-crest, discharge.line.1.rise: 32.301 m},
     expect: {flashing: fail}}
  - {name: no vapour pressure, set: {pump: null, discharge.line: *valve-then-crest, fluid.vapor_pressure: null},
     expect: {flashing: missing}}

  # The top is 12 − 2 = 10 m above the tank, which is 0.980665 bar.
  - {name: at the air's pressure, set: {discharge: *loop, suction.source_pressure: 0.980665 barg},
     expect: {loop-pressure: pass, described: pass, exit: not_applicable, outlet: not_applicable, line-pressure: not_applicable}}
  - {name: under it, set: {discharge: *loop, suction.source_pressure: 0.98 barg}, expect: {loop-pressure: fail}}
  - {name: at the vapour pressure, set: {discharge: *loop, suction.source_pressure: 2.980665 bara, fluid.vapor_pressure: 2 bara},
     expect: {loop-pressure: pass}}
  - {name: under it, set: {discharge: *loop, suction.source_pressure: 2.98 bara, fluid.vapor_pressure: 2 bara},
     expect: {loop-pressure: fail}}
  - {name: no heights, set: {discharge: {closed_loop: true, friction_loss: 30 m}, suction.source_pressure: 1 barg},
     expect: {loop-pressure: missing}}

  # In 100 mm, 3 m/s is 84.823 m³/h and 0.6 m/s is 16.965 m³/h.
  - {name: inside, set: {pump: null, discharge.pipe.inside_diameter: 100 mm, duty.rated_flow: 84.82 m3/h}, expect: {velocity: pass}}
  - {name: outside, set: {pump: null, discharge.pipe.inside_diameter: 100 mm, duty.rated_flow: 84.83 m3/h}, expect: {velocity: fail}}
  - {name: no size, set: {discharge.pipe: null, service: slurry}, expect: {velocity: not_applicable, scouring: missing}}
  - {name: inside, expect: {scouring: pass},
     set: {pump: null, service: wastewater, discharge.pipe.inside_diameter: 100 mm, duty.minimum_flow: 16.97 m3/h}}
  - {name: outside, expect: {scouring: fail},
     set: {pump: null, service: wastewater, discharge.pipe.inside_diameter: 100 mm, duty.minimum_flow: 16.96 m3/h}}
  - {name: the last pump of two, case: 1 of 2 running, expect: {scouring: fail},
     set: {pump: null, service: slurry, discharge.pipe.inside_diameter: 100 mm, duty.rated_flow: 16.96 m3/h,
           duty.pumps_running: 2, discharge.line: *main}}

  # 1 bar + 40 m is 4.92266 bar.
  - {name: on it, set: {suction.maximum_pressure: 1 barg, discharge.design_pressure: 4.92266 barg}, expect: {design-pressure: pass}}
  - {name: over it, set: {suction.maximum_pressure: 1 barg, discharge.design_pressure: 4.922 barg}, expect: {design-pressure: fail}}
  # 1 bar + 1.2 × 30 m is 4.530394 bar.
  - {name: no pump yet, set: {pump: null, suction.maximum_pressure: 1 barg, discharge.design_pressure: 4.530394 barg},
     expect: {design-pressure: pass}}
  - {name: and over it, set: {pump: null, suction.maximum_pressure: 1 barg, discharge.design_pressure: 4.53 barg},
     expect: {design-pressure: fail}}
  # 1 bar + the other pump's 50 m is 5.903325 bar.
  - {name: the strongest pump, expect: {design-pressure: pass},
     set: {duty.other_pumps: *other, suction.maximum_pressure: 1 barg, discharge.design_pressure: 5.903325 barg}}
  - {name: and over it, expect: {design-pressure: fail},
     set: {duty.other_pumps: *other, suction.maximum_pressure: 1 barg, discharge.design_pressure: 5.903 barg}}
  # Standing, 2 + 40 m is 4.1188 bar.
  - {name: the floor cannot pass it, set: {discharge.design_pressure: 4.119 barg}, expect: {design-pressure: missing}}
  - {name: but can fail it, set: {discharge.design_pressure: 4.118 barg}, expect: {design-pressure: fail}}

  # 120 % of 30 m
  - {name: on 120 %, proposal: true, set: {pump.curve.0.head: 36 m}, expect: {shut-off: pass}}
  - {name: above it, proposal: true, set: {pump.curve.0.head: 36.01 m}, expect: {shut-off: fail}}

  - {name: on NPSHa, set: {duty.flow_limit: 105 %, pump.curve: *large}, expect: {limit-npsh: pass, limit-driver: not_applicable}}
  - {name: above it, set: {duty.flow_limit: 105 %, pump.curve: *large, pump.curve.2.npshr: 12.01 m}, expect: {limit-npsh: fail}}
  - {name: enough, set: {duty.flow_limit: 105 %, pump.curve: *large, pump.driver_power: 14.06 kW}, expect: {limit-driver: pass}}
  - {name: short, set: {duty.flow_limit: 105 %, pump.curve: *large, pump.driver_power: 14.05 kW}, expect: {limit-driver: fail}}
  - {name: a limit that is never reached, set: {duty.flow_limit: 121 m3/h, pump.curve: *large, pump.driver_power: 14.05 kW},
     expect: {limit-npsh: not_applicable, limit-driver: not_applicable}}
  - name: none of the later rules is asked
    expect: {crest: not_applicable, friction: not_applicable, loop-closes: not_applicable, set-point: not_applicable,
             high-level: not_applicable, others: not_applicable, vessel: not_applicable}
  # The rated head is 20 m + 1 bar = 30.197 m. The crest takes its height − 2 m − 10 m.
  - {name: over the crest, expect: {crest: pass},
     set: {discharge.line: *valve-then-crest, discharge.line.1.rise: 42.19 m, discharge.line.2.rise: -25 m}}
  - {name: not over the crest, expect: {crest: fail},
     set: {discharge.line: *valve-then-crest, discharge.line.1.rise: 42.21 m, discharge.line.2.rise: -25 m}}
  - {name: a fifth more friction, set: {discharge.friction_loss: 12 m}, expect: {friction: pass}}
  - {name: more than a fifth, set: {discharge.friction_loss: 12.01 m}, expect: {friction: fail}}
  - {name: a loop that closes, set: {discharge: *loop, discharge.line.1.rise: -11.5 m}, expect: {loop-closes: pass}}
  - {name: one that does not, set: {discharge: *loop, discharge.line.1.rise: -11.499 m}, expect: {loop-closes: fail}}
  - {name: a set point, set: {discharge.controlled_differential: 5 m, duty.speed_range: *drive}, expect: {set-point: pass}}
  - {name: one with no drive, set: {discharge.controlled_differential: 5 m}, expect: {set-point: fail}}
  - {name: a high level, set: {suction.maximum_level: 3 m}, expect: {high-level: pass}}
  - {name: one to come, set: {suction.maximum_level: TBD}, expect: {high-level: missing}}
  - {name: another pump delivers, set: {duty.other_pumps: *other, discharge.line: *main}, expect: {others: pass}}
  - {name: it cannot lift 20 m, expect: {others: fail},
     set: {discharge.line: *main,
           duty.other_pumps: [{tag: P-2, curve: [{flow: 0 m3/h, head: 19 m}, {flow: 100 m3/h, head: 9 m}]}]}}
  - {name: at its design pressure, set: {suction.source_pressure: 1 barg, suction.design_pressure: 1 barg}, expect: {vessel: pass}}
  - {name: above it, set: {suction.source_pressure: 1.01 barg, suction.design_pressure: 1 barg}, expect: {vessel: fail}}

  # A transient has the same limits on boiling, on pressure and on figures that disagree.
  - {name: no main in a transient, set: {duty.pumps_running: 2, cases: *upset}, case: a, expect: {main: missing}}
  - {name: an outlet above it in a transient, case: a, expect: {outlet: fail},
     set: {discharge.line: [{type: pipe, length: 30 m, rise: 22.501 m}], cases: *upset}}
  - {name: on the allowance in a transient, set: {pump: null, discharge.line: *crest, cases: *upset}, case: a,
     expect: {line-pressure: pass}}
  - {name: outside, case: a, expect: {line-pressure: fail},
     set: {pump: null, discharge.line: *crest, cases: &drained [{name: a, transient: true, discharge: {level: 21.999 m}}]}}
  - {name: flashing in a transient, set: {pump: null, discharge.line: *valve-then-crest, cases: *drained}, case: a,
     expect: {flashing: fail}}
  - {name: more than a fifth in a transient, set: {discharge.friction_loss: 12.01 m, cases: *upset}, case: a,
     expect: {friction: fail}}
  - {name: above it in a transient, case: a, expect: {vessel: fail},
     set: {suction.design_pressure: 1 barg, cases: [{name: a, transient: true, suction: {source_pressure: 1.01 barg}}]}}
