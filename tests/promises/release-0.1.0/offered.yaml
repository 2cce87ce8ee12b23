command check: [ARGUMENT, --format, --format=text, --format=json, --format=markdown, --format=html, --format=sarif, --format=junit,
  --format=github, --format=gitlab, -o, --output, --report, --ruleset, --config, --units, --units=si, --units=us, --fail-on,
  --fail-on=error, --fail-on=warning, --fail-on=info, --allow-incomplete, --no-allow-incomplete, --datasheet, --skip-unrelated,
  --with-dependents, --jobs, -v, --verbose]
command compare: [ARGUMENT, --format, --format=text, --format=json, --format=markdown, --format=html, --format=xlsx, -o,
  --output, --ruleset, --config, --units, --units=si, --units=us]
command enquiry: [ARGUMENT, -o, --output, --ruleset, --config, --units, --units=si, --units=us]
command fluids: [--units, --units=si, --units=us]
command import: [ARGUMENT, -o, --output, --map, --force]
command init: [ARGUMENT]
command memo: [ARGUMENT, -o, --output, --ruleset, --config, --units, --units=si, --units=us, --datasheet]
command rules: [ARGUMENT, --test, --ruleset, --config]
command schema: [ARGUMENT, ARGUMENT=datasheet, ARGUMENT=proposal, ARGUMENT=ruleset, ARGUMENT=config, ARGUMENT=cases, ARGUMENT=report]
command serve: [ARGUMENT, --port, --no-browser, --ruleset, --config]
command validate: [ARGUMENT, --format, --format=text, --format=json, -o, --output, --ruleset, --config, --datasheet, --skip-unrelated,
  --with-dependents, --jobs]
rulesets: [api610-margin, api610-selection, consistency, default, design-margin, hi-margin, nss, operating-range, protection,
  service-margin, straight-run, suction-layout, suction-velocity]
default: [hi-margin/minimum, api610-margin/minimum, design-margin/rated, design-margin/runout, design-margin/fouled, design-margin/degraded,
  nss/general, nss/boiler-feedwater, nss/condensate, nss/aggressive, nss/calculated, suction-velocity/maximum, suction-velocity/minimum,
  suction-velocity/transition, straight-run/minimum, service-margin/hot, service-margin/bubble-point, service-margin/critical,
  operating-range/curve, operating-range/duty-met, operating-range/near-bep, operating-range/maximum-flow, operating-range/minimum-flow,
  operating-range/low-flow-npshr, suction-layout/lift, suction-layout/friction, suction-layout/pipe-size, suction-layout/larger-than-discharge,
  suction-layout/throttling, suction-layout/elbows, suction-layout/reducer, suction-layout/high-point, suction-layout/submergence,
  suction-layout/can-depth, consistency/npsha-positive, consistency/boiling, consistency/subcooling, consistency/vapor-pressure,
  consistency/service, consistency/npsha, consistency/friction, consistency/npshr, consistency/bep, consistency/nss, consistency/power,
  consistency/viscous, protection/minimum-flow, protection/npsh-alarm, protection/strainer-alarm, protection/dry-run]
