extends: [examples/house/house.yaml, api610-selection, company.yaml]
settings:
  nss: {params: {cap: 10000 US}}
  company/speed-water: {params: {most: 1500 rpm}}
rules:
  slow: {severity: warning, require: speed <= limit, params: {limit: 3600 rpm}, message: "It runs at {speed}."}
options:
  units: us
  fail_on: warning
  allow_incomplete: true
  exclude: ["examples/plugin/**"]
  schema: house.schema.json
  templates: templates
  columns:
    Q: duty.rated_flow (L/s)
    NPSHA: (ft)
    Level: x-level
  labels:
    pump.npshr: [Guaranteed inlet head]
  letterhead: {name: Example Engineering, logo: logo.svg}
