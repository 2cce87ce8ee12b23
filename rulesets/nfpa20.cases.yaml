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
