extends: [examples/house/house.yaml, api610-selection]
settings:
  nss: {params: {cap: 10000 US}}
rules:
  slow: {severity: warning, require: speed <= limit, params: {limit: 3600 rpm}, message: "It runs at {speed}."}
options:
  units: us
  fail_on: warning
  allow_incomplete: true
  exclude: ["examples/plugin/**"]
  schema: house.schema.json
  templates: templates
