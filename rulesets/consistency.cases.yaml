datasheet: {tag: P-1, site: {atmospheric_pressure: 100 kPa}, duty: {rated_flow: 100 m3/h}}
x-parts:
  - &drum {source_pressure: saturated, minimum_level: 5.5 m, friction_loss: 0.5 m}  # NPSHa 5 m
  - &liquid {specific_gravity: 1, vapor_pressure: 10 kPa}  # 0.1 m of it is 0.980665 kPa
  # Water at 100 °C boils at 101.4 kPa, so with the built-in properties this source is saturated: NPSHa 5 m.
  - &kettle
    tag: P-1
    fluid: {name: water, temperature: 100 °C, specific_gravity: 1}
    duty: {rated_flow: 100 m3/h}
    suction: {source_pressure: 101 kPa(a), minimum_level: 5.5 m, friction_loss: 0.5 m}
  - &curve
    - {flow: 50 m3/h, npshr: 2 m, efficiency: 60 %}
    - {flow: 100 m3/h, npshr: 3 m, efficiency: 75 %}
    - {flow: 150 m3/h, npshr: 10 m, efficiency: 65 %}
  - &bep {speed: 800 rpm, bep: {flow: 10000 gpm, npshr: 16 ft}}  # Nss = 800 × 100 / 8 = 10,000
  # ρgQH/η = 800 × 9.80665 × 0.1 × 50 / 0.8 = 49.03325 kW; for water, about 61.2 kW.
  - &powered
    tag: P-1
    fluid: {specific_gravity: 0.8}
    duty: {rated_flow: 360 m3/h}
    pump: {curve: [{flow: 0 m3/h, head: 60 m}, {flow: 360 m3/h, head: 50 m, efficiency: 80 %, power: 49 kW}]}
  - &lift {intake: {submergence: 1 m}, line: [{type: pipe, length: 5 m, rise: 4 m}]}  # the surface is at −3 m
  - &drop {intake: {submergence: 1 m}, line: [{type: pipe, length: 5 m, rise: -4 m}]}  # and here at 5 m