rule hi-margin/minimum: [error, min_margin=0.6 m, ratio=1.0]
rule api610-margin/minimum: [error, min_margin=1 m, ratio=1.1]
rule design-margin/rated: [warning, ratio=2.0]
rule design-margin/runout: [error, ratio=1.2]
rule design-margin/fouled: [error]
rule design-margin/degraded: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m]
rule nss/general: [error, cap=11000 US]
rule nss/boiler-feedwater: [error, cap=9000 US]
rule nss/condensate: [warning, cap=11000 US]
rule nss/aggressive: [info, limit=10500 US, cap=11000 US]
rule nss/calculated: [error]
rule suction-velocity/maximum: [warning, limit=1.5 m/s]
rule suction-velocity/minimum: [info, limit=0.6 m/s]
rule suction-velocity/transition: [info, laminar=2300, turbulent=4000]
rule straight-run/minimum: [warning, diameters=5 D]
rule straight-run/after-reducer: ['off', diameters=5 D]
rule service-margin/hot: [error, ratio=1.5]
rule service-margin/bubble-point: [error, ratio=1.2, share=90 %]
rule service-margin/critical: [warning, min_margin=2 m, hot=80 °C]
rule operating-range/curve: [warning]
rule operating-range/duty-met: [error, share=97 %]
rule operating-range/near-bep: [warning, low=80 %, high=110 %]
rule operating-range/maximum-flow: [warning, high=120 %]
rule operating-range/minimum-flow: [warning, share=30 %]
rule operating-range/low-flow-npshr: [warning]
rule suction-layout/lift: [warning, limit=7 m]
rule suction-layout/friction: [warning, limit=5 m]
rule suction-layout/pipe-size: [warning]
rule suction-layout/larger-than-discharge: [info]
rule suction-layout/throttling: [warning]
rule suction-layout/elbows: [info]
rule suction-layout/reducer: [warning]
rule suction-layout/high-point: [warning]
rule suction-layout/submergence: [warning]
rule suction-layout/can-depth: [error]
rule consistency/npsha-positive: [error]
rule consistency/boiling: [error]
rule consistency/subcooling: [error, share=2 %, limit=0.3 m]
rule consistency/vapor-pressure: [error, allowance=0.3 m, share=3 %]
rule consistency/service: [warning, hot=80 °C]
rule consistency/npsha: [warning, allowance=0.3 m, share=3 %]
rule consistency/friction: [warning, allowance=0.1 m, share=20 %]
rule consistency/npshr: [warning, allowance=0.15 m, share=3 %]
rule consistency/bep: [warning, share=10 %]
rule consistency/nss: [warning, share=5 %]
rule consistency/power: [warning, share=5 %]
rule consistency/viscous: [info, limit=20 cSt]
rule protection/minimum-flow: [info]
rule protection/npsh-alarm: [info]
rule protection/strainer-alarm: [info]
rule protection/dry-run: [warning]
rule api610-selection/preferred-region: [warning, low=70 %, high=120 %]
rule api610-selection/head-rise: [error, ratio=110 %]
rule api610-selection/driver: [error, small=22 kW, medium=55 kW, small_ratio=125 %, medium_ratio=115 %, large_ratio=110
    %]
facts: [service=text, has_service=yes or no, critical=yes or no, transient=yes or no, parallel=yes or no, proposal=yes
    or no, protection=list, minimum_flow=flow, normal_flow=flow, rated_flow=flow, has_minimum_flow=yes or no, has_normal_flow=yes
    or no, has_rated_head=yes or no, rated_head=length, runout_flow=flow, flow=flow, temperature=temperature, density=density,
  specific_gravity=number, vapor_pressure=pressure, viscosity=viscosity, kinematic_viscosity=kinematic viscosity, overrides_builtin=yes
    or no, altitude=length, atmospheric_pressure=pressure, source_pressure=pressure, has_source_pressure=yes or no, source_is_figure=yes
    or no, subcooled=yes or no, saturated=yes or no, boiling=yes or no, pressure_head=length, minimum_level=length, suction_lift=length,
  pipe_size=bore, bore=bore, velocity=velocity, velocity_head=length, reynolds=count, friction_factor=number, straight_run_stated=diameters,
  straight_run_line=diameters, straight_run=diameters, straight_run_after_reducer=diameters, has_line=yes or no, has_strainer=yes
    or no, has_fouled_loss=yes or no, has_throttling_valve=yes or no, has_short_elbow=yes or no, has_horizontal_reducer=yes
    or no, has_rise=yes or no, has_high_point=yes or no, has_concentric_reducer=yes or no, has_flat_bottom_reducer=yes
    or no, has_intake=yes or no, submergence=length, submergence_needed=length, maximum_can_depth=length, has_stated_friction=yes
    or no, friction_stated=length, friction_line=length, friction_loss=length, strainer_loss=length, other_friction=length,
  fouling_loss=length, has_stated_npsha=yes or no, npsha_stated=length, has_gauge=yes or no, npsha_gauge=length, npsha_calculated=length,
  npsha_independent=length, npsha_flange=length, npsha=length, npsha_fouled=length, npsha_saturated=length, npsha_builtin=length,
  vendor=text, model=text, suction_nozzle=bore, discharge_nozzle=bore, driver_power=power, sealless=yes or no, has_can=yes
    or no, has_head_curve=yes or no, has_npshr_curve=yes or no, has_efficiency_curve=yes or no, has_power_curve=yes or
    no, can_depth=length, stages=count, eyes=count, speed_ratio=percentage, speed=speed, pump_minimum_flow=flow, head=length,
  shutoff_head=length, efficiency=percentage, power=power, power_error_liquid=percentage, power_error_water=percentage,
  npshr_stated=length, npshr_curve=length, npshr=length, npshr_low_flow=length, bep_flow_stated=flow, bep_flow_curve=flow,
  bep_flow=flow, bep_ratio=percentage, bep_npshr_stated=length, bep_npshr_curve=length, nss_stated=specific speed, nss_calculated=specific
    speed, nss=specific speed, nss_basis=text, nss_difference_cause=text, specific_speed=specific speed, margin=length,
  margin_ratio=number, zero_margin_level=length, suction_pressure=pressure, required_pressure=pressure, pressure_margin=pressure
    difference, thoma_sigma=number]
