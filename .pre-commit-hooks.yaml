- id: pump-review
  name: pump-review
  description: Reviews pump datasheets and proposals, and those that depend on a changed file.
  entry: pump-review check --skip-unrelated --with-dependents
  language: python
  additional_dependencies: [".[xlsx]"]
  files: &files '(?i)((^|/)(pumps|datasheets)/.*\.(ya?ml|json|csv|xls[xm]?|ods|pdf)|\.pump\.(ya?ml|json)|(^|/)pump-review\.ya?ml)$'
  require_serial: true # one report, not one for each batch of files
  verbose: true # else a passing hook would hide its warnings

- id: pump-validate
  name: pump-validate
  description: Checks the schema, units and ranges of pump datasheets and proposals, and judges nothing.
  entry: pump-review validate --skip-unrelated --with-dependents
  language: python
  additional_dependencies: [".[xlsx]"]
  files: *files
  require_serial: true
