datasheet: {tag: P-1, duty: {rated_flow: 100 m3/h}}
cases:
  - {name: no discharge, expect: {described: not_applicable}}