keys of report: [report_version, tool, tool.name, tool.version, reviews, reviews.file, reviews.verdict, reviews.tag, reviews.title,
  reviews.vendor, reviews.problems, reviews.problems.path, reviews.problems.file, reviews.problems.line, reviews.problems.message,
  reviews.cases, reviews.cases.name, reviews.cases.facts, reviews.cases.facts.temperature, reviews.cases.facts.density,
  reviews.cases.facts.vapor_pressure, reviews.cases.facts.viscosity, reviews.cases.facts.atmospheric_pressure, reviews.cases.facts.source_pressure,
  reviews.cases.facts.pressure_head, reviews.cases.facts.minimum_level, reviews.cases.facts.bore, reviews.cases.facts.straight_run,
  reviews.cases.facts.straight_run_after_reducer, reviews.cases.facts.speed, reviews.cases.facts.bep_flow, reviews.cases.facts.nss,
  reviews.cases.facts.nss_basis, reviews.cases.facts.specific_speed, reviews.cases.facts.nss_band, reviews.cases.points,
  reviews.cases.points.flow, reviews.cases.points.velocity, reviews.cases.points.velocity_head, reviews.cases.points.reynolds,
  reviews.cases.points.friction_factor, reviews.cases.points.submergence_needed, reviews.cases.points.friction_loss, reviews.cases.points.npsha,
  reviews.cases.points.npsha_fouled, reviews.cases.points.head, reviews.cases.points.efficiency, reviews.cases.points.power,
  reviews.cases.points.npshr, reviews.cases.points.bep_ratio, reviews.cases.points.margin, reviews.cases.points.margin_ratio,
  reviews.cases.points.zero_margin_level, reviews.cases.points.suction_pressure, reviews.cases.points.required_pressure,
  reviews.cases.points.pressure_margin, reviews.cases.points.thoma_sigma, reviews.findings, reviews.findings.rule, reviews.findings.status,
  reviews.findings.severity, reviews.findings.case, reviews.findings.message, reviews.findings.file, reviews.findings.line,
  reviews.findings.point, reviews.findings.flow, reviews.findings.actual, reviews.findings.limit, reviews.findings.unit,
  reviews.findings.needs, reviews.waivers, reviews.waivers.rule, reviews.waivers.state, reviews.waivers.message, reviews.waivers.file,
  reviews.waivers.line, reviews.assumptions, reviews.remedies, reviews.remedies.text, reviews.remedies.set, reviews.remedies.clears,
  reviews.rank, reviews.queries]