cases:
  - name: nothing is stated
    set: {pump.vendor: A}
    expect: {npsha-positive: missing, boiling: not_applicable, subcooling: not_applicable, service: missing,
             vapor-pressure: not_applicable, npsha: not_applicable, friction: not_applicable, npshr: not_applicable,
             bep: not_applicable, nss: not_applicable, power: not_applicable, viscous: not_applicable}
  - {name: transient, set: {suction: *drum, cases: [{name: upset, transient: true, suction: {minimum_level: 0.4 m}}]},
     case: upset, expect: {npsha-positive: fail, npsha-positive-range: not_applicable, level: not_applicable,
                           level-falling: not_applicable, liquid-state: not_applicable}}

  - {name: inside, set: {suction: *drum, suction.minimum_level: 501 mm}, expect: {npsha-positive: pass}}
  - {name: on zero, set: {suction: *drum, suction.minimum_level: 500 mm}, expect: {npsha-positive: pass}}
  - {name: outside, set: {suction: *drum, suction.minimum_level: 499 mm}, expect: {npsha-positive: fail}}
  - {name: a can does not help, set: {suction: *drum, suction.minimum_level: 0 m, pump.can: {depth: 3 m, npshr_at: eye}},
     expect: {npsha-positive: fail}}

  - {name: inside 2 %, set: {fluid: *liquid, fluid.vapor_pressure: 100 kPa, suction.source_pressure: 98.01 kPa(a)},
     expect: {boiling: pass}}
  - {name: on 2 %, set: {fluid: *liquid, fluid.vapor_pressure: 100 kPa, suction.source_pressure: 98 kPa(a)},
     expect: {boiling: pass}}
  - {name: outside 2 %, set: {fluid: *liquid, fluid.vapor_pressure: 100 kPa, suction.source_pressure: 97.99 kPa(a)},
     expect: {boiling: fail}}
  - {name: inside 0.1 m, set: {fluid: *liquid, suction.source_pressure: 9.02 kPa(a)}, expect: {boiling: pass}}
  - {name: on 0.1 m, set: {fluid: *liquid, suction.source_pressure: 9.019335 kPa(a)}, expect: {boiling: pass}}
  - {name: outside 0.1 m, set: {fluid: *liquid, suction.source_pressure: 9.01 kPa(a)}, expect: {boiling: fail}}
  - {name: no density, set: {fluid.vapor_pressure: 10 kPa, suction.source_pressure: 9 kPa(a)}, expect: {boiling: missing}}

  - {name: inside 2 %, set: {fluid: *liquid, suction.source_pressure: 1.99 kPa(g)}, expect: {subcooling: not_applicable}}
  - {name: on 2 %, set: {fluid: *liquid, suction.source_pressure: 2 kPa(g)}, expect: {subcooling: not_applicable}}
  - {name: outside 2 %, set: {fluid: *liquid, suction: *drum, suction.source_pressure: 2.01 kPa(g)},
     expect: {subcooling: missing}}
  - {name: under vacuum, set: {fluid: *liquid, suction.source_pressure: 97.99 kPa(a)}, expect: {subcooling: missing}}
  - {name: inside 0.3 m, set: {fluid: *liquid, suction.source_pressure: 12.94 kPa(a)}, expect: {subcooling: not_applicable}}
  - {name: on 0.3 m, set: {fluid: *liquid, suction.source_pressure: 12.941995 kPa(a)}, expect: {subcooling: not_applicable}}
  - {name: outside 0.3 m, set: {fluid: *liquid, suction.source_pressure: 12.95 kPa(a)}, expect: {subcooling: missing}}
  - {name: confirmed, set: {fluid: *liquid, suction: {source_pressure: 7 bara, subcooled: true}}, expect: {subcooling: pass}}

  # 101 kPa less 0.3 m of the stated liquid; then less 0.6 m, which is 3 % of 20 m
  - {name: inside 0.3 m, datasheet: *kettle, set: {fluid.vapor_pressure: 98.06 kPa}, expect: {vapor-pressure: pass}}
  - {name: on 0.3 m, datasheet: *kettle, set: {fluid.vapor_pressure: 98.058005 kPa}, expect: {vapor-pressure: pass}}
  - {name: outside 0.3 m, datasheet: *kettle, set: {fluid.vapor_pressure: 98.05 kPa}, expect: {vapor-pressure: fail}}
  - {name: inside 3 %, datasheet: *kettle, set: {suction.minimum_level: 20.5 m, fluid.vapor_pressure: 95.12 kPa},
     expect: {vapor-pressure: pass}}
  - {name: on 3 %, datasheet: *kettle, set: {suction.minimum_level: 20.5 m, fluid.vapor_pressure: 95.11601 kPa},
     expect: {vapor-pressure: pass}}
  - {name: outside 3 %, datasheet: *kettle, set: {suction.minimum_level: 20.5 m, fluid.vapor_pressure: 95.11 kPa},
     expect: {vapor-pressure: fail}}
  - {name: no level, datasheet: *kettle, set: {suction.minimum_level: null}, expect: {vapor-pressure: missing}}

  - {name: under 80 °C, set: {fluid: *liquid, fluid.temperature: 79.9 °C, suction.source_pressure: atmospheric},
     expect: {service: not_applicable}}
  - {name: on 80 °C, set: {fluid.temperature: 80 °C}, expect: {service: fail}}
  - {name: over 80 °C, set: {fluid.temperature: 80.1 °C}, expect: {service: fail}}
  - {name: saturated, set: {suction: *drum}, expect: {service: fail}}
  - {name: given, set: {suction: *drum, service: general}, expect: {service: pass}}

  - {name: inside 0.3 m, set: {suction: *drum, suction.npsha: 5.299 m}, expect: {npsha: pass}}
  - {name: on 0.3 m, set: {suction: *drum, suction.npsha: 5.3 m}, expect: {npsha: pass}}
  - {name: outside 0.3 m, set: {suction: *drum, suction.npsha: 5.301 m}, expect: {npsha: fail}}
  - {name: inside 3 %, set: {suction: *drum, suction.minimum_level: 20.5 m, suction.npsha: 20.599 m}, expect: {npsha: pass}}
  - {name: on 3 %, set: {suction: *drum, suction.minimum_level: 20.5 m, suction.npsha: 20.6 m}, expect: {npsha: pass}}
  - {name: outside 3 %, set: {suction: *drum, suction.minimum_level: 20.5 m, suction.npsha: 20.601 m}, expect: {npsha: fail}}
  - {name: understated, set: {suction: *drum, suction.npsha: 1 m}, expect: {npsha: pass}}
  - name: above a gauge's 9.2 m
    set: {fluid: *liquid, suction: {npsha: 10 m, pipe: {size: DN200}, gauge: {pressure: 0 barg, elevation: 0 m}}}
    expect: {npsha: fail}
  - {name: no friction, set: {suction: *drum, suction.friction_loss: null, suction.npsha: 5 m}, expect: {npsha: missing}}

  - {name: inside 0.1 m, set: {suction.line: &short [{type: fitting, loss: 0.3 m}], suction.friction_loss: 200.5 mm},
     expect: {friction: pass}}
  - {name: on 0.1 m, set: {suction.line: *short, suction.friction_loss: 200 mm}, expect: {friction: pass}}
  - {name: outside 0.1 m, set: {suction.line: *short, suction.friction_loss: 199.5 mm}, expect: {friction: fail}}
  - {name: inside 20 %, set: {suction.line: &long [{type: fitting, loss: 1 m}], suction.friction_loss: 801 mm},
     expect: {friction: pass}}
  - {name: on 20 %, set: {suction.line: *long, suction.friction_loss: 800 mm}, expect: {friction: pass}}
  - {name: outside 20 %, set: {suction.line: *long, suction.friction_loss: 799 mm}, expect: {friction: fail}}
  - {name: no viscosity, set: {suction: {friction_loss: 1 m, pipe: {size: DN200}, line: [{type: pipe, length: 9 m}]}},
     expect: {friction: missing}}

  - {name: inside 0.15 m, set: {pump.curve: *curve, pump.npshr: 3.149 m}, expect: {npshr: pass}}
  - {name: on 0.15 m, set: {pump.curve: *curve, pump.npshr: 3.15 m}, expect: {npshr: pass}}
  - {name: outside 0.15 m, set: {pump.curve: *curve, pump.npshr: 3.151 m}, expect: {npshr: fail}}
  - {name: under the curve, set: {pump.curve: *curve, pump.npshr: 2.849 m}, expect: {npshr: fail}}
  - {name: inside 3 %, set: {pump.curve: *curve, pump.bep: {flow: 150 m3/h, npshr: 9.701 m}}, expect: {npshr: pass}}
  - {name: on 3 %, set: {pump.curve: *curve, pump.bep: {flow: 150 m3/h, npshr: 9.7 m}}, expect: {npshr: pass}}
  - {name: outside 3 %, set: {pump.curve: *curve, pump.bep: {flow: 150 m3/h, npshr: 9.699 m}}, expect: {npshr: fail}}
  - {name: off the curve, set: {pump.curve: *curve, pump.npshr: 3 m, duty.rated_flow: 160 m3/h}, expect: {npshr: missing}}

  - {name: inside, set: {pump.curve: *curve, pump.bep.flow: 109.95 m3/h}, expect: {bep: pass}}
  - {name: on the limit, set: {pump.curve: *curve, pump.bep.flow: 110 m3/h}, expect: {bep: pass}}
  - {name: outside, set: {pump.curve: *curve, pump.bep.flow: 110.05 m3/h}, expect: {bep: fail}}
  - {name: too low, set: {pump.curve: *curve, pump.bep.flow: 89.95 m3/h}, expect: {bep: fail}}

  - {name: inside, set: {pump: *bep, pump.nss: 10499 US}, expect: {nss: pass}}
  - {name: on the limit, set: {pump: *bep, pump.nss: 10500 US}, expect: {nss: pass}}
  - {name: outside, set: {pump: *bep, pump.nss: 10501 US}, expect: {nss: fail}}
  - {name: halved for one eye, set: {pump: *bep, pump.nss: 7071 US}, expect: {nss: fail}}

  - {name: inside, datasheet: *powered, set: {pump.curve.1.power: 51.48 kW}, expect: {power: pass}}
  - {name: on the limit, datasheet: *powered, set: {pump.curve.1.power: 51.4849125 kW}, expect: {power: pass}}
  - {name: outside, datasheet: *powered, set: {pump.curve.1.power: 51.49 kW}, expect: {power: fail}}
  - {name: too low, datasheet: *powered, set: {pump.curve.1.power: 46.57 kW}, expect: {power: fail}}
  - {name: for water, datasheet: *powered, set: {pump.curve.1.power: 61.2 kW, fluid: null}, expect: {power: pass}}
  - {name: no density, datasheet: *powered, set: {fluid: null}, expect: {power: missing}}

  - {name: inside, set: {fluid.viscosity: 19.99 cSt}, expect: {viscous: pass}}
  - {name: on the limit, set: {fluid: {specific_gravity: 0.8, viscosity: 16 cP}}, expect: {viscous: pass}}
  - {name: outside, set: {fluid.viscosity: 20.01 cSt}, expect: {viscous: fail}}
  - {name: the basis is given, set: {fluid.viscosity: 99 cSt, pump.curve_basis: water}, expect: {viscous: not_applicable}}

  # At twice the flow the loss is 2 m.
  - {name: zero at runout, set: {suction: *drum, suction.minimum_level: 2 m, duty.runout_flow: 200 %},
     expect: {npsha-positive-range: pass}}
  - {name: below zero at runout, set: {suction: *drum, suction.minimum_level: 1.99 m, duty.runout_flow: 200 %},
     expect: {npsha-positive: pass, npsha-positive-range: fail}}
  - {name: unknown at runout, set: {suction.npsha: 5 m, duty.runout_flow: 120 %}, expect: {npsha-positive-range: missing}}
  - {name: only a level beside it, set: {suction.npsha: 5 m, suction.minimum_level: 2 m}, expect: {npsha: missing}}
  - {name: no speed beside the curve, set: {pump.curve: *curve, pump.nss: 9000 US}, expect: {nss: missing}}
  - {name: no temperature, datasheet: *kettle, set: {fluid.temperature: null, fluid.vapor_pressure: 2 kPa},
     expect: {liquid-state: missing}}
  - {name: with it, datasheet: *kettle, set: {fluid.vapor_pressure: 2 kPa}, expect: {liquid-state: pass}}
  # Water's table ends at 350 °C and 165 bar.
  - {name: above the table, datasheet: *kettle, set: {fluid.temperature: 360 °C, fluid.vapor_pressure: 90 kPa},
     expect: {vapor-pressure: fail}}
  - {name: on the limit, set: {suction: *lift, suction.minimum_level: -2.5 m}, expect: {level: pass}}
  - {name: outside, set: {suction: *lift, suction.minimum_level: -2.499 m}, expect: {level: fail}}
  - {name: a higher level, case: flood, expect: {level: pass},
     set: {suction: *lift, suction.minimum_level: -3 m, cases: [{name: flood, suction: {minimum_level: 0 m}}]}}
  - {name: no submergence, set: {suction: *lift, suction.minimum_level: 0 m, suction.intake: {diameter: 1 m}},
     expect: {level: missing}}
  - {name: on the limit, set: {suction: *drop, suction.minimum_level: 5.5 m}, expect: {level-falling: pass}}
  - {name: outside, set: {suction: *drop, suction.minimum_level: 5.501 m}, expect: {level-falling: fail}}
  - {name: no submergence, set: {suction: *drop, suction.minimum_level: 0 m, suction.intake: {diameter: 1 m}},
     expect: {level-falling: missing}}

  - name: no figure beside the curve
    datasheet: *powered
    expect: {head: not_applicable, shut-off: not_applicable, efficiency: not_applicable, rated-power: not_applicable,
             maximum-power: not_applicable, impeller: not_applicable}
  - {name: on the limits, datasheet: *powered, set: {pump.head: 51.5 m, pump.shutoff_head: 58.2 m, pump.efficiency: 82 %},
     expect: {head: pass, shut-off: pass, efficiency: pass}}
  - {name: outside, datasheet: *powered, set: {pump.head: 51.51 m, pump.shutoff_head: 58.19 m, pump.efficiency: 82.01 %},
     expect: {head: fail, shut-off: fail, efficiency: fail}}
  - {name: inside, datasheet: *powered, set: {pump.power: 51.48 kW}, expect: {rated-power: pass}}
  - {name: outside, datasheet: *powered, set: {pump.power: 51.49 kW}, expect: {rated-power: fail}}
  - {name: inside, datasheet: *powered, set: {pump.maximum_power: 46.7 kW}, expect: {maximum-power: pass}}
  - {name: outside, datasheet: *powered, set: {pump.maximum_power: 46.69 kW}, expect: {maximum-power: fail}}
  - {name: it fits, set: {pump.impeller: {diameter: 200 mm, maximum: 200 mm, minimum: 200 mm}}, expect: {impeller: pass}}
  - {name: too large, set: {pump.impeller: {diameter: 201 mm, maximum: 200 mm}}, expect: {impeller: fail}}
  - {name: too small, set: {pump.impeller: {diameter: 199 mm, minimum: 200 mm}}, expect: {impeller: fail}}
  - {name: no maximum pressure, expect: {maximum-pressure: not_applicable}}
  - {name: on 0.5 bar, set: {fluid: *liquid, suction: {source_pressure: 1.5 barg, minimum_level: 0 m, maximum_pressure: 1 barg}},
     expect: {maximum-pressure: pass}}
  - {name: outside, set: {fluid: *liquid, suction: {source_pressure: 1.5 barg, minimum_level: 0.01 m, maximum_pressure: 1 barg}},
     expect: {maximum-pressure: fail}}
  - {name: on 10 %, set: {fluid: *liquid, suction: {source_pressure: 11 barg, minimum_level: 0 m, maximum_pressure: 10 barg}},
     expect: {maximum-pressure: pass}}
  - {name: outside, set: {fluid: *liquid, suction: {source_pressure: 11 barg, minimum_level: 0.01 m, maximum_pressure: 10 barg}},
     expect: {maximum-pressure: fail}}

  - {name: a fire pump, set: {service: fire}, expect: {ruleset: fail}}
  - {name: another service, set: {service: water}, expect: {ruleset: not_applicable}}
  - {name: it is said once, set: {service: fire, cases: &upset [{name: a, transient: true}]}, case: a,
     expect: {ruleset: not_applicable}}

  # A transient has the same limits on boiling, on pressure and on figures that disagree.
  - {name: on 2 % in a transient, case: a, expect: {boiling: pass},
     set: {fluid: *liquid, fluid.vapor_pressure: 100 kPa, suction.source_pressure: 98 kPa(a), cases: *upset}}
  - {name: outside, case: a, expect: {boiling: fail},
     set: {fluid: *liquid, fluid.vapor_pressure: 100 kPa, suction.source_pressure: 100 kPa(a),
           cases: [{name: a, transient: true, suction: {source_pressure: 97.99 kPa(a)}}]}}
  - {name: on 0.3 m in a transient, datasheet: *kettle, set: {fluid.vapor_pressure: 98.058005 kPa, cases: *upset}, case: a,
     expect: {vapor-pressure: pass, liquid-state: pass}}
  - {name: outside, datasheet: *kettle, set: {fluid.vapor_pressure: 98.05 kPa, cases: *upset}, case: a,
     expect: {vapor-pressure: fail}}
  - {name: no temperature in a transient, datasheet: *kettle, case: a, expect: {liquid-state: missing},
     set: {fluid.temperature: null, fluid.vapor_pressure: 2 kPa, cases: *upset}}
  - {name: on the limit in a transient, set: {suction: *lift, suction.minimum_level: -2.5 m, cases: *upset}, case: a,
     expect: {level: pass}}
  - {name: outside, set: {suction: *lift, suction.minimum_level: -2.499 m, cases: *upset}, case: a, expect: {level: fail}}
  - {name: on the limit in a transient, set: {suction: *drop, suction.minimum_level: 5.5 m, cases: *upset}, case: a,
     expect: {level-falling: pass}}
  - {name: outside, set: {suction: *drop, suction.minimum_level: 5.501 m, cases: *upset}, case: a,
     expect: {level-falling: fail}}
  - {name: on 0.3 m in a transient, set: {suction: *drum, cases: [{name: a, transient: true, suction: {npsha: 5.3 m}}]},
     case: a, expect: {npsha: pass}}
  - {name: outside, set: {suction: *drum, cases: [{name: a, transient: true, suction: {npsha: 5.301 m}}]},
     case: a, expect: {npsha: fail}}
  - {name: on 20 % in a transient, set: {suction.line: *long, suction.friction_loss: 800 mm, cases: *upset}, case: a,
     expect: {friction: pass}}
  - {name: outside, set: {suction.line: *long, suction.friction_loss: 799 mm, cases: *upset}, case: a,
     expect: {friction: fail}}
  - {name: on 0.5 bar in a transient, case: a, expect: {maximum-pressure: pass},
     set: {fluid: *liquid, suction: &held {source_pressure: 1 barg, minimum_level: 0 m, maximum_pressure: 1 barg},
           cases: [{name: a, transient: true, suction: {source_pressure: 1.5 barg}}]}}
  - {name: outside, case: a, expect: {maximum-pressure: fail},
     set: {fluid: *liquid, suction: *held, cases: [{name: a, transient: true, suction: {source_pressure: 1.501 barg}}]}}
  - {name: below zero at runout in a transient, case: a, expect: {npsha-positive-range: fail},
     set: {suction: *drum, duty.runout_flow: 200 %, cases: [{name: a, transient: true, suction: {minimum_level: 1.99 m}}]}}

  - {name: mains water is subcooled, expect: {subcooling: pass},
     set: {service: water, fluid: {name: water, temperature: 59.9 °C}, suction: *drum, suction.source_pressure: 2 barg}}
  - {name: not at 60 °C, expect: {subcooling: missing},
     set: {service: water, fluid: {name: water, temperature: 60 °C}, suction: *drum, suction.source_pressure: 2 barg}}
  - {name: nor in a process, expect: {subcooling: missing},
     set: {service: chemical, fluid: {name: water, temperature: 20 °C}, suction: *drum, suction.source_pressure: 2 barg}}

  - {name: no maximum to boil at, expect: {maximum-boils: not_applicable}}
  - {name: half the vapour pressure, set: {fluid.vapor_pressure: 6 bara, suction.maximum_pressure: 3 bara},
     expect: {maximum-boils: pass}}
  - {name: under half of it, set: {fluid.vapor_pressure: 6.01 bara, suction.maximum_pressure: 3 bara},
     expect: {maximum-boils: fail}}
