# With a specific gravity of 1, ρgQH/η is 12.25831 kW at 100 m³/h and 14.70998 kW at 120 m³/h; 50 m is 4.903325 bar.
datasheet:
  tag: P-1
  fluid: {specific_gravity: 1, temperature: 125 °C}
  duty: {rated_flow: 100 m3/h, rated_head: 36 m, runout_flow: 120 m3/h}
  pump:
    curve:
      - {flow: 0 m3/h, head: 50 m}
      - {flow: 100 m3/h, head: 36 m, efficiency: 80 %, npshr: 3 m}
      - {flow: 120 m3/h, head: 31.5 m, efficiency: 70 %}
x-parts:
  - &stated {head: 36 m, efficiency: 80 %}
  - &flange {class: 150, material: carbon_steel}  # 16.75 barg at 125 °C
cases:
  - name: nothing is stated
    set: {duty.rated_head: null}
    expect: {driver: not_applicable, minimum-flow: not_applicable, maximum-flow: not_applicable, runout: not_applicable,
             mawp: not_applicable, flange: not_applicable, oversize: not_applicable}
  - {name: enough, set: {pump.driver_power: 14.71 kW}, expect: {driver: pass}}
  - {name: short at runout, set: {pump.driver_power: 14.7 kW}, expect: {driver: fail}}
  - {name: short in a case, set: {pump.driver_power: 15 kW, cases: [{name: a, fluid: {specific_gravity: 1.03}}]},
     case: a, expect: {driver: fail}}
  - {name: short below the first NPSHr point, expect: {driver: fail},
     set: {pump.driver_power: 15 kW, duty.minimum_flow: 0 m3/h, pump.curve.0.power: 16 kW, pump.curve.2.power: 14 kW}}
  - {name: no curve, set: {pump: *stated, pump.driver_power: 15 kW}, expect: {driver: missing}}
  - {name: but a maximum, set: {pump: *stated, pump.driver_power: 15 kW, pump.maximum_power: 15 kW}, expect: {driver: pass}}
  - {name: short for the duty, set: {pump: {efficiency: 80 %, driver_power: 12.2 kW}}, expect: {driver: fail}}

  - {name: on the minimum, set: {pump.minimum_flow: 100 m3/h, duty.minimum_flow: 5 m3/h}, expect: {minimum-flow: pass}}
  - {name: normal flow below it, set: {pump.minimum_flow: 60 m3/h, duty.normal_flow: 59 m3/h}, expect: {minimum-flow: fail}}
  - {name: with a recycle, set: {pump.minimum_flow: 101 m3/h, protection: [minimum_flow_recycle]},
     expect: {minimum-flow: not_applicable}}
  - {name: on the maximum, set: {pump.maximum_flow: 100 m3/h}, expect: {maximum-flow: pass, runout: fail}}
  - {name: above it, set: {pump.maximum_flow: 99.9 m3/h}, expect: {maximum-flow: fail, runout: not_applicable}}
  - {name: runout on it, set: {pump.maximum_flow: 120 m3/h}, expect: {runout: pass}}
  - {name: a flow that is not known, expect: {minimum-flow: missing, maximum-flow: missing, runout: missing},
     set: {fluid: null, duty.rated_flow: 100 t/h, duty.runout_flow: 120 %, pump.minimum_flow: 9 m3/h, pump.maximum_flow: 200 m3/h}}

  - {name: enough, set: {suction.maximum_pressure: 5 barg, pump.mawp: 9.91 bar}, expect: {mawp: pass}}
  - {name: short, set: {suction.maximum_pressure: 5 barg, pump.mawp: 9.9 bar}, expect: {mawp: fail}}
  - {name: absolute, set: {suction.maximum_pressure: 6.01 bara, pump.mawp: 10.9 bara}, expect: {mawp: fail}}
  - {name: a higher stated shut-off, set: {suction.maximum_pressure: 5 barg, pump.mawp: 10 bar, pump.shutoff_head: 51 m},
     expect: {mawp: fail}}
  # 4.903 × 1.1² × 1.1 = 6.526 bar, though no one case has both.
  - name: the highest speed and the highest density
    set: {suction.maximum_pressure: 5 barg, pump.mawp: 11.5 bar,
          cases: [{name: a, speed: 110 %}, {name: b, fluid: {specific_gravity: 1.1}}]}
    expect: {mawp: fail}
  - {name: no MAWP, set: {suction.maximum_pressure: 5 barg}, expect: {mawp: missing}}
  - {name: no shut-off head, set: {suction.maximum_pressure: 5 barg, pump: *stated, pump.mawp: 99 bar}, expect: {mawp: missing}}
  - {name: short even without it, set: {suction.maximum_pressure: 5 barg, pump: {mawp: 8.5 bar}}, expect: {mawp: fail}}
  - {name: enough, set: {suction.maximum_pressure: 11.84 barg, pump.flange: *flange}, expect: {flange: pass}}
  - {name: short, set: {suction.maximum_pressure: 11.85 barg, pump.flange: *flange}, expect: {flange: fail}}
  - {name: too cold for the table, set: {suction.maximum_pressure: 1 barg, pump.flange: *flange, fluid.temperature: -30 °C},
     expect: {flange: missing}}

  - {name: on 120 %, set: {duty.rated_head: 30 m}, expect: {oversize: pass}}
  - {name: above it, set: {duty.rated_head: 29.99 m}, expect: {oversize: fail}}
  - {name: with a drive, set: {duty.rated_head: 9 m, duty.speed_range: {minimum: 90 %, maximum: 100 %}},
     expect: {oversize: not_applicable}}
  - {name: less than the pump itself raises, set: {pump.mawp: 3.8 barg}, expect: {mawp: fail}}
  - {name: more, set: {pump.mawp: 5 barg}, expect: {mawp: not_applicable}}
  - {name: a suction pressure to come, set: {pump.mawp: 9 barg, suction.maximum_pressure: TBD}, expect: {mawp: missing}}
  - {name: too weak in any material, set: {suction.maximum_pressure: 12 barg, pump.flange.class: 150}, expect: {flange: fail}}
  # ρgQH is 9.807 kW.
  - {name: less than a pump with no losses, set: {pump: {head: 36 m, driver_power: 9.8 kW}}, expect: {driver: fail}}
  - {name: whatever power is stated, set: {pump: {head: 36 m, driver_power: 9.8 kW, power: 8 kW, maximum_power: 9 kW}},
     expect: {driver: fail}}
  - name: a maximum does not hold for a viscous liquid
    set: {pump.curve.1.efficiency: null, pump.curve.2.efficiency: null, pump.curve_basis: water, pump.speed: 2950 rpm,
          pump.bep.flow: 100 m3/h, pump.maximum_power: 15 kW, pump.driver_power: 16 kW, fluid.viscosity: 90 cSt}
    expect: {driver: missing}

  # Standing, 2 bar + 10 m + 50 m is 7.88399 bar; with 11 bar it is 16.88, and with 10.8 bar 16.68.
  - {name: the standing pressure fails a casing, expect: {mawp: fail},
     set: {suction: {source_pressure: 2 barg, minimum_level: 10 m}, pump.mawp: 7.88 barg}}
  - {name: but cannot pass one, expect: {mawp: not_applicable},
     set: {suction: {source_pressure: 2 barg, minimum_level: 10 m}, pump.mawp: 7.89 barg}}
  - {name: that of any case, expect: {mawp: fail},
     set: {suction: {source_pressure: 1 barg, minimum_level: 10 m}, pump.mawp: 7.88 barg,
           cases: [{name: a, suction: {source_pressure: 2 barg}}]}}
  - {name: above a stated maximum, expect: {mawp: fail},
     set: {suction: {source_pressure: 2 barg, minimum_level: 10 m, maximum_pressure: 2.9 barg}, pump.mawp: 7.88 barg}}
  - {name: it fails a flange, set: {suction: {source_pressure: 11 barg, minimum_level: 10 m}, pump.flange: *flange},
     expect: {flange: fail}}
  - {name: but cannot pass one, set: {suction: {source_pressure: 10.8 barg, minimum_level: 10 m}, pump.flange: *flange},
     expect: {flange: not_applicable}}

  # 5 bar + 10 m + 50 m is 10.88399 bar, and the flange's 16.75 bar is reached with 10.866 bar.
  - {name: on the full vessel's pressure, expect: {mawp: pass},
     set: {suction: &vessel {source_pressure: 2 barg, minimum_level: 2 m, maximum_level: 10 m, design_pressure: 5 barg},
           pump.mawp: 10.88399 barg}}
  - {name: under it, set: {suction: *vessel, pump.mawp: 10.88 barg}, expect: {mawp: fail}}
  - {name: a lower stated maximum, set: {suction: *vessel, suction.maximum_pressure: 4 barg, pump.mawp: 10.88 barg},
     expect: {mawp: fail}}
  - {name: a design pressure asks for MAWP, set: {suction: *vessel}, expect: {mawp: missing}}
  - {name: and for the maximum level, set: {suction: *vessel, suction.maximum_level: null, pump.mawp: 11 barg},
     expect: {mawp: missing}}
  - {name: enough, set: {suction: *vessel, suction.design_pressure: 10.86 barg, pump.flange: *flange}, expect: {flange: pass}}
  - {name: short, set: {suction: *vessel, suction.design_pressure: 10.87 barg, pump.flange: *flange}, expect: {flange: fail}}

  # 10 m + 50 m is 5.88399 bar, and 16.75 bar is 120.8 m + 50 m.
  - {name: on the full open tank's pressure, expect: {mawp: pass},
     set: {suction: &tank {source_pressure: atmospheric, minimum_level: 2 m, maximum_level: 10 m}, pump.mawp: 5.88399 barg}}
  - {name: under it, set: {suction: *tank, pump.mawp: 5.88 barg}, expect: {mawp: fail}}
  - {name: an open tank does not ask for MAWP, set: {suction: *tank}, expect: {mawp: not_applicable}}
  - {name: enough, set: {suction: *tank, suction.maximum_level: 120.7 m, pump.flange: *flange}, expect: {flange: pass}}
  - {name: short, set: {suction: *tank, suction.maximum_level: 120.9 m, pump.flange: *flange}, expect: {flange: fail}}

  # 5 bar + 20 m + 50 m is 11.864655 bar, and 16.75 bar is reached with 9.885 bar.
  - {name: on a booster's shut-off, expect: {mawp: pass},
     set: {suction: &boosted {maximum_pressure: 5 barg,
                              line: [{type: booster, curve: [{flow: 0 m3/h, head: 20 m}, {flow: 150 m3/h, head: 10 m}]}]},
           pump.mawp: 11.864655 barg}}
  - {name: under it, set: {suction: *boosted, pump.mawp: 11.86 barg}, expect: {mawp: fail}}
  - {name: its shut-off is not given, set: {suction: *boosted, suction.line.0.curve.0.flow: 10 m3/h, pump.mawp: 12 barg},
     expect: {mawp: missing}}
  - {name: enough, set: {suction: *boosted, suction.maximum_pressure: 9.88 barg, pump.flange: *flange}, expect: {flange: pass}}
  - {name: short, set: {suction: *boosted, suction.maximum_pressure: 9.89 barg, pump.flange: *flange}, expect: {flange: fail}}

  - name: no driver
    expect: {driver-open: not_applicable, driver-runout: not_applicable, driver-upset: not_applicable,
             driver-trip: not_applicable}
  - {name: no transient, set: {pump.driver_power: 10 kW},
     expect: {driver: fail, driver-open: not_applicable, driver-upset: not_applicable, driver-trip: not_applicable}}
  # 14.70998 kW is 115 % of 12.79128 kW.
  - {name: enough in a transient, set: {pump.driver_power: 14.71 kW, cases: &upset [{name: a, transient: true}]}, case: a,
     expect: {driver: not_applicable, driver-upset: pass, driver-trip: pass}}
  - {name: just over its rating, set: {pump.driver_power: 14.7 kW, cases: *upset}, case: a,
     expect: {driver-upset: fail, driver-trip: pass}}
  - {name: on 115 %, set: {pump.driver_power: 12.7912827 kW, cases: *upset}, case: a, expect: {driver-trip: pass}}
  - {name: over it, set: {pump.driver_power: 12.79 kW, cases: *upset}, case: a, expect: {driver-trip: fail}}
  - {name: no power at runout, set: {pump: *stated, pump.driver_power: 15 kW, cases: *upset}, case: a,
     expect: {driver-upset: pass, driver-trip: missing}}

  - {name: a maximum on the rating, set: {pump: *stated, pump.driver_power: 15 kW, pump.maximum_power: 15 kW},
     expect: {driver-open: not_applicable}}
  - {name: above it, set: {pump: *stated, pump.driver_power: 15 kW, pump.maximum_power: 15.01 kW},
     expect: {driver-open: missing}}
  - {name: on 115 % in a transient, case: a, expect: {driver-open: not_applicable, driver-trip: pass},
     set: {pump: *stated, pump.driver_power: 15 kW, pump.maximum_power: 17.25 kW, cases: *upset}}
  - {name: above it, case: a, expect: {driver-open: missing},
     set: {pump: *stated, pump.driver_power: 15 kW, pump.maximum_power: 17.26 kW, cases: *upset}}
  # With no maximum, 12.25831 kW × 1.2 is 14.70998 kW.
  - {name: room to grow with the flow, set: {pump: *stated, pump.driver_power: 14.71 kW}, expect: {driver-open: not_applicable}}
  - {name: too little, set: {pump: *stated, pump.driver_power: 14.7 kW}, expect: {driver-open: missing}}

  - {name: a runout, set: {pump.driver_power: 15 kW}, expect: {driver-runout: pass}}
  - {name: none, set: {pump.driver_power: 15 kW, duty.runout_flow: null}, expect: {driver-runout: missing}}
  - {name: none is needed, set: {pump.driver_power: 15 kW, duty.runout_flow: null, pump.maximum_power: 15 kW},
     expect: {driver-runout: not_applicable}}
  - {name: a maximum above the rating, set: {pump.driver_power: 15 kW, duty.runout_flow: null, pump.maximum_power: 15.01 kW},
     expect: {driver-runout: missing}}

  # ρgQH/η is 32.961 kW, which is 115 % of 28.662 kW. At 100 cSt a water curve loses about a quarter of its efficiency.
  - name: viscosity may overload it
    datasheet: &thick
      tag: P-1
      fluid: {specific_gravity: 1, viscosity: 100 cSt}
      duty: {rated_flow: 110 m3/h}
      pump:
        speed: 2950 rpm
        driver_power: 33 kW
        bep: {flow: 110 m3/h}
        curve: [{flow: 110 m3/h, head: 77 m, efficiency: 70 %}, {flow: 120 m3/h, head: 77 m, efficiency: 70 %}]
    expect: {driver-viscous: missing}
  - {name: room for it, datasheet: *thick, set: {pump.driver_power: 55 kW}, expect: {driver-viscous: not_applicable}}
  - {name: it may trip, datasheet: *thick, case: a, set: {pump.driver_power: 28.67 kW, cases: *upset},
     expect: {driver-viscous: missing}}
  - {name: it trips in any event, datasheet: *thick, case: a, set: {pump.driver_power: 28.66 kW, cases: *upset},
     expect: {driver-viscous: not_applicable, driver-trip: fail}}
