datasheet:
  tag: P-1
  duty: {normal_flow: 90 m3/h, rated_flow: 130 m3/h, parallel: true}
  pump:
    bep: {flow: 100 m3/h}
    driver_power: 25 kW
    curve: [{flow: 0 m3/h, head: 55 m, power: 10 kW}, {flow: 130 m3/h, head: 50 m, power: 20 kW}]
cases:
  - {name: below 70 %, set: {duty.normal_flow: 69.9 m3/h}, expect: {preferred-region: fail}}
  - {name: on 70 %, set: {duty.normal_flow: 70 m3/h}, expect: {preferred-region: pass}}
  - {name: above 70 %, set: {duty.normal_flow: 70.1 m3/h}, expect: {preferred-region: pass}}
  - {name: below 120 %, set: {duty.normal_flow: 119.9 m3/h}, expect: {preferred-region: pass}}
  - {name: on 120 %, set: {duty.normal_flow: 120 m3/h}, expect: {preferred-region: pass}}
  - {name: above 120 %, set: {duty.normal_flow: 120.1 m3/h}, expect: {preferred-region: fail}}
  # 110 % of 50 m, and 125 % of 20 kW
  - {name: inside, set: {pump.curve.0.head: 55.01 m, pump.driver_power: 25.01 kW}, expect: {head-rise: pass, driver: pass}}
  - {name: on the limit, expect: {head-rise: pass, driver: pass}}
  - {name: outside, set: {pump.curve.0.head: 54.99 m, pump.driver_power: 24.99 kW}, expect: {head-rise: fail, driver: fail}}
  # 115 % of 22 kW is 25.3 kW, and of 55 kW 63.25 kW
  - {name: under 22 kW, set: {pump.curve.1.power: 21.99 kW, pump.driver_power: 25.3 kW}, expect: {driver: fail}}
  - {name: on 22 kW, set: {pump.curve.1.power: 22 kW, pump.driver_power: 25.3 kW}, expect: {driver: pass}}
  - {name: outside at 22 kW, set: {pump.curve.1.power: 22 kW, pump.driver_power: 25.29 kW}, expect: {driver: fail}}
  - {name: inside at 55 kW, set: {pump.curve.1.power: 55 kW, pump.driver_power: 63.26 kW}, expect: {driver: pass}}
  - {name: outside at 55 kW, set: {pump.curve.1.power: 55 kW, pump.driver_power: 63.24 kW}, expect: {driver: fail}}
  - {name: over 55 kW, set: {pump.curve.1.power: 55.01 kW, pump.driver_power: 61 kW}, expect: {driver: pass}}
  - {name: inside 110 %, set: {pump.curve.1.power: 100 kW, pump.driver_power: 110.1 kW}, expect: {driver: pass}}
  - {name: on 110 %, set: {pump.curve.1.power: 100 kW, pump.driver_power: 110 kW}, expect: {driver: pass}}
  - {name: outside 110 %, set: {pump.curve.1.power: 100 kW, pump.driver_power: 109.9 kW}, expect: {driver: fail}}
  - {name: no driver, set: {pump.driver_power: null}, expect: {driver: missing}}
  - {name: no curve, set: {pump: {vendor: A, driver_power: 25 kW}},
     expect: {preferred-region: missing, head-rise: missing, driver: missing}}
  - {name: no shut-off, set: {pump.curve.0.flow: 10 m3/h}, expect: {head-rise: missing}}
  - {name: only a rated flow, set: {duty: {rated_flow: 130 m3/h}},
     expect: {preferred-region: not_applicable, head-rise: not_applicable}}
  - {name: no pump, set: {pump: null}, expect: {driver: not_applicable}}
