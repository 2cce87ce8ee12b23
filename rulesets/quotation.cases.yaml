datasheet:
  tag: P-1
  fluid: {name: crude oil, temperature: 40 °C, density: 800 kg/m3, viscosity: 20 cSt, vapor_pressure: 60 kPa}
  duty: {rated_flow: 100 m3/h, rated_head: 50 m}
  suction: {npsha: 5 m}
  pump: {npshr: 3 m, read_from: {confirmed: true}}
cases:
  - {name: nothing is quoted, expect: {confirmed: pass, flow: not_applicable, head: not_applicable,
     liquid: not_applicable, temperature: not_applicable, density: not_applicable, viscosity: not_applicable,
     vapor-pressure: not_applicable, npsha: not_applicable}}
  - {name: not confirmed, set: {pump.read_from.confirmed: false}, expect: {confirmed: missing}}
  - name: each on its limit
    set:
      pump.quoted_for: {flow: 101 m3/h, head: 48.5 m, liquid: Crude, temperature: 43 °C, density: 808 kg/m3,
                        viscosity: 18 cSt, vapor_pressure: 63 kPa, npsha: 5.3 m}
    expect: {rated-figures: pass, flow: pass, head: pass, liquid: pass, temperature: pass, density: pass, viscosity: pass,
             vapor-pressure: pass, npsha: pass}
  - name: each just past it
    set:
      pump.quoted_for: {flow: 101.0010 m3/h, head: 48.4990 m, liquid: water, temperature: 43.0010 °C,
                        density: 808.01 kg/m3, viscosity: 17.9990 cSt, vapor_pressure: 63.0010 kPa, npsha: 5.3010 m}
    expect: {rated-figures: missing, flow: fail, head: fail, liquid: fail, temperature: fail, density: fail,
             viscosity: fail, vapor-pressure: fail, npsha: fail}
  - name: small figures, on their allowances
    set: {fluid.viscosity: 2 cSt, fluid.vapor_pressure: 10 kPa, suction.npsha: 20 m,
          pump.quoted_for: {viscosity: 3 cSt, vapor_pressure: 12 kPa, npsha: 20.6 m}}
    expect: {viscosity: pass, vapor-pressure: pass, npsha: pass}
  - name: and just past them
    set: {fluid.viscosity: 2 cSt, fluid.vapor_pressure: 10 kPa, suction.npsha: 20 m,
          pump.quoted_for: {viscosity: 3.0010 cSt, vapor_pressure: 12.0010 kPa, npsha: 20.6010 m}}
    expect: {viscosity: fail, vapor-pressure: fail, npsha: fail}
  - {name: 16 cP is 20 cSt, set: {pump.quoted_for: {viscosity: 16 cP}}, expect: {viscosity: pass}}
  - {name: 20 cP is 25 cSt, set: {pump.quoted_for: {viscosity: 20 cP}}, expect: {viscosity: fail}}
  - {name: fresh water for sea water, set: {fluid: {name: sea water}, pump.quoted_for: {liquid: water}},
     expect: {liquid: fail}}
  - name: another flow, and no figure is taken for the rated one
    set: {pump.npshr: null, pump.vendor: V, pump.quoted_for.flow: 80 m3/h}
    expect: {flow: fail, rated-figures: not_applicable}
