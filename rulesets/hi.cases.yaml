# NPSHr is 10 m at every flow. For water under 75 kW, 11 m is needed in the preferred region and 11.5 m outside it.
datasheet:
  tag: P-1
  service: water
  duty: {rated_flow: 100 m3/h, runout_flow: 100 %}
  suction: {npsha: 11 m}
  pump: {npshr: 10 m, power: 74 kW, speed: 1450 rpm, bep: {flow: 100 m3/h, head: 40 m}}
cases:
  - {name: in the region, expect: {margin-water: pass, margin-water-large: not_applicable, runout: pass,
                                   high-energy: not_applicable}}
  - {name: short in it, set: {suction.npsha: 10.99 m}, expect: {margin-water: fail}}
  - {name: outside it, set: {pump.bep.flow: 83 m3/h}, expect: {margin-water: fail}}
  - {name: no BEP, set: {pump.bep: null}, expect: {margin-water: missing}}
  - {name: enough wherever it is, set: {pump.bep: null, suction.npsha: 11.5 m}, expect: {margin-water: pass}}
  - {name: short wherever it is, set: {pump.bep: null, suction.npsha: 10.9 m}, expect: {margin-water: fail}}
  - {name: a transient case, set: {cases: [{name: a, transient: true, suction: {npsha: 10.9 m}}]}, case: a,
     expect: {margin-water: fail, runout: not_applicable}}
  - {name: no runout, set: {duty.runout_flow: null}, expect: {runout: missing}}
  - {name: on 500 kW, set: {service: boiler_feedwater, pump.power: 500 kW}, expect: {high-energy: pass}}
  - {name: above it, set: {service: boiler_feedwater, pump.power: 501 kW}, expect: {high-energy: missing}}
  - {name: on 70 % of BEP, set: {duty.rated_flow: 70 m3/h}, expect: {operating-range/near-bep: pass}}
  - {name: under it, set: {duty.rated_flow: 69.9 m3/h}, expect: {operating-range/near-bep: fail}}
  - {name: on 120 %, set: {duty.rated_flow: 120 m3/h}, expect: {operating-range/near-bep: pass}}
  - {name: above it, set: {duty.rated_flow: 120.1 m3/h}, expect: {operating-range/near-bep: fail}}
