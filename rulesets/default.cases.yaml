# NPSHa is 8.5 m against an NPSHr of 3 m, Nss is 8,000, and the velocity 0.86 m/s.
datasheet:
  tag: P-1
  duty: {rated_flow: 100 m3/h}
  suction: {source_pressure: saturated, minimum_level: 9 m, friction_loss: 0.5 m, pipe: {size: DN200}}
  pump: {npshr: 3 m, nss: 8000 US}
cases:
  - name: one rule of each ruleset that it extends
    expect:
      hi-margin/minimum: pass
      api610-margin/minimum: pass
      design-margin/runout: missing
      nss/general: pass
      suction-velocity/maximum: pass
      straight-run/minimum: missing
      service-margin/hot: not_applicable
      operating-range/curve: fail
      suction-layout/lift: pass
      consistency/service: fail
      protection/dry-run: not_applicable
