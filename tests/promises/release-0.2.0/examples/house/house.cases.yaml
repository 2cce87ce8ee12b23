datasheet:
  tag: P-1
  fluid: {temperature: 90 °C}
  duty: {rated_flow: 100 m3/h}
  suction: {npsha: 6 m}
  pump: {npshr: 4 m}
cases:
  - name: exactly on both limits
    expect: {hot-margin: pass, design-margin/rated: pass}
  - name: a centimetre short
    set: {suction.npsha: 5.99 m}
    expect: {hot-margin: fail, design-margin/rated: fail}
  - name: short, and no temperature
    set: {suction.npsha: 5 m, fluid.temperature: null}
    expect: {hot-margin: missing}
  - name: a cold liquid
    set: {fluid.temperature: 20 °C}
    expect: {hot-margin: not_applicable}
  - name: 3 ft is enough
    set: {suction.npsha: 13 ft, pump.npshr: 10 ft}
    expect: {api610-margin/minimum: pass}