keys of datasheet: [notes, schema_version, tag, title, service, critical, document, document.project, document.number,
  document.revision, document.date, document.author, site, site.altitude, site.atmospheric_pressure, fluid, fluid.name,
  fluid.temperature, fluid.concentration, fluid.specific_gravity, fluid.density, fluid.vapor_pressure, fluid.viscosity,
  duty, duty.rated_flow, duty.rated_head, duty.minimum_flow, duty.normal_flow, duty.runout_flow, duty.minimum_system,
  duty.minimum_system.static_head, duty.minimum_system.friction_head, duty.parallel, suction, suction.source_pressure,
  suction.subcooled, suction.minimum_level, suction.friction_loss, suction.pipe, suction.pipe.size, suction.pipe.schedule,
  suction.pipe.material, suction.pipe.inside_diameter, suction.pipe.roughness, suction.line, suction.line.size, suction.line.schedule,
  suction.line.material, suction.line.inside_diameter, suction.line.roughness, suction.line.type, suction.line.count,
  suction.line.length, suction.line.rise, suction.line.k, suction.line.equivalent_length, suction.line.loss, suction.line.fouled_loss,
  suction.line.style, suction.straight_run, suction.npsha, suction.npsha.flow, suction.npsha.npsha, suction.gauge, suction.gauge.pressure,
  suction.gauge.elevation, suction.intake, suction.intake.diameter, suction.intake.submergence, suction.maximum_can_depth,
  pump, pump.vendor, pump.model, pump.speed, pump.suction, pump.stages, pump.sealless, pump.suction_nozzle, pump.discharge_nozzle,
  pump.can, pump.can.depth, pump.can.npshr_at, pump.npshr, pump.nss, pump.bep, pump.bep.flow, pump.bep.head, pump.bep.npshr,
  pump.bep_max_impeller, pump.bep_max_impeller.flow, pump.bep_max_impeller.head, pump.bep_max_impeller.npshr, pump.minimum_flow,
  pump.driver_power, pump.curve, pump.curve.flow, pump.curve.head, pump.curve.npshr, pump.curve.efficiency, pump.curve.power,
  protection, cases, cases.name, cases.transient, cases.speed, cases.fluid, cases.fluid.name, cases.fluid.temperature,
  cases.fluid.concentration, cases.fluid.specific_gravity, cases.fluid.density, cases.fluid.vapor_pressure, cases.fluid.viscosity,
  cases.duty, cases.duty.rated_flow, cases.duty.rated_head, cases.duty.minimum_flow, cases.duty.normal_flow, cases.duty.runout_flow,
  cases.duty.minimum_system, cases.duty.minimum_system.static_head, cases.duty.minimum_system.friction_head, cases.duty.parallel,
  cases.suction, cases.suction.source_pressure, cases.suction.subcooled, cases.suction.minimum_level, cases.suction.friction_loss,
  cases.suction.pipe, cases.suction.pipe.size, cases.suction.pipe.schedule, cases.suction.pipe.material, cases.suction.pipe.inside_diameter,
  cases.suction.pipe.roughness, cases.suction.line, cases.suction.line.size, cases.suction.line.schedule, cases.suction.line.material,
  cases.suction.line.inside_diameter, cases.suction.line.roughness, cases.suction.line.type, cases.suction.line.count,
  cases.suction.line.length, cases.suction.line.rise, cases.suction.line.k, cases.suction.line.equivalent_length, cases.suction.line.loss,
  cases.suction.line.fouled_loss, cases.suction.line.style, cases.suction.straight_run, cases.suction.npsha, cases.suction.npsha.flow,
  cases.suction.npsha.npsha, cases.suction.gauge, cases.suction.gauge.pressure, cases.suction.gauge.elevation, cases.suction.intake,
  cases.suction.intake.diameter, cases.suction.intake.submergence, cases.suction.maximum_can_depth, waivers, waivers.rule,
  waivers.reason, waivers.approved_by, waivers.covers, waivers.max_deviation, waivers.expires, waivers.case, waivers.proposal]
keys of proposal: [notes, schema_version, tag, datasheet, pump, pump.vendor, pump.model, pump.speed, pump.suction, pump.stages,
  pump.sealless, pump.suction_nozzle, pump.discharge_nozzle, pump.can, pump.can.depth, pump.can.npshr_at, pump.npshr,
  pump.nss, pump.bep, pump.bep.flow, pump.bep.head, pump.bep.npshr, pump.bep_max_impeller, pump.bep_max_impeller.flow,
  pump.bep_max_impeller.head, pump.bep_max_impeller.npshr, pump.minimum_flow, pump.driver_power, pump.curve, pump.curve.flow,
  pump.curve.head, pump.curve.npshr, pump.curve.efficiency, pump.curve.power]
keys of ruleset: [notes, schema_version, name, title, extends, settings, settings.severity, settings.params, rules, rules.title,
  rules.severity, rules.at, rules.when, rules.require, rules.params, rules.unmet, rules.message, rules.source, rules.why,
  rules.advice, nss_bands]
keys of config: [notes, schema_version, name, title, extends, settings, settings.severity, settings.params, rules, rules.title,
  rules.severity, rules.at, rules.when, rules.require, rules.params, rules.unmet, rules.message, rules.source, rules.why,
  rules.advice, nss_bands, options, options.units, options.fail_on, options.allow_incomplete, options.exclude, options.schema,
  options.templates]
keys of cases: [notes, schema_version, datasheet, cases, cases.name, cases.datasheet, cases.set, cases.proposal, cases.case,
  cases.expect]
python: [CaseResult, Finding, InputError, Plugin, PluginFact, Problem, Remedy, Review, WaiverResult, __version__, review]
python CaseResult: [0=name, 1=facts, 2=points]
python Finding: [0=rule, 1=status, 2=severity, 3=case, 4=message, 5=file, 6=line, 7=point, 8=flow, 9=actual, 10=limit,
  11=unit, 12=needs]
python Plugin: [0=rulesets, 1=facts]
python PluginFact: [0=name, 1=label, 2=kind, 3=uses, 4=calculate, 5=formula]
python Problem: [0=path, 1=file, 2=line, 3=message]
python Remedy: [0=text, 1=set, 2=clears]
python Review: [0=file, 1=verdict, 2=tag, 3=title, 4=vendor, 5=problems, 6=cases, 7=findings, 8=waivers, 9=assumptions,
  10=remedies]
python WaiverResult: [0=rule, 1=state, 2=message, 3=file, 4=line]
python review: [0=path_or_mapping, 1=rulesets]
