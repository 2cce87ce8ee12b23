# At 150 m³/h: NPSHa is 7.25 − 2.25 = 5 m, the velocity 4.5699 m/s, and the power 37.94 kW.
datasheet:
  tag: P-1
  fluid: {specific_gravity: 1}
  duty: {rated_flow: 100 m3/h, rated_head: 100 m, runout_flow: 110 %}
  suction: {source_pressure: saturated, minimum_level: 7.25 m, friction_loss: 1 m, pipe: {inside_diameter: 107.745 mm}}
  pump:
    driver_power: 38 kW
    curve:
      - {flow: 0 m3/h, head: 140 m}
      - {flow: 100 m3/h, head: 100 m, npshr: 3 m, efficiency: 75 %}
      - {flow: 150 m3/h, head: 65 m, npshr: 5 m, efficiency: 70 %}
cases:
  - name: on every limit
    expect: {overload-head: pass, overload-npsh: pass, overload-driver: pass, overload-velocity: pass, shut-off: pass,
             hi-margin/minimum: fail, design-margin/runout: pass}
  - name: just outside
    set: {duty.rated_head: 100.1 m, pump.curve.0.head: 140.2 m, suction.minimum_level: 7.24 m, pump.driver_power: 37.9 kW,
          suction.pipe.inside_diameter: 107.7 mm}
    expect: {overload-head: fail, overload-npsh: fail, overload-driver: fail, overload-velocity: fail, shut-off: fail}
  - name: a short curve
    set: {pump.curve.2.flow: 140 m3/h, pump.curve.0.head: null, suction.pipe: null}
    expect: {overload-head: missing, overload-npsh: missing, overload-driver: missing, overload-velocity: missing,
             shut-off: missing}
  - name: a transient case
    set: {cases: [{name: a, transient: true}]}
    case: a
    expect: {overload-head: not_applicable, overload-npsh: not_applicable, overload-driver: not_applicable,
             overload-velocity: not_applicable, shut-off: not_applicable}
  - {name: no maximum flow, expect: {overload-flow: not_applicable}}
  - {name: on it, set: {pump.maximum_flow: 150 m3/h}, expect: {overload-flow: pass}}
  - {name: beyond it, set: {pump.maximum_flow: 149 m3/h}, expect: {overload-flow: fail}}

  - {name: all of its head, expect: {rated-head: pass}}
  - {name: a centimetre short, set: {pump.curve.1.head: 99.99 m}, expect: {rated-head: fail, operating-range/duty-met: pass}}
  - {name: no head is offered, set: {pump: {npshr: 3 m}}, expect: {rated-head: missing, peak-power: not_applicable}}
  - {name: none is asked, set: {duty.rated_head: null}, expect: {rated-head: not_applicable}}

  - {name: the power still rises at the curve's end, expect: {peak-power: missing}}
  - {name: and is already too much, set: {pump.driver_power: 37.9 kW}, expect: {peak-power: fail}}
  - {name: a peak on the rating, set: {pump.maximum_power: 38 kW}, expect: {peak-power: pass}}
  - {name: above it, set: {pump.maximum_power: 38.01 kW}, expect: {peak-power: fail}}
  # 1.15 × 38 kW
  - {name: on the service factor, set: {pump.maximum_power: 43.7 kW, pump.service_factor: 1.15}, expect: {peak-power: pass}}
  - {name: above it, set: {pump.maximum_power: 43.71 kW, pump.service_factor: 1.15}, expect: {peak-power: fail}}
  # ρgQH/η is 36.321 kW at 100 m³/h, and 35.004 kW at 150 m³/h and 60 m.
  - {name: the curve peaks, set: {pump.curve.2.head: 60 m}, expect: {peak-power: pass}}
  - {name: above the rating, set: {pump.curve.2.head: 60 m, pump.driver_power: 36.3 kW}, expect: {peak-power: fail}}

  - {name: level with its water, set: {suction.source_pressure: atmospheric, suction.minimum_level: 0 m},
     expect: {flooded: pass}}
  - {name: a centimetre above it, expect: {flooded: fail},
     set: {suction: &lift {source_pressure: atmospheric, minimum_level: -0.01 m}, pump.type: BB1}}
  - {name: of no stated type, set: {suction: *lift}, expect: {flooded: missing}}
  - {name: vertical in its pit, set: {suction: *lift, pump.type: VS1}, expect: {flooded: not_applicable}}
  - {name: vertical in a can, set: {suction: *lift, pump.type: VS6}, expect: {flooded: fail}}
  - {name: the main lifts it, set: {suction: *lift, suction.source_pressure: 1 barg, pump.type: BB1}, expect: {flooded: pass}}

  # The power still rises at the curve's end. 125 % of 37.942 kW is 47.428 kW.
  - {name: the peak may overload it, set: {pump.driver_power: 47.42 kW}, expect: {peak-open: missing}}
  - {name: room for the peak, set: {pump.driver_power: 47.43 kW}, expect: {peak-open: not_applicable}}
