command check: [ARGUMENT, --format, --format=text, --format=json, --format=markdown, --format=html, --format=sarif, --format=junit,
  --format=github, --format=gitlab, --format=xlsx, -o, --output, --report, --ruleset, --config, --units, --units=si, --units=us,
  --fail-on, --fail-on=error, --fail-on=warning, --fail-on=info, --allow-incomplete, --no-allow-incomplete, --map, --datasheet,
  --skip-unrelated, --with-dependents, --jobs, -v, --verbose]
command compare: [ARGUMENT, --format, --format=text, --format=json, --format=markdown, --format=html, --format=xlsx, --format=pdf,
  --format=docx, -o, --output, --ruleset, --config, --units, --units=si, --units=us]
command diff: [ARGUMENT, --format, --format=text, --format=markdown, --format=json, -o, --output, --ruleset, --config,
  --units, --units=si, --units=us, --fail-on, --fail-on=error, --fail-on=warning, --fail-on=info, --allow-incomplete,
  --no-allow-incomplete, --datasheet]
command enquiry: [ARGUMENT, -o, --output, --ruleset, --config, --units, --units=si, --units=us]
command fluids: [--units, --units=si, --units=us, --units is si]
command import: [ARGUMENT, -o, --output, --datasheet, --pages, --ruleset, --config, --map, --force]
command init: [ARGUMENT, ARGUMENT is pump.yaml]
command memo: [ARGUMENT, -o, --output, --ruleset, --config, --units, --units=si, --units=us, --map, --datasheet, -v, --verbose]
command rules: [ARGUMENT, --test, --list, --ruleset, --config]
command schema: [ARGUMENT, ARGUMENT=datasheet, ARGUMENT=proposal, ARGUMENT=ruleset, ARGUMENT=config, ARGUMENT=cases, ARGUMENT=report]
command serve: [ARGUMENT, --port, --port is 8610, --no-browser, --ruleset, --config]
command validate: [ARGUMENT, --format, --format=text, --format=json, -o, --output, --ruleset, --config, --map, --datasheet,
  --skip-unrelated, --with-dependents, --jobs]
rulesets: [api610, api610-margin, api610-selection, consistency, default, design-margin, hi, hi-margin, nfpa20, nss, operating-range,
  plausibility, protection, pump-ratings, quotation, screening, service-margin, straight-run, suction-layout, suction-velocity]
default: [hi-margin/minimum, api610-margin/minimum, design-margin/rated, design-margin/runout, design-margin/fouled, design-margin/degraded,
  nss/general, nss/boiler-feedwater, nss/condensate, nss/inducer, nss/aggressive, nss/calculated, suction-velocity/maximum,
  suction-velocity/minimum, suction-velocity/transition, straight-run/minimum, service-margin/hot, service-margin/bubble-point,
  service-margin/critical, operating-range/curve, operating-range/duty-met, operating-range/duty-checked, operating-range/speed-range,
  operating-range/delivers, operating-range/shut-off, operating-range/system-met, operating-range/overspeed, operating-range/case-speed,
  operating-range/drive-runout, operating-range/pumps-running, operating-range/viscous-head, operating-range/viscous-efficiency,
  operating-range/near-bep, operating-range/maximum-flow, operating-range/minimum-flow, operating-range/minimum-flow-stated,
  operating-range/low-flow-npshr, suction-layout/lift, suction-layout/friction, suction-layout/pipe-size, suction-layout/larger-than-discharge,
  suction-layout/throttling, suction-layout/elbows, suction-layout/reducer, suction-layout/high-point, suction-layout/submergence,
  suction-layout/intake-covered, suction-layout/pump-covered, suction-layout/line-pressure, suction-layout/bore, suction-layout/can-depth,
  consistency/npsha-positive, consistency/npsha-positive-range, consistency/boiling, consistency/subcooling, consistency/vapor-pressure,
  consistency/liquid-state, consistency/level, consistency/level-falling, consistency/service, consistency/npsha, consistency/friction,
  consistency/npshr, consistency/head, consistency/shut-off, consistency/efficiency, consistency/rated-power, consistency/maximum-power,
  consistency/maximum-pressure, consistency/impeller, consistency/bep, consistency/nss, consistency/power, consistency/viscous,
  protection/minimum-flow, protection/npsh-alarm, protection/strainer-alarm, protection/dry-run, pump-ratings/driver,
  pump-ratings/minimum-flow, pump-ratings/maximum-flow, pump-ratings/runout, pump-ratings/mawp, pump-ratings/flange, pump-ratings/oversize,
  plausibility/specific-speed, plausibility/stages, plausibility/head-coefficient, plausibility/efficiency, plausibility/low-efficiency,
  plausibility/rated-flow, plausibility/head-curve, plausibility/shut-off, plausibility/npshr-curve, plausibility/npshr-gap,
  plausibility/largest-impeller]
rule quotation/confirmed: [error]
rule quotation/flow: [warning, share=1 %]
rule quotation/rated-figures: [error, share=1 %]
rule quotation/head: [warning, share=3 %]
rule quotation/liquid: [warning]
rule quotation/temperature: [warning, kelvin=3]
rule quotation/density: [warning, share=1 %]
rule quotation/viscosity: [warning, allowance=1 cSt, share=10 %]
rule quotation/vapor-pressure: [warning, allowance=2 kPa, share=5 %]
rule quotation/npsha: [warning, allowance=0.3 m, share=3 %]
rule hi-margin/minimum: [error, min_margin=0.6 m, ratio=1.0]
rule api610-margin/minimum: [error, min_margin=1 m, ratio=1.1]
rule design-margin/rated: [warning, ratio=2.0]
rule design-margin/runout: [error, ratio=1.2]
rule design-margin/fouled: [error]
rule design-margin/degraded: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m]
rule nss/general: [error, cap=11000 US]
rule nss/boiler-feedwater: [error, cap=9000 US]
rule nss/condensate: [warning, cap=11000 US]
rule nss/inducer: [warning, cap=11000 US, feedwater_cap=9000 US]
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
rule operating-range/duty-checked: [warning]
rule operating-range/speed-range: [error]
rule operating-range/delivers: [error]
rule operating-range/shut-off: [error, share=80 %]
rule operating-range/system-met: [error, share=97 %]
rule operating-range/overspeed: [warning]
rule operating-range/case-speed: [warning]
rule operating-range/drive-runout: [warning]
rule operating-range/pumps-running: [error]
rule operating-range/viscous-head: [error, share=3 %]
rule operating-range/viscous-efficiency: [warning, share=10 %]
rule operating-range/near-bep: [warning, low=80 %, high=110 %]
rule operating-range/maximum-flow: [warning, high=120 %]
rule operating-range/minimum-flow: [warning, share=30 %]
rule operating-range/minimum-flow-stated: [warning]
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
rule suction-layout/intake-covered: [error]
rule suction-layout/pump-covered: [error]
rule suction-layout/line-pressure: [error, least=-0.3 m]
rule suction-layout/bore: [warning]
rule suction-layout/can-depth: [error]
rule consistency/npsha-positive: [error]
rule consistency/npsha-positive-range: [error]
rule consistency/boiling: [error]
rule consistency/subcooling: [error, share=2 %, limit=0.3 m]
rule consistency/vapor-pressure: [error, allowance=0.3 m, share=3 %]
rule consistency/liquid-state: [warning]
rule consistency/level: [error, allowance=0.5 m]
rule consistency/level-falling: [warning, allowance=0.5 m]
rule consistency/service: [warning, hot=80 °C]
rule consistency/npsha: [warning, allowance=0.3 m, share=3 %]
rule consistency/friction: [warning, allowance=0.1 m, share=20 %]
rule consistency/npshr: [warning, allowance=0.15 m, share=3 %]
rule consistency/head: [warning, share=3 %]
rule consistency/shut-off: [warning, share=3 %]
rule consistency/efficiency: [warning, allowance=2 %]
rule consistency/rated-power: [warning, share=5 %]
rule consistency/maximum-power: [warning, share=5 %]
rule consistency/maximum-pressure: [error, allowance=0.5 bar, share=10 %]
rule consistency/impeller: [warning]
rule consistency/bep: [warning, share=10 %]
rule consistency/nss: [warning, share=5 %]
rule consistency/power: [warning, share=5 %]
rule consistency/viscous: [info, limit=20 cSt]
rule protection/minimum-flow: [info]
rule protection/npsh-alarm: [info]
rule protection/strainer-alarm: [info]
rule protection/dry-run: [warning]
rule pump-ratings/driver: [error]
rule pump-ratings/minimum-flow: [error]
rule pump-ratings/maximum-flow: [error]
rule pump-ratings/runout: [warning]
rule pump-ratings/mawp: [error]
rule pump-ratings/flange: [error]
rule pump-ratings/oversize: [warning, share=120 %]
rule plausibility/specific-speed: [error, least=150 US]
rule plausibility/stages: [warning, least=150 US]
rule plausibility/head-coefficient: [error, low=0.5, high=1.7, radial=3000 US]
rule plausibility/efficiency: [error, most=95 %, allowance=3 %]
rule plausibility/low-efficiency: [warning, share=50 %, thin=20 cSt]
rule plausibility/rated-flow: [error, most=150 %]
rule plausibility/head-curve: [error]
rule plausibility/shut-off: [error, share=80 %]
rule plausibility/npshr-curve: [error, beyond=115 %]
rule plausibility/npshr-gap: [warning, share=50 %]
rule plausibility/largest-impeller: [error]
rule api610-selection/preferred-region: [warning, low=70 %, high=120 %]
rule api610-selection/head-rise: [error, ratio=110 %]
rule api610-selection/driver: [error, small=22 kW, medium=55 kW, small_ratio=125 %, medium_ratio=115 %, large_ratio=110
    %]
rule api610/rising-head: [error]
rule api610/mawp-margin: [error, share=10 %]
rule api610/least-mawp: [warning, least=40 bar]
rule api610/larger-impeller: [warning, least=105 %]
rule hi/margin-hydrocarbon: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.1, extra=1 m, ratio_outside=1.1,
  extra_outside=1 m]
rule hi/margin-chemical: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=11000 US, ratio=1.1, extra=0.6
    m, ratio_outside=1.1, extra_outside=0.6 m]
rule hi/margin-chemical-high-nss: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=11000 US, ratio=1.1,
  extra=0.6 m, ratio_outside=1.2, extra_outside=1 m]
rule hi/margin-pulp: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.1, extra=0.6
    m, ratio_outside=1.1, extra_outside=0.6 m]
rule hi/margin-pulp-high-nss: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.2, extra=1
    m, ratio_outside=1.2, extra_outside=1 m]
rule hi/margin-building: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.0, extra=0
    m, ratio_outside=1.0, extra_outside=0 m]
rule hi/margin-building-high-nss: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.1,
  extra=0.6 m, ratio_outside=1.1, extra_outside=0.6 m]
rule hi/margin-boiler-feedwater: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=225 kW, ratio=1.1,
  extra=0 m, ratio_outside=1.3, extra_outside=0 m]
rule hi/margin-boiler-feedwater-large: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=225 kW, ratio=1.2,
  extra=0 m, ratio_outside=1.5, extra_outside=0 m]
rule hi/margin-condensate: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.0, extra=0 m, ratio_outside=1.0,
  extra_outside=0 m]
rule hi/margin-water: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=75 kW, ratio=1.05, extra=1 m,
  ratio_outside=1.1, extra_outside=1.5 m]
rule hi/margin-water-large: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=75 kW, ratio=1.1, extra=1
    m, ratio_outside=1.2, extra_outside=1.5 m]
rule hi/margin-wastewater: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=45 kW, ratio=1.1, extra=1
    m, ratio_outside=1.2, extra_outside=1.5 m]
rule hi/margin-wastewater-large: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=45 kW, ratio=1.2,
  extra=1 m, ratio_outside=1.3, extra_outside=1.5 m]
rule hi/margin-slurry: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.1, extra=0.6 m, ratio_outside=1.1,
  extra_outside=0.6 m]
rule hi/margin-irrigation: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.1, extra=0.6 m, ratio_outside=1.2,
  extra_outside=1 m]
rule hi/margin-general: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.05, extra=0.6 m, ratio_outside=1.1,
  extra_outside=1 m]
rule hi/high-energy: [error, most=500 kW]
rule hi/runout: [error]
rule nfpa20/overload-head: [error, share=65 %]
rule nfpa20/overload-npsh: [error]
rule nfpa20/overload-driver: [error]
rule nfpa20/overload-flow: [error]
rule nfpa20/overload-velocity: [error, limit=4.57 m/s]
rule nfpa20/shut-off: [error, share=140 %]
rule screening/rated-margin: [error, min_margin=0.6 m]
hi-margin/minimum in api610: [error, min_margin=0.6 m, ratio=1.0, error if missing, at range]
api610-margin/minimum in api610: [error, min_margin=1 m, ratio=1.1, error if missing, at rated]
design-margin/rated in api610: [warning, ratio=2.0, warning if missing, at rated]
design-margin/runout in api610: [error, ratio=1.2, error if missing, at runout]
design-margin/fouled in api610: [error, error if missing, at range]
design-margin/degraded in api610: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m, warning if missing, at rated]
nss/general in api610: [error, cap=11000 US, error if missing]
nss/boiler-feedwater in api610: [error, cap=9000 US, error if missing]
nss/condensate in api610: [warning, cap=11000 US, warning if missing]
nss/inducer in api610: [warning, cap=11000 US, feedwater_cap=9000 US, warning if missing]
nss/aggressive in api610: [info, limit=10500 US, cap=11000 US, info if missing]
nss/calculated in api610: [error, error if missing]
suction-velocity/maximum in api610: [warning, limit=1.5 m/s, warning if missing, at rated]
suction-velocity/minimum in api610: [info, limit=0.6 m/s, info if missing, at rated]
suction-velocity/transition in api610: [info, laminar=2300, turbulent=4000, info if missing, at rated]
straight-run/minimum in api610: [warning, diameters=5 D, warning if missing]
service-margin/hot in api610: [error, ratio=1.5, error if missing, at rated]
service-margin/bubble-point in api610: [error, ratio=1.2, share=90 %, error if missing, at rated]
service-margin/critical in api610: [warning, min_margin=2 m, hot=80 °C, warning if missing, at rated]
operating-range/curve in api610: [warning, warning if missing]
operating-range/duty-met in api610: [error, share=97 %, error if missing, at rated]
operating-range/duty-checked in api610: [warning, warning if missing]
operating-range/speed-range in api610: [error, error if missing, at rated]
operating-range/delivers in api610: [error, error if missing]
operating-range/shut-off in api610: [error, share=80 %, warning if missing]
operating-range/system-met in api610: [error, share=97 %, error if missing, at duty]
operating-range/overspeed in api610: [warning, warning if missing]
operating-range/case-speed in api610: [warning, warning if missing]
operating-range/drive-runout in api610: [warning, warning if missing]
operating-range/pumps-running in api610: [error, error if missing]
operating-range/viscous-head in api610: [error, share=3 %, error if missing]
operating-range/viscous-efficiency in api610: [warning, share=10 %, warning if missing]
operating-range/near-bep in api610: [warning, low=80 %, high=110 %, warning if missing, at rated]
operating-range/maximum-flow in api610: [warning, high=120 %, warning if missing, at runout]
operating-range/minimum-flow in api610: [warning, share=30 %, warning if missing]
operating-range/minimum-flow-stated in api610: [warning, warning if missing]
operating-range/low-flow-npshr in api610: [warning, warning if missing]
suction-layout/lift in api610: [warning, limit=7 m, warning if missing]
suction-layout/friction in api610: [warning, limit=5 m, warning if missing, at rated]
suction-layout/pipe-size in api610: [warning, warning if missing]
suction-layout/larger-than-discharge in api610: [info, info if missing]
suction-layout/throttling in api610: [warning, warning if missing]
suction-layout/elbows in api610: [info, info if missing]
suction-layout/reducer in api610: [warning, warning if missing]
suction-layout/high-point in api610: [warning, warning if missing]
suction-layout/submergence in api610: [warning, warning if missing, at range]
suction-layout/intake-covered in api610: [error, warning if missing]
suction-layout/pump-covered in api610: [error, error if missing]
suction-layout/line-pressure in api610: [error, least=-0.3 m, warning if missing, at highest]
suction-layout/bore in api610: [warning, warning if missing]
suction-layout/can-depth in api610: [error, error if missing]
consistency/npsha-positive in api610: [error, error if missing, at rated]
consistency/npsha-positive-range in api610: [error, warning if missing, at range]
consistency/boiling in api610: [error, error if missing]
consistency/subcooling in api610: [error, share=2 %, limit=0.3 m, error if missing, at rated]
consistency/vapor-pressure in api610: [error, allowance=0.3 m, share=3 %, error if missing, at rated]
consistency/liquid-state in api610: [warning, warning if missing]
consistency/level in api610: [error, allowance=0.5 m, warning if missing]
consistency/level-falling in api610: [warning, allowance=0.5 m, warning if missing]
consistency/service in api610: [warning, hot=80 °C, warning if missing]
consistency/npsha in api610: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
consistency/friction in api610: [warning, allowance=0.1 m, share=20 %, warning if missing, at rated]
consistency/npshr in api610: [warning, allowance=0.15 m, share=3 %, warning if missing]
consistency/head in api610: [warning, share=3 %, warning if missing]
consistency/shut-off in api610: [warning, share=3 %, warning if missing]
consistency/efficiency in api610: [warning, allowance=2 %, warning if missing]
consistency/rated-power in api610: [warning, share=5 %, warning if missing]
consistency/maximum-power in api610: [warning, share=5 %, warning if missing]
consistency/maximum-pressure in api610: [error, allowance=0.5 bar, share=10 %, error if missing]
consistency/impeller in api610: [warning, warning if missing]
consistency/bep in api610: [warning, share=10 %, warning if missing]
consistency/nss in api610: [warning, share=5 %, warning if missing]
consistency/power in api610: [warning, share=5 %, warning if missing]
consistency/viscous in api610: [info, limit=20 cSt, info if missing]
protection/minimum-flow in api610: [info, info if missing]
protection/npsh-alarm in api610: [info, info if missing]
protection/strainer-alarm in api610: [info, info if missing]
protection/dry-run in api610: [warning, warning if missing]
pump-ratings/driver in api610: [error, warning if missing, at range]
pump-ratings/minimum-flow in api610: [error, error if missing, at duty]
pump-ratings/maximum-flow in api610: [error, error if missing, at duty]
pump-ratings/runout in api610: [warning, warning if missing, at runout]
pump-ratings/mawp in api610: [error, error if missing]
pump-ratings/flange in api610: [error, error if missing]
pump-ratings/oversize in api610: [warning, share=120 %, warning if missing, at rated]
plausibility/specific-speed in api610: [error, least=150 US, error if missing]
plausibility/stages in api610: [warning, least=150 US, warning if missing]
plausibility/head-coefficient in api610: [error, low=0.5, high=1.7, radial=3000 US, error if missing]
plausibility/efficiency in api610: [error, most=95 %, allowance=3 %, error if missing]
plausibility/low-efficiency in api610: [warning, share=50 %, thin=20 cSt, warning if missing]
plausibility/rated-flow in api610: [error, most=150 %, error if missing]
plausibility/head-curve in api610: [error, error if missing]
plausibility/shut-off in api610: [error, share=80 %, error if missing]
plausibility/npshr-curve in api610: [error, beyond=115 %, error if missing]
plausibility/npshr-gap in api610: [warning, share=50 %, warning if missing]
plausibility/largest-impeller in api610: [error, error if missing]
api610-selection/preferred-region in api610: [warning, low=70 %, high=120 %, warning if missing, at normal]
api610-selection/head-rise in api610: [error, ratio=110 %, error if missing, at rated]
api610-selection/driver in api610: [error, small=22 kW, medium=55 kW, small_ratio=125 %, medium_ratio=115 %, large_ratio=110
    %, error if missing, at rated]
api610/rising-head in api610: [error, error if missing]
api610/mawp-margin in api610: [error, share=10 %, error if missing]
api610/least-mawp in api610: [warning, least=40 bar, warning if missing]
api610/larger-impeller in api610: [warning, least=105 %, warning if missing]
api610-margin/minimum in api610-margin: [error, min_margin=1 m, ratio=1.1, error if missing, at rated]
api610-selection/preferred-region in api610-selection: [warning, low=70 %, high=120 %, warning if missing, at normal]
api610-selection/head-rise in api610-selection: [error, ratio=110 %, error if missing, at rated]
api610-selection/driver in api610-selection: [error, small=22 kW, medium=55 kW, small_ratio=125 %, medium_ratio=115 %,
  large_ratio=110 %, error if missing, at rated]
consistency/npsha-positive in consistency: [error, error if missing, at rated]
consistency/npsha-positive-range in consistency: [error, warning if missing, at range]
consistency/boiling in consistency: [error, error if missing]
consistency/subcooling in consistency: [error, share=2 %, limit=0.3 m, error if missing, at rated]
consistency/vapor-pressure in consistency: [error, allowance=0.3 m, share=3 %, error if missing, at rated]
consistency/liquid-state in consistency: [warning, warning if missing]
consistency/level in consistency: [error, allowance=0.5 m, warning if missing]
consistency/level-falling in consistency: [warning, allowance=0.5 m, warning if missing]
consistency/service in consistency: [warning, hot=80 °C, warning if missing]
consistency/npsha in consistency: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
consistency/friction in consistency: [warning, allowance=0.1 m, share=20 %, warning if missing, at rated]
consistency/npshr in consistency: [warning, allowance=0.15 m, share=3 %, warning if missing]
consistency/head in consistency: [warning, share=3 %, warning if missing]
consistency/shut-off in consistency: [warning, share=3 %, warning if missing]
consistency/efficiency in consistency: [warning, allowance=2 %, warning if missing]
consistency/rated-power in consistency: [warning, share=5 %, warning if missing]
consistency/maximum-power in consistency: [warning, share=5 %, warning if missing]
consistency/maximum-pressure in consistency: [error, allowance=0.5 bar, share=10 %, error if missing]
consistency/impeller in consistency: [warning, warning if missing]
consistency/bep in consistency: [warning, share=10 %, warning if missing]
consistency/nss in consistency: [warning, share=5 %, warning if missing]
consistency/power in consistency: [warning, share=5 %, warning if missing]
consistency/viscous in consistency: [info, limit=20 cSt, info if missing]
hi-margin/minimum in default: [error, min_margin=0.6 m, ratio=1.0, error if missing, at range]
api610-margin/minimum in default: [error, min_margin=1 m, ratio=1.1, error if missing, at rated]
design-margin/rated in default: [warning, ratio=2.0, warning if missing, at rated]
design-margin/runout in default: [error, ratio=1.2, error if missing, at runout]
design-margin/fouled in default: [error, error if missing, at range]
design-margin/degraded in default: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m, warning if missing, at
    rated]
nss/general in default: [error, cap=11000 US, error if missing]
nss/boiler-feedwater in default: [error, cap=9000 US, error if missing]
nss/condensate in default: [warning, cap=11000 US, warning if missing]
nss/inducer in default: [warning, cap=11000 US, feedwater_cap=9000 US, warning if missing]
nss/aggressive in default: [info, limit=10500 US, cap=11000 US, info if missing]
nss/calculated in default: [error, error if missing]
suction-velocity/maximum in default: [warning, limit=1.5 m/s, warning if missing, at rated]
suction-velocity/minimum in default: [info, limit=0.6 m/s, info if missing, at rated]
suction-velocity/transition in default: [info, laminar=2300, turbulent=4000, info if missing, at rated]
straight-run/minimum in default: [warning, diameters=5 D, warning if missing]
service-margin/hot in default: [error, ratio=1.5, error if missing, at rated]
service-margin/bubble-point in default: [error, ratio=1.2, share=90 %, error if missing, at rated]
service-margin/critical in default: [warning, min_margin=2 m, hot=80 °C, warning if missing, at rated]
operating-range/curve in default: [warning, warning if missing]
operating-range/duty-met in default: [error, share=97 %, error if missing, at rated]
operating-range/duty-checked in default: [warning, warning if missing]
operating-range/speed-range in default: [error, error if missing, at rated]
operating-range/delivers in default: [error, error if missing]
operating-range/shut-off in default: [error, share=80 %, warning if missing]
operating-range/system-met in default: [error, share=97 %, error if missing, at duty]
operating-range/overspeed in default: [warning, warning if missing]
operating-range/case-speed in default: [warning, warning if missing]
operating-range/drive-runout in default: [warning, warning if missing]
operating-range/pumps-running in default: [error, error if missing]
operating-range/viscous-head in default: [error, share=3 %, error if missing]
operating-range/viscous-efficiency in default: [warning, share=10 %, warning if missing]
operating-range/near-bep in default: [warning, low=80 %, high=110 %, warning if missing, at rated]
operating-range/maximum-flow in default: [warning, high=120 %, warning if missing, at runout]
operating-range/minimum-flow in default: [warning, share=30 %, warning if missing]
operating-range/minimum-flow-stated in default: [warning, warning if missing]
operating-range/low-flow-npshr in default: [warning, warning if missing]
suction-layout/lift in default: [warning, limit=7 m, warning if missing]
suction-layout/friction in default: [warning, limit=5 m, warning if missing, at rated]
suction-layout/pipe-size in default: [warning, warning if missing]
suction-layout/larger-than-discharge in default: [info, info if missing]
suction-layout/throttling in default: [warning, warning if missing]
suction-layout/elbows in default: [info, info if missing]
suction-layout/reducer in default: [warning, warning if missing]
suction-layout/high-point in default: [warning, warning if missing]
suction-layout/submergence in default: [warning, warning if missing, at range]
suction-layout/intake-covered in default: [error, warning if missing]
suction-layout/pump-covered in default: [error, error if missing]
suction-layout/line-pressure in default: [error, least=-0.3 m, warning if missing, at highest]
suction-layout/bore in default: [warning, warning if missing]
suction-layout/can-depth in default: [error, error if missing]
consistency/npsha-positive in default: [error, error if missing, at rated]
consistency/npsha-positive-range in default: [error, warning if missing, at range]
consistency/boiling in default: [error, error if missing]
consistency/subcooling in default: [error, share=2 %, limit=0.3 m, error if missing, at rated]
consistency/vapor-pressure in default: [error, allowance=0.3 m, share=3 %, error if missing, at rated]
consistency/liquid-state in default: [warning, warning if missing]
consistency/level in default: [error, allowance=0.5 m, warning if missing]
consistency/level-falling in default: [warning, allowance=0.5 m, warning if missing]
consistency/service in default: [warning, hot=80 °C, warning if missing]
consistency/npsha in default: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
consistency/friction in default: [warning, allowance=0.1 m, share=20 %, warning if missing, at rated]
consistency/npshr in default: [warning, allowance=0.15 m, share=3 %, warning if missing]
consistency/head in default: [warning, share=3 %, warning if missing]
consistency/shut-off in default: [warning, share=3 %, warning if missing]
consistency/efficiency in default: [warning, allowance=2 %, warning if missing]
consistency/rated-power in default: [warning, share=5 %, warning if missing]
consistency/maximum-power in default: [warning, share=5 %, warning if missing]
consistency/maximum-pressure in default: [error, allowance=0.5 bar, share=10 %, error if missing]
consistency/impeller in default: [warning, warning if missing]
consistency/bep in default: [warning, share=10 %, warning if missing]
consistency/nss in default: [warning, share=5 %, warning if missing]
consistency/power in default: [warning, share=5 %, warning if missing]
consistency/viscous in default: [info, limit=20 cSt, info if missing]
protection/minimum-flow in default: [info, info if missing]
protection/npsh-alarm in default: [info, info if missing]
protection/strainer-alarm in default: [info, info if missing]
protection/dry-run in default: [warning, warning if missing]
pump-ratings/driver in default: [error, warning if missing, at range]
pump-ratings/minimum-flow in default: [error, error if missing, at duty]
pump-ratings/maximum-flow in default: [error, error if missing, at duty]
pump-ratings/runout in default: [warning, warning if missing, at runout]
pump-ratings/mawp in default: [error, error if missing]
pump-ratings/flange in default: [error, error if missing]
pump-ratings/oversize in default: [warning, share=120 %, warning if missing, at rated]
plausibility/specific-speed in default: [error, least=150 US, error if missing]
plausibility/stages in default: [warning, least=150 US, warning if missing]
plausibility/head-coefficient in default: [error, low=0.5, high=1.7, radial=3000 US, error if missing]
plausibility/efficiency in default: [error, most=95 %, allowance=3 %, error if missing]
plausibility/low-efficiency in default: [warning, share=50 %, thin=20 cSt, warning if missing]
plausibility/rated-flow in default: [error, most=150 %, error if missing]
plausibility/head-curve in default: [error, error if missing]
plausibility/shut-off in default: [error, share=80 %, error if missing]
plausibility/npshr-curve in default: [error, beyond=115 %, error if missing]
plausibility/npshr-gap in default: [warning, share=50 %, warning if missing]
plausibility/largest-impeller in default: [error, error if missing]
quotation/confirmed in default: [error, error if missing]
quotation/flow in default: [warning, share=1 %, warning if missing]
quotation/rated-figures in default: [error, share=1 %, error if missing]
quotation/head in default: [warning, share=3 %, warning if missing]
quotation/liquid in default: [warning, warning if missing]
quotation/temperature in default: [warning, kelvin=3, warning if missing]
quotation/density in default: [warning, share=1 %, warning if missing]
quotation/viscosity in default: [warning, allowance=1 cSt, share=10 %, warning if missing]
quotation/vapor-pressure in default: [warning, allowance=2 kPa, share=5 %, warning if missing]
quotation/npsha in default: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
design-margin/rated in design-margin: [warning, ratio=2.0, warning if missing, at rated]
design-margin/runout in design-margin: [error, ratio=1.2, error if missing, at runout]
design-margin/fouled in design-margin: [error, error if missing, at range]
design-margin/degraded in design-margin: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m, warning if missing,
  at rated]
design-margin/fouled in hi: [error, error if missing, at range]
nss/general in hi: [error, cap=11000 US, error if missing]
nss/boiler-feedwater in hi: [error, cap=9000 US, error if missing]
nss/condensate in hi: [warning, cap=11000 US, warning if missing]
nss/inducer in hi: [warning, cap=11000 US, feedwater_cap=9000 US, warning if missing]
nss/aggressive in hi: [info, limit=10500 US, cap=11000 US, info if missing]
nss/calculated in hi: [error, error if missing]
suction-velocity/maximum in hi: [warning, limit=1.5 m/s, warning if missing, at rated]
suction-velocity/minimum in hi: [info, limit=0.6 m/s, info if missing, at rated]
suction-velocity/transition in hi: [info, laminar=2300, turbulent=4000, info if missing, at rated]
straight-run/minimum in hi: [warning, diameters=5 D, warning if missing]
operating-range/curve in hi: [warning, warning if missing]
operating-range/duty-met in hi: [error, share=97 %, error if missing, at rated]
operating-range/duty-checked in hi: [warning, warning if missing]
operating-range/speed-range in hi: [error, error if missing, at rated]
operating-range/delivers in hi: [error, error if missing]
operating-range/shut-off in hi: [error, share=80 %, warning if missing]
operating-range/system-met in hi: [error, share=97 %, error if missing, at duty]
operating-range/overspeed in hi: [warning, warning if missing]
operating-range/case-speed in hi: [warning, warning if missing]
operating-range/drive-runout in hi: [warning, warning if missing]
operating-range/pumps-running in hi: [error, error if missing]
operating-range/viscous-head in hi: [error, share=3 %, error if missing]
operating-range/viscous-efficiency in hi: [warning, share=10 %, warning if missing]
operating-range/near-bep in hi: [warning, low=80 %, high=110 %, warning if missing, at rated]
operating-range/maximum-flow in hi: [warning, high=120 %, warning if missing, at runout]
operating-range/minimum-flow in hi: [warning, share=30 %, warning if missing]
operating-range/minimum-flow-stated in hi: [warning, warning if missing]
operating-range/low-flow-npshr in hi: [warning, warning if missing]
suction-layout/lift in hi: [warning, limit=7 m, warning if missing]
suction-layout/friction in hi: [warning, limit=5 m, warning if missing, at rated]
suction-layout/pipe-size in hi: [warning, warning if missing]
suction-layout/larger-than-discharge in hi: [info, info if missing]
suction-layout/throttling in hi: [warning, warning if missing]
suction-layout/elbows in hi: [info, info if missing]
suction-layout/reducer in hi: [warning, warning if missing]
suction-layout/high-point in hi: [warning, warning if missing]
suction-layout/submergence in hi: [warning, warning if missing, at range]
suction-layout/intake-covered in hi: [error, warning if missing]
suction-layout/pump-covered in hi: [error, error if missing]
suction-layout/line-pressure in hi: [error, least=-0.3 m, warning if missing, at highest]
suction-layout/bore in hi: [warning, warning if missing]
suction-layout/can-depth in hi: [error, error if missing]
consistency/npsha-positive in hi: [error, error if missing, at rated]
consistency/npsha-positive-range in hi: [error, warning if missing, at range]
consistency/boiling in hi: [error, error if missing]
consistency/subcooling in hi: [error, share=2 %, limit=0.3 m, error if missing, at rated]
consistency/vapor-pressure in hi: [error, allowance=0.3 m, share=3 %, error if missing, at rated]
consistency/liquid-state in hi: [warning, warning if missing]
consistency/level in hi: [error, allowance=0.5 m, warning if missing]
consistency/level-falling in hi: [warning, allowance=0.5 m, warning if missing]
consistency/service in hi: [warning, hot=80 °C, warning if missing]
consistency/npsha in hi: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
consistency/friction in hi: [warning, allowance=0.1 m, share=20 %, warning if missing, at rated]
consistency/npshr in hi: [warning, allowance=0.15 m, share=3 %, warning if missing]
consistency/head in hi: [warning, share=3 %, warning if missing]
consistency/shut-off in hi: [warning, share=3 %, warning if missing]
consistency/efficiency in hi: [warning, allowance=2 %, warning if missing]
consistency/rated-power in hi: [warning, share=5 %, warning if missing]
consistency/maximum-power in hi: [warning, share=5 %, warning if missing]
consistency/maximum-pressure in hi: [error, allowance=0.5 bar, share=10 %, error if missing]
consistency/impeller in hi: [warning, warning if missing]
consistency/bep in hi: [warning, share=10 %, warning if missing]
consistency/nss in hi: [warning, share=5 %, warning if missing]
consistency/power in hi: [warning, share=5 %, warning if missing]
consistency/viscous in hi: [info, limit=20 cSt, info if missing]
protection/minimum-flow in hi: [info, info if missing]
protection/npsh-alarm in hi: [info, info if missing]
protection/strainer-alarm in hi: [info, info if missing]
protection/dry-run in hi: [warning, warning if missing]
pump-ratings/driver in hi: [error, warning if missing, at range]
pump-ratings/minimum-flow in hi: [error, error if missing, at duty]
pump-ratings/maximum-flow in hi: [error, error if missing, at duty]
pump-ratings/runout in hi: [warning, warning if missing, at runout]
pump-ratings/mawp in hi: [error, error if missing]
pump-ratings/flange in hi: [error, error if missing]
pump-ratings/oversize in hi: [warning, share=120 %, warning if missing, at rated]
plausibility/specific-speed in hi: [error, least=150 US, error if missing]
plausibility/stages in hi: [warning, least=150 US, warning if missing]
plausibility/head-coefficient in hi: [error, low=0.5, high=1.7, radial=3000 US, error if missing]
plausibility/efficiency in hi: [error, most=95 %, allowance=3 %, error if missing]
plausibility/low-efficiency in hi: [warning, share=50 %, thin=20 cSt, warning if missing]
plausibility/rated-flow in hi: [error, most=150 %, error if missing]
plausibility/head-curve in hi: [error, error if missing]
plausibility/shut-off in hi: [error, share=80 %, error if missing]
plausibility/npshr-curve in hi: [error, beyond=115 %, error if missing]
plausibility/npshr-gap in hi: [warning, share=50 %, warning if missing]
plausibility/largest-impeller in hi: [error, error if missing]
hi/margin-hydrocarbon in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.1, extra=1 m, ratio_outside=1.1,
  extra_outside=1 m, error if missing, at range]
hi/margin-chemical in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=11000 US, ratio=1.1, extra=0.6
    m, ratio_outside=1.1, extra_outside=0.6 m, error if missing, at range]
hi/margin-chemical-high-nss in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=11000 US, ratio=1.1,
  extra=0.6 m, ratio_outside=1.2, extra_outside=1 m, error if missing, at range]
hi/margin-pulp in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.1, extra=0.6
    m, ratio_outside=1.1, extra_outside=0.6 m, error if missing, at range]
hi/margin-pulp-high-nss in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.2,
  extra=1 m, ratio_outside=1.2, extra_outside=1 m, error if missing, at range]
hi/margin-building in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.0, extra=0
    m, ratio_outside=1.0, extra_outside=0 m, error if missing, at range]
hi/margin-building-high-nss in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=7500 US, ratio=1.1,
  extra=0.6 m, ratio_outside=1.1, extra_outside=0.6 m, error if missing, at range]
hi/margin-boiler-feedwater in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=225 kW, ratio=1.1,
  extra=0 m, ratio_outside=1.3, extra_outside=0 m, error if missing, at range]
hi/margin-boiler-feedwater-large in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=225 kW, ratio=1.2,
  extra=0 m, ratio_outside=1.5, extra_outside=0 m, error if missing, at range]
hi/margin-condensate in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.0, extra=0 m, ratio_outside=1.0,
  extra_outside=0 m, error if missing, at range]
hi/margin-water in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=75 kW, ratio=1.05, extra=1 m,
  ratio_outside=1.1, extra_outside=1.5 m, error if missing, at range]
hi/margin-water-large in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=75 kW, ratio=1.1, extra=1
    m, ratio_outside=1.2, extra_outside=1.5 m, error if missing, at range]
hi/margin-wastewater in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=45 kW, ratio=1.1, extra=1
    m, ratio_outside=1.2, extra_outside=1.5 m, error if missing, at range]
hi/margin-wastewater-large in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, split=45 kW, ratio=1.2,
  extra=1 m, ratio_outside=1.3, extra_outside=1.5 m, error if missing, at range]
hi/margin-slurry in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.1, extra=0.6 m, ratio_outside=1.1,
  extra_outside=0.6 m, error if missing, at range]
hi/margin-irrigation in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.1, extra=0.6 m, ratio_outside=1.2,
  extra_outside=1 m, error if missing, at range]
hi/margin-general in hi: [error, low=70 %, low_axial=80 %, high=120 %, axial=4500 US, ratio=1.05, extra=0.6 m, ratio_outside=1.1,
  extra_outside=1 m, error if missing, at range]
hi/high-energy in hi: [error, most=500 kW, error if missing]
hi/runout in hi: [error, error if missing]
hi-margin/minimum in hi-margin: [error, min_margin=0.6 m, ratio=1.0, error if missing, at range]
hi-margin/minimum in nfpa20: [error, min_margin=0.6 m, ratio=1.0, error if missing, at range]
api610-margin/minimum in nfpa20: [error, min_margin=1 m, ratio=1.1, error if missing, at rated]
design-margin/rated in nfpa20: [warning, ratio=2.0, warning if missing, at rated]
design-margin/runout in nfpa20: [error, ratio=1.2, info if missing, at runout]
design-margin/fouled in nfpa20: [error, error if missing, at range]
design-margin/degraded in nfpa20: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m, warning if missing, at rated]
nss/general in nfpa20: [error, cap=11000 US, error if missing]
nss/boiler-feedwater in nfpa20: [error, cap=9000 US, error if missing]
nss/condensate in nfpa20: [warning, cap=11000 US, warning if missing]
nss/inducer in nfpa20: [warning, cap=11000 US, feedwater_cap=9000 US, warning if missing]
nss/aggressive in nfpa20: [info, limit=10500 US, cap=11000 US, info if missing]
nss/calculated in nfpa20: [error, error if missing]
straight-run/minimum in nfpa20: [warning, diameters=5 D, warning if missing]
service-margin/hot in nfpa20: [error, ratio=1.5, error if missing, at rated]
service-margin/bubble-point in nfpa20: [error, ratio=1.2, share=90 %, error if missing, at rated]
service-margin/critical in nfpa20: [warning, min_margin=2 m, hot=80 °C, warning if missing, at rated]
operating-range/curve in nfpa20: [warning, warning if missing]
operating-range/duty-met in nfpa20: [error, share=97 %, error if missing, at rated]
operating-range/duty-checked in nfpa20: [warning, warning if missing]
operating-range/speed-range in nfpa20: [error, error if missing, at rated]
operating-range/delivers in nfpa20: [error, error if missing]
operating-range/shut-off in nfpa20: [error, share=80 %, warning if missing]
operating-range/system-met in nfpa20: [error, share=97 %, error if missing, at duty]
operating-range/overspeed in nfpa20: [warning, warning if missing]
operating-range/case-speed in nfpa20: [warning, warning if missing]
operating-range/drive-runout in nfpa20: [warning, warning if missing]
operating-range/pumps-running in nfpa20: [error, error if missing]
operating-range/viscous-head in nfpa20: [error, share=3 %, error if missing]
operating-range/viscous-efficiency in nfpa20: [warning, share=10 %, warning if missing]
operating-range/minimum-flow in nfpa20: [warning, share=30 %, warning if missing]
operating-range/minimum-flow-stated in nfpa20: [warning, warning if missing]
operating-range/low-flow-npshr in nfpa20: [warning, warning if missing]
suction-layout/lift in nfpa20: [warning, limit=7 m, warning if missing]
suction-layout/friction in nfpa20: [warning, limit=5 m, warning if missing, at rated]
suction-layout/pipe-size in nfpa20: [warning, warning if missing]
suction-layout/larger-than-discharge in nfpa20: [info, info if missing]
suction-layout/throttling in nfpa20: [warning, warning if missing]
suction-layout/elbows in nfpa20: [info, info if missing]
suction-layout/reducer in nfpa20: [warning, warning if missing]
suction-layout/high-point in nfpa20: [warning, warning if missing]
suction-layout/submergence in nfpa20: [warning, warning if missing, at range]
suction-layout/intake-covered in nfpa20: [error, warning if missing]
suction-layout/pump-covered in nfpa20: [error, error if missing]
suction-layout/line-pressure in nfpa20: [error, least=-0.3 m, warning if missing, at highest]
suction-layout/bore in nfpa20: [warning, warning if missing]
suction-layout/can-depth in nfpa20: [error, error if missing]
consistency/npsha-positive in nfpa20: [error, error if missing, at rated]
consistency/npsha-positive-range in nfpa20: [error, warning if missing, at range]
consistency/boiling in nfpa20: [error, error if missing]
consistency/subcooling in nfpa20: [error, share=2 %, limit=0.3 m, error if missing, at rated]
consistency/vapor-pressure in nfpa20: [error, allowance=0.3 m, share=3 %, error if missing, at rated]
consistency/liquid-state in nfpa20: [warning, warning if missing]
consistency/level in nfpa20: [error, allowance=0.5 m, warning if missing]
consistency/level-falling in nfpa20: [warning, allowance=0.5 m, warning if missing]
consistency/service in nfpa20: [warning, hot=80 °C, warning if missing]
consistency/npsha in nfpa20: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
consistency/friction in nfpa20: [warning, allowance=0.1 m, share=20 %, warning if missing, at rated]
consistency/npshr in nfpa20: [warning, allowance=0.15 m, share=3 %, warning if missing]
consistency/head in nfpa20: [warning, share=3 %, warning if missing]
consistency/shut-off in nfpa20: [warning, share=3 %, warning if missing]
consistency/efficiency in nfpa20: [warning, allowance=2 %, warning if missing]
consistency/rated-power in nfpa20: [warning, share=5 %, warning if missing]
consistency/maximum-power in nfpa20: [warning, share=5 %, warning if missing]
consistency/maximum-pressure in nfpa20: [error, allowance=0.5 bar, share=10 %, error if missing]
consistency/impeller in nfpa20: [warning, warning if missing]
consistency/bep in nfpa20: [warning, share=10 %, warning if missing]
consistency/nss in nfpa20: [warning, share=5 %, warning if missing]
consistency/power in nfpa20: [warning, share=5 %, warning if missing]
consistency/viscous in nfpa20: [info, limit=20 cSt, info if missing]
protection/minimum-flow in nfpa20: [info, info if missing]
protection/npsh-alarm in nfpa20: [info, info if missing]
protection/strainer-alarm in nfpa20: [info, info if missing]
protection/dry-run in nfpa20: [warning, warning if missing]
pump-ratings/driver in nfpa20: [error, warning if missing, at range]
pump-ratings/minimum-flow in nfpa20: [error, error if missing, at duty]
pump-ratings/maximum-flow in nfpa20: [error, error if missing, at duty]
pump-ratings/runout in nfpa20: [warning, warning if missing, at runout]
pump-ratings/mawp in nfpa20: [error, error if missing]
pump-ratings/flange in nfpa20: [error, error if missing]
pump-ratings/oversize in nfpa20: [warning, share=120 %, warning if missing, at rated]
plausibility/specific-speed in nfpa20: [error, least=150 US, error if missing]
plausibility/stages in nfpa20: [warning, least=150 US, warning if missing]
plausibility/head-coefficient in nfpa20: [error, low=0.5, high=1.7, radial=3000 US, error if missing]
plausibility/efficiency in nfpa20: [error, most=95 %, allowance=3 %, error if missing]
plausibility/low-efficiency in nfpa20: [warning, share=50 %, thin=20 cSt, warning if missing]
plausibility/rated-flow in nfpa20: [error, most=150 %, error if missing]
plausibility/head-curve in nfpa20: [error, error if missing]
plausibility/shut-off in nfpa20: [error, share=80 %, error if missing]
plausibility/npshr-curve in nfpa20: [error, beyond=115 %, error if missing]
plausibility/npshr-gap in nfpa20: [warning, share=50 %, warning if missing]
plausibility/largest-impeller in nfpa20: [error, error if missing]
nfpa20/overload-head in nfpa20: [error, share=65 %, error if missing, at overload]
nfpa20/overload-npsh in nfpa20: [error, error if missing, at overload]
nfpa20/overload-driver in nfpa20: [error, error if missing, at overload]
nfpa20/overload-flow in nfpa20: [error, error if missing, at overload]
nfpa20/overload-velocity in nfpa20: [error, limit=4.57 m/s, error if missing, at overload]
nfpa20/shut-off in nfpa20: [error, share=140 %, error if missing]
overload of nfpa20: [150%]
nss/general in nss: [error, cap=11000 US, error if missing]
nss/boiler-feedwater in nss: [error, cap=9000 US, error if missing]
nss/condensate in nss: [warning, cap=11000 US, warning if missing]
nss/inducer in nss: [warning, cap=11000 US, feedwater_cap=9000 US, warning if missing]
nss/aggressive in nss: [info, limit=10500 US, cap=11000 US, info if missing]
nss/calculated in nss: [error, error if missing]
operating-range/curve in operating-range: [warning, warning if missing]
operating-range/duty-met in operating-range: [error, share=97 %, error if missing, at rated]
operating-range/duty-checked in operating-range: [warning, warning if missing]
operating-range/speed-range in operating-range: [error, error if missing, at rated]
operating-range/delivers in operating-range: [error, error if missing]
operating-range/shut-off in operating-range: [error, share=80 %, warning if missing]
operating-range/system-met in operating-range: [error, share=97 %, error if missing, at duty]
operating-range/overspeed in operating-range: [warning, warning if missing]
operating-range/case-speed in operating-range: [warning, warning if missing]
operating-range/drive-runout in operating-range: [warning, warning if missing]
operating-range/pumps-running in operating-range: [error, error if missing]
operating-range/viscous-head in operating-range: [error, share=3 %, error if missing]
operating-range/viscous-efficiency in operating-range: [warning, share=10 %, warning if missing]
operating-range/near-bep in operating-range: [warning, low=80 %, high=110 %, warning if missing, at rated]
operating-range/maximum-flow in operating-range: [warning, high=120 %, warning if missing, at runout]
operating-range/minimum-flow in operating-range: [warning, share=30 %, warning if missing]
operating-range/minimum-flow-stated in operating-range: [warning, warning if missing]
operating-range/low-flow-npshr in operating-range: [warning, warning if missing]
plausibility/specific-speed in plausibility: [error, least=150 US, error if missing]
plausibility/stages in plausibility: [warning, least=150 US, warning if missing]
plausibility/head-coefficient in plausibility: [error, low=0.5, high=1.7, radial=3000 US, error if missing]
plausibility/efficiency in plausibility: [error, most=95 %, allowance=3 %, error if missing]
plausibility/low-efficiency in plausibility: [warning, share=50 %, thin=20 cSt, warning if missing]
plausibility/rated-flow in plausibility: [error, most=150 %, error if missing]
plausibility/head-curve in plausibility: [error, error if missing]
plausibility/shut-off in plausibility: [error, share=80 %, error if missing]
plausibility/npshr-curve in plausibility: [error, beyond=115 %, error if missing]
plausibility/npshr-gap in plausibility: [warning, share=50 %, warning if missing]
plausibility/largest-impeller in plausibility: [error, error if missing]
protection/minimum-flow in protection: [info, info if missing]
protection/npsh-alarm in protection: [info, info if missing]
protection/strainer-alarm in protection: [info, info if missing]
protection/dry-run in protection: [warning, warning if missing]
pump-ratings/driver in pump-ratings: [error, warning if missing, at range]
pump-ratings/minimum-flow in pump-ratings: [error, error if missing, at duty]
pump-ratings/maximum-flow in pump-ratings: [error, error if missing, at duty]
pump-ratings/runout in pump-ratings: [warning, warning if missing, at runout]
pump-ratings/mawp in pump-ratings: [error, error if missing]
pump-ratings/flange in pump-ratings: [error, error if missing]
pump-ratings/oversize in pump-ratings: [warning, share=120 %, warning if missing, at rated]
quotation/confirmed in quotation: [error, error if missing]
quotation/flow in quotation: [warning, share=1 %, warning if missing]
quotation/rated-figures in quotation: [error, share=1 %, error if missing]
quotation/head in quotation: [warning, share=3 %, warning if missing]
quotation/liquid in quotation: [warning, warning if missing]
quotation/temperature in quotation: [warning, kelvin=3, warning if missing]
quotation/density in quotation: [warning, share=1 %, warning if missing]
quotation/viscosity in quotation: [warning, allowance=1 cSt, share=10 %, warning if missing]
quotation/vapor-pressure in quotation: [warning, allowance=2 kPa, share=5 %, warning if missing]
quotation/npsha in quotation: [warning, allowance=0.3 m, share=3 %, warning if missing, at rated]
hi-margin/minimum in screening: [error, min_margin=0.6 m, ratio=1.0, info if missing, at range]
api610-margin/minimum in screening: [warning, min_margin=1 m, ratio=1.1, info if missing, at rated]
design-margin/rated in screening: [warning, ratio=1.3, info if missing, at rated]
design-margin/runout in screening: [error, ratio=1.2, info if missing, at runout]
design-margin/fouled in screening: [error, info if missing, at range]
design-margin/degraded in screening: [warning, extra_friction=20 %, wear=15 %, min_margin=0.6 m, info if missing, at rated]
nss/general in screening: [warning, cap=11000 US, info if missing]
nss/boiler-feedwater in screening: [warning, cap=9000 US, info if missing]
nss/condensate in screening: [warning, cap=11000 US, info if missing]
nss/inducer in screening: [warning, cap=11000 US, feedwater_cap=9000 US, info if missing]
nss/aggressive in screening: [info, limit=10500 US, cap=11000 US, info if missing]
nss/calculated in screening: [error, info if missing]
suction-velocity/maximum in screening: [warning, limit=1.5 m/s, info if missing, at rated]
suction-velocity/minimum in screening: [info, limit=0.6 m/s, info if missing, at rated]
suction-velocity/transition in screening: [info, laminar=2300, turbulent=4000, info if missing, at rated]
straight-run/minimum in screening: [warning, diameters=5 D, info if missing]
service-margin/hot in screening: [warning, ratio=1.5, info if missing, at rated]
service-margin/bubble-point in screening: [warning, ratio=1.2, share=90 %, info if missing, at rated]
service-margin/critical in screening: [warning, min_margin=2 m, hot=80 °C, info if missing, at rated]
operating-range/curve in screening: [info, info if missing]
operating-range/duty-met in screening: [error, share=97 %, info if missing, at rated]
operating-range/duty-checked in screening: [warning, info if missing]
operating-range/speed-range in screening: [error, info if missing, at rated]
operating-range/delivers in screening: [error, info if missing]
operating-range/shut-off in screening: [error, share=80 %, info if missing]
operating-range/system-met in screening: [error, share=97 %, info if missing, at duty]
operating-range/overspeed in screening: [warning, info if missing]
operating-range/case-speed in screening: [warning, info if missing]
operating-range/drive-runout in screening: [warning, info if missing]
operating-range/pumps-running in screening: [error, info if missing]
operating-range/viscous-head in screening: [error, share=3 %, info if missing]
operating-range/viscous-efficiency in screening: [warning, share=10 %, info if missing]
operating-range/near-bep in screening: [info, low=80 %, high=110 %, info if missing, at rated]
operating-range/maximum-flow in screening: [warning, high=120 %, info if missing, at runout]
operating-range/minimum-flow in screening: [warning, share=30 %, info if missing]
operating-range/minimum-flow-stated in screening: [warning, info if missing]
operating-range/low-flow-npshr in screening: [warning, info if missing]
suction-layout/lift in screening: [warning, limit=7 m, info if missing]
suction-layout/friction in screening: [warning, limit=5 m, info if missing, at rated]
suction-layout/pipe-size in screening: [warning, info if missing]
suction-layout/larger-than-discharge in screening: [info, info if missing]
suction-layout/throttling in screening: [warning, info if missing]
suction-layout/elbows in screening: [info, info if missing]
suction-layout/reducer in screening: [warning, info if missing]
suction-layout/high-point in screening: [warning, info if missing]
suction-layout/submergence in screening: [warning, info if missing, at range]
suction-layout/intake-covered in screening: [error, info if missing]
suction-layout/pump-covered in screening: [error, info if missing]
suction-layout/line-pressure in screening: [error, least=-0.3 m, info if missing, at highest]
suction-layout/bore in screening: [warning, info if missing]
suction-layout/can-depth in screening: [error, info if missing]
consistency/npsha-positive in screening: [error, error if missing, at rated]
consistency/npsha-positive-range in screening: [error, info if missing, at range]
consistency/boiling in screening: [error, info if missing]
consistency/subcooling in screening: [error, share=2 %, limit=0.3 m, error if missing, at rated]
consistency/vapor-pressure in screening: [error, allowance=0.3 m, share=3 %, info if missing, at rated]
consistency/liquid-state in screening: [warning, info if missing]
consistency/level in screening: [error, allowance=0.5 m, info if missing]
consistency/level-falling in screening: [warning, allowance=0.5 m, info if missing]
consistency/service in screening: [info, hot=80 °C, info if missing]
consistency/npsha in screening: [warning, allowance=0.3 m, share=3 %, info if missing, at rated]
consistency/friction in screening: [warning, allowance=0.1 m, share=20 %, info if missing, at rated]
consistency/npshr in screening: [warning, allowance=0.15 m, share=3 %, info if missing]
consistency/head in screening: [warning, share=3 %, info if missing]
consistency/shut-off in screening: [warning, share=3 %, info if missing]
consistency/efficiency in screening: [warning, allowance=2 %, info if missing]
consistency/rated-power in screening: [warning, share=5 %, info if missing]
consistency/maximum-power in screening: [warning, share=5 %, info if missing]
consistency/maximum-pressure in screening: [error, allowance=0.5 bar, share=10 %, info if missing]
consistency/impeller in screening: [warning, info if missing]
consistency/bep in screening: [warning, share=10 %, info if missing]
consistency/nss in screening: [warning, share=5 %, info if missing]
consistency/power in screening: [warning, share=5 %, info if missing]
consistency/viscous in screening: [info, limit=20 cSt, info if missing]
protection/minimum-flow in screening: [info, info if missing]
protection/npsh-alarm in screening: [info, info if missing]
protection/strainer-alarm in screening: [info, info if missing]
protection/dry-run in screening: [warning, info if missing]
pump-ratings/driver in screening: [error, info if missing, at range]
pump-ratings/minimum-flow in screening: [error, info if missing, at duty]
pump-ratings/maximum-flow in screening: [error, info if missing, at duty]
pump-ratings/runout in screening: [warning, info if missing, at runout]
pump-ratings/mawp in screening: [error, info if missing]
pump-ratings/flange in screening: [error, info if missing]
pump-ratings/oversize in screening: [warning, share=120 %, info if missing, at rated]
plausibility/specific-speed in screening: [warning, least=150 US, warning if missing]
plausibility/stages in screening: [warning, least=150 US, warning if missing]
plausibility/head-coefficient in screening: [warning, low=0.5, high=1.7, radial=3000 US, warning if missing]
plausibility/efficiency in screening: [warning, most=95 %, allowance=3 %, warning if missing]
plausibility/low-efficiency in screening: [warning, share=50 %, thin=20 cSt, warning if missing]
plausibility/rated-flow in screening: [warning, most=150 %, warning if missing]
plausibility/head-curve in screening: [warning, warning if missing]
plausibility/shut-off in screening: [warning, share=80 %, warning if missing]
plausibility/npshr-curve in screening: [warning, beyond=115 %, warning if missing]
plausibility/npshr-gap in screening: [warning, share=50 %, warning if missing]
plausibility/largest-impeller in screening: [warning, warning if missing]
screening/rated-margin in screening: [error, min_margin=0.6 m, error if missing, at rated]
service-margin/hot in service-margin: [error, ratio=1.5, error if missing, at rated]
service-margin/bubble-point in service-margin: [error, ratio=1.2, share=90 %, error if missing, at rated]
service-margin/critical in service-margin: [warning, min_margin=2 m, hot=80 °C, warning if missing, at rated]
straight-run/minimum in straight-run: [warning, diameters=5 D, warning if missing]
suction-layout/lift in suction-layout: [warning, limit=7 m, warning if missing]
suction-layout/friction in suction-layout: [warning, limit=5 m, warning if missing, at rated]
suction-layout/pipe-size in suction-layout: [warning, warning if missing]
suction-layout/larger-than-discharge in suction-layout: [info, info if missing]
suction-layout/throttling in suction-layout: [warning, warning if missing]
suction-layout/elbows in suction-layout: [info, info if missing]
suction-layout/reducer in suction-layout: [warning, warning if missing]
suction-layout/high-point in suction-layout: [warning, warning if missing]
suction-layout/submergence in suction-layout: [warning, warning if missing, at range]
suction-layout/intake-covered in suction-layout: [error, warning if missing]
suction-layout/pump-covered in suction-layout: [error, error if missing]
suction-layout/line-pressure in suction-layout: [error, least=-0.3 m, warning if missing, at highest]
suction-layout/bore in suction-layout: [warning, warning if missing]
suction-layout/can-depth in suction-layout: [error, error if missing]
suction-velocity/maximum in suction-velocity: [warning, limit=1.5 m/s, warning if missing, at rated]
suction-velocity/minimum in suction-velocity: [info, limit=0.6 m/s, info if missing, at rated]
suction-velocity/transition in suction-velocity: [info, laminar=2300, turbulent=4000, info if missing, at rated]
routes: [GET /, GET /static/*, GET /start, POST /review, POST /remedies, POST /tender, POST /convert, POST /curve, POST
    /offers, POST /list, POST /open, POST /picture/*, POST /download/*/*]
facts: [service=text, has_service=yes or no, critical=yes or no, transient=yes or no, proposal=yes or no, protection=list,
  variable_speed=yes or no, runout_scaled_up=yes or no, viscous_head_loss=percentage, viscous_efficiency_loss=percentage,
  water_curve=yes or no, has_curve_basis=yes or no, pumps_running=count, pumps_stated=count, parallel=yes or no, shared_friction=percentage,
  has_minimum_system=yes or no, has_stated_runout=yes or no, static_head=length, least_system_head=length, minimum_flow=flow,
  normal_flow=flow, rated_flow=flow, has_minimum_flow=yes or no, has_normal_flow=yes or no, has_rated_head=yes or no,
  rated_head=length, turned_down=yes or no, runout_flow=flow, runout_from_system=yes or no, overload_flow=flow, at_minimum_flow=yes
    or no, flow=flow, speed_needed=percentage, speed_ratio=percentage, speed=speed, temperature=temperature, density=density,
  specific_gravity=number, vapor_pressure=pressure, viscosity=viscosity, kinematic_viscosity=kinematic viscosity, states_builtin_vapor_pressure=yes
    or no, least_vapor_pressure=pressure, overrides_builtin=yes or no, atmospheric_pressure=pressure, source_pressure=pressure,
  has_source_pressure=yes or no, source_is_figure=yes or no, subcooled=yes or no, saturated=yes or no, boiling=yes or
    no, pressure_head=length, minimum_level=length, suction_lift=length, pipe_size=bore, bore=bore, bores_known=yes or
    no, velocity=velocity, velocity_head=length, reynolds=count, friction_factor=number, straight_run_stated=diameters,
  straight_run_line=diameters, straight_run=diameters, straight_run_after_reducer=diameters, has_line=yes or no, has_strainer=yes
    or no, has_fouled_loss=yes or no, has_throttling_valve=yes or no, has_short_elbow=yes or no, has_horizontal_reducer=yes
    or no, has_rise=yes or no, has_shared_line=yes or no, has_high_point=yes or no, has_concentric_reducer=yes or no,
  has_flat_bottom_reducer=yes or no, submerged=yes or no, has_intake=yes or no, submergence=length, submergence_needed=length,
  has_stated_friction=yes or no, friction_stated=length, friction_line=length, friction_branch=length, friction_loss=length,
  strainer_loss=length, other_friction=length, fouling_loss=length, line_head=length, line_head_place=text, line_rise=length,
  level_by_line=length, has_stated_npsha=yes or no, npsha_stated=length, has_gauge=yes or no, npsha_gauge=length, npsha_calculated=length,
  npsha_independent=length, npsha_flange=length, npsha=length, npsha_fouled=length, npsha_saturated=length, npsha_builtin=length,
  npsha_gain=length, npsha_flange_rated=length, sealless=yes or no, has_can=yes or no, has_head_curve=yes or no, has_npshr_curve=yes
    or no, has_efficiency_curve=yes or no, has_power_curve=yes or no, can_depth=length, stages=count, eyes=count, pump_minimum_flow=flow,
  pump_maximum_flow=flow, pump_type=text, inducer=yes or no, impeller_maximum=bore, impeller_minimum=bore, head_with_largest_impeller=percentage,
  has_pump=yes or no, has_stages=yes or no, npshr_stated=length, npshr_curve=length, npshr=length, npshr_low_flow=length,
  head_stated=length, efficiency_stated=percentage, power_stated=power, shutoff_head_stated=length, maximum_power_stated=power,
  head=length, head_curved=length, head_given_here=yes or no, head_curve=length, shutoff_head_curve=length, shutoff_head=length,
  starting_head=length, churn_head=length, highest_head=length, head_droop=length, driver_power=power, efficiency=percentage,
  hydraulic_power=power, power=power, rated_power=power, efficiency_curve=percentage, power_expected=power, highest_quoted_power=power,
  power_error_liquid=percentage, power_error_water=percentage, bep_flow_stated=flow, bep_flow_curve=flow, bep_flow=flow,
  bep_ratio=percentage, bep_npshr_stated=length, bep_npshr_curve=length, nss_stated=specific speed, nss_calculated=specific
    speed, nss=specific speed, nss_basis=text, nss_difference_cause=text, specific_speed=specific speed, margin=length,
  margin_ratio=number, zero_margin_level=length, suction_pressure=pressure, required_pressure=pressure, pressure_margin=pressure
    difference, thoma_sigma=number, has_maximum_pressure=yes or no, maximum_pressure=pressure difference, standing_pressure=pressure
    difference, mawp=pressure difference, highest_differential=pressure difference, highest_discharge_pressure=pressure
    difference, flange_class=count, flange_rating=pressure difference, stage_specific_speed=specific speed, head_coefficient=number,
  best_efficiency=percentage, attainable_efficiency=percentage, on_efficiency_chart=yes or no, offered_head=length, rated_bep_ratio=percentage,
  first_head=length, last_head=length, last_npshr=length, last_npshr_flow=flow, design_flow=flow, npshr_gap=flow, bep_flow_largest=flow,
  bep_flow_quoted=flow, price=count, yearly_energy=count, lifetime_cost=count, reading_confirmed=yes or no, is_design_case=yes
    or no, quoted_viscosity=kinematic viscosity, quoted_same_liquid=yes or no, quoted_temperature_gap=number, altitude=length,
  liquid_name=text, minimum_speed=percentage, maximum_speed=percentage, maximum_can_depth=length, vendor=text, model=text,
  suction_nozzle=bore, discharge_nozzle=bore, impeller_diameter=bore, quoted_flow=flow, quoted_head=length, quoted_liquid=text,
  quoted_temperature=temperature, quoted_density=density, quoted_vapor_pressure=pressure, quoted_npsha=length]
keys of report: [report_version, report_version=1, tool, tool.name, tool.version, reviews, reviews.file, reviews.verdict,
  reviews.verdict=accept, reviews.verdict=accept_with_comments, reviews.verdict=enquiry, reviews.verdict=incomplete, reviews.verdict=reject,
  reviews.verdict=invalid, reviews.verdict=None, reviews.tag, reviews.title, reviews.vendor, reviews.problems, reviews.problems.path,
  reviews.problems.file, reviews.problems.line, reviews.problems.message, reviews.problems.cell, reviews.cases, reviews.cases.name,
  reviews.cases.facts, reviews.cases.facts.speed, reviews.cases.facts.temperature, reviews.cases.facts.density, reviews.cases.facts.vapor_pressure,
  reviews.cases.facts.viscosity, reviews.cases.facts.atmospheric_pressure, reviews.cases.facts.source_pressure, reviews.cases.facts.pressure_head,
  reviews.cases.facts.minimum_level, reviews.cases.facts.bore, reviews.cases.facts.straight_run, reviews.cases.facts.straight_run_after_reducer,
  reviews.cases.facts.bep_flow, reviews.cases.facts.nss, reviews.cases.facts.nss_basis, reviews.cases.facts.specific_speed,
  reviews.cases.facts.nss_band, reviews.cases.points, reviews.cases.points.flow, reviews.cases.points.speed, reviews.cases.points.velocity,
  reviews.cases.points.velocity_head, reviews.cases.points.reynolds, reviews.cases.points.friction_factor, reviews.cases.points.submergence_needed,
  reviews.cases.points.friction_loss, reviews.cases.points.npsha, reviews.cases.points.npsha_fouled, reviews.cases.points.npshr,
  reviews.cases.points.head, reviews.cases.points.efficiency, reviews.cases.points.power, reviews.cases.points.bep_ratio,
  reviews.cases.points.margin, reviews.cases.points.margin_ratio, reviews.cases.points.zero_margin_level, reviews.cases.points.suction_pressure,
  reviews.cases.points.required_pressure, reviews.cases.points.pressure_margin, reviews.cases.points.thoma_sigma, reviews.findings,
  reviews.findings.rule, reviews.findings.status, reviews.findings.status=pass, reviews.findings.status=fail, reviews.findings.status=missing,
  reviews.findings.status=not_applicable, reviews.findings.status=waived, reviews.findings.severity, reviews.findings.severity=error,
  reviews.findings.severity=warning, reviews.findings.severity=info, reviews.findings.case, reviews.findings.message,
  reviews.findings.file, reviews.findings.line, reviews.findings.point, reviews.findings.flow, reviews.findings.actual,
  reviews.findings.limit, reviews.findings.unit, reviews.findings.needs, reviews.findings.cell, reviews.waivers, reviews.waivers.rule,
  reviews.waivers.state, reviews.waivers.state=applied, reviews.waivers.state=lapsed, reviews.waivers.state=unused, reviews.waivers.message,
  reviews.waivers.file, reviews.waivers.line, reviews.assumptions, reviews.remedies, reviews.remedies.text, reviews.remedies.set,
  reviews.remedies.clears, reviews.line, reviews.cell, reviews.notices, reviews.notices.path, reviews.notices.file, reviews.notices.line,
  reviews.notices.message, reviews.notices.cell, reviews.lifetime_cost, reviews.rank, reviews.queries, notices, notices.path,
  notices.file, notices.line, notices.message, notices.cell]
keys of datasheet: [notes, schema_version, schema_version=1, schema_version is 1, tag, title, service, service=general,
  service=water, service=boiler_feedwater, service=condensate, service=hot_oil, service=hydrocarbon, service=chemical,
  service=cryogenic, service=wastewater, service=slurry, service=fire, service=building, service=irrigation, service=pulp,
  critical, document, document.project, document.number, document.revision, document.date, document.author, site, site.altitude,
  site.atmospheric_pressure, fluid, fluid.name, fluid.temperature, fluid.concentration, fluid.specific_gravity, fluid.density,
  fluid.vapor_pressure, fluid.viscosity, duty, duty.rated_flow, duty.rated_head, duty.minimum_flow, duty.normal_flow,
  duty.runout_flow, duty.minimum_system, duty.minimum_system.static_head, duty.minimum_system.friction_head, duty.minimum_system.shared,
  duty.parallel, duty.pumps_running, duty.fewest_running, duty.speed_range, duty.speed_range.minimum, duty.speed_range.maximum,
  suction, suction.source_pressure, suction.subcooled, suction.minimum_level, suction.friction_loss, suction.pipe, suction.pipe.size,
  suction.pipe.schedule, suction.pipe.material, suction.pipe.material=carbon_steel, suction.pipe.material=stainless_steel,
  suction.pipe.material=galvanized_steel, suction.pipe.material=cast_iron, suction.pipe.material=plastic, suction.pipe.material=copper,
  suction.pipe.inside_diameter, suction.pipe.roughness, suction.line, suction.line.size, suction.line.schedule, suction.line.material,
  suction.line.material=carbon_steel, suction.line.material=stainless_steel, suction.line.material=galvanized_steel, suction.line.material=cast_iron,
  suction.line.material=plastic, suction.line.material=copper, suction.line.inside_diameter, suction.line.roughness, suction.line.type,
  suction.line.type=entrance, suction.line.type=pipe, suction.line.type=elbow_90, suction.line.type=elbow_90_long, suction.line.type=elbow_45,
  suction.line.type=tee_run, suction.line.type=tee_branch, suction.line.type=gate_valve, suction.line.type=ball_valve,
  suction.line.type=butterfly_valve, suction.line.type=globe_valve, suction.line.type=control_valve, suction.line.type=check_valve,
  suction.line.type=foot_valve, suction.line.type=strainer, suction.line.type=reducer, suction.line.type=fitting, suction.line.count,
  suction.line.count is 1, suction.line.length, suction.line.rise, suction.line.k, suction.line.equivalent_length, suction.line.loss,
  suction.line.fouled_loss, suction.line.style, suction.line.style=eccentric_flat_top, suction.line.style=eccentric_flat_bottom,
  suction.line.style=concentric, suction.line.shared, suction.straight_run, suction.npsha, suction.npsha.flow, suction.npsha.npsha,
  suction.gauge, suction.gauge.pressure, suction.gauge.elevation, suction.intake, suction.intake.diameter, suction.intake.submergence,
  suction.maximum_can_depth, suction.submerged, suction.maximum_pressure, pump, pump.vendor, pump.model, pump.speed, pump.suction,
  pump.suction=single, pump.suction=double, pump.stages, pump.sealless, pump.suction_nozzle, pump.discharge_nozzle, pump.npshr,
  pump.nss, pump.bep, pump.bep.flow, pump.bep.head, pump.bep.npshr, pump.bep_max_impeller, pump.bep_max_impeller.flow,
  pump.bep_max_impeller.head, pump.bep_max_impeller.npshr, pump.can, pump.can.depth, pump.can.npshr_at, pump.can.npshr_at=eye,
  pump.can.npshr_at=flange, pump.minimum_flow, pump.driver_power, pump.curve_basis, pump.curve_basis=water, pump.curve_basis=liquid,
  pump.type, pump.type=OH1, pump.type=OH2, pump.type=OH3, pump.type=OH4, pump.type=OH5, pump.type=OH6, pump.type=BB1,
  pump.type=BB2, pump.type=BB3, pump.type=BB4, pump.type=BB5, pump.type=VS1, pump.type=VS2, pump.type=VS3, pump.type=VS4,
  pump.type=VS5, pump.type=VS6, pump.type=VS7, pump.inducer, pump.head, pump.efficiency, pump.power, pump.shutoff_head,
  pump.maximum_power, pump.maximum_flow, pump.impeller, pump.impeller.diameter, pump.impeller.maximum, pump.impeller.minimum,
  pump.mawp, pump.flange, pump.flange.class, pump.flange.class=150, pump.flange.class=300, pump.flange.class=600, pump.flange.class=900,
  pump.flange.material, pump.flange.material=carbon_steel, pump.flange.material=stainless_steel, pump.price, pump.read_from,
  pump.read_from.file, pump.read_from.sha256, pump.read_from.confirmed, pump.quoted_for, pump.quoted_for.flow, pump.quoted_for.head,
  pump.quoted_for.liquid, pump.quoted_for.temperature, pump.quoted_for.density, pump.quoted_for.viscosity, pump.quoted_for.vapor_pressure,
  pump.quoted_for.npsha, pump.curve, pump.curve.flow, pump.curve.head, pump.curve.npshr, pump.curve.efficiency, pump.curve.power,
  economics, economics.currency, economics.energy_price, economics.hours, economics.years, economics.discount_rate, protection,
  protection=minimum_flow_recycle, protection=strainer_dp_alarm, protection=low_npsh_alarm, protection=dry_run_trip, cases,
  cases.name, cases.transient, cases.speed, cases.fluid, cases.fluid.name, cases.fluid.temperature, cases.fluid.concentration,
  cases.fluid.specific_gravity, cases.fluid.density, cases.fluid.vapor_pressure, cases.fluid.viscosity, cases.duty, cases.duty.rated_flow,
  cases.duty.rated_head, cases.duty.minimum_flow, cases.duty.normal_flow, cases.duty.runout_flow, cases.duty.minimum_system,
  cases.duty.minimum_system.static_head, cases.duty.minimum_system.friction_head, cases.duty.minimum_system.shared, cases.duty.parallel,
  cases.duty.pumps_running, cases.duty.fewest_running, cases.duty.speed_range, cases.duty.speed_range.minimum, cases.duty.speed_range.maximum,
  cases.suction, cases.suction.source_pressure, cases.suction.subcooled, cases.suction.minimum_level, cases.suction.friction_loss,
  cases.suction.pipe, cases.suction.pipe.size, cases.suction.pipe.schedule, cases.suction.pipe.material, cases.suction.pipe.material=carbon_steel,
  cases.suction.pipe.material=stainless_steel, cases.suction.pipe.material=galvanized_steel, cases.suction.pipe.material=cast_iron,
  cases.suction.pipe.material=plastic, cases.suction.pipe.material=copper, cases.suction.pipe.inside_diameter, cases.suction.pipe.roughness,
  cases.suction.line, cases.suction.line.size, cases.suction.line.schedule, cases.suction.line.material, cases.suction.line.material=carbon_steel,
  cases.suction.line.material=stainless_steel, cases.suction.line.material=galvanized_steel, cases.suction.line.material=cast_iron,
  cases.suction.line.material=plastic, cases.suction.line.material=copper, cases.suction.line.inside_diameter, cases.suction.line.roughness,
  cases.suction.line.type, cases.suction.line.type=entrance, cases.suction.line.type=pipe, cases.suction.line.type=elbow_90,
  cases.suction.line.type=elbow_90_long, cases.suction.line.type=elbow_45, cases.suction.line.type=tee_run, cases.suction.line.type=tee_branch,
  cases.suction.line.type=gate_valve, cases.suction.line.type=ball_valve, cases.suction.line.type=butterfly_valve, cases.suction.line.type=globe_valve,
  cases.suction.line.type=control_valve, cases.suction.line.type=check_valve, cases.suction.line.type=foot_valve, cases.suction.line.type=strainer,
  cases.suction.line.type=reducer, cases.suction.line.type=fitting, cases.suction.line.count, cases.suction.line.count
    is 1, cases.suction.line.length, cases.suction.line.rise, cases.suction.line.k, cases.suction.line.equivalent_length,
  cases.suction.line.loss, cases.suction.line.fouled_loss, cases.suction.line.style, cases.suction.line.style=eccentric_flat_top,
  cases.suction.line.style=eccentric_flat_bottom, cases.suction.line.style=concentric, cases.suction.line.shared, cases.suction.straight_run,
  cases.suction.npsha, cases.suction.npsha.flow, cases.suction.npsha.npsha, cases.suction.gauge, cases.suction.gauge.pressure,
  cases.suction.gauge.elevation, cases.suction.intake, cases.suction.intake.diameter, cases.suction.intake.submergence,
  cases.suction.maximum_can_depth, cases.suction.submerged, cases.suction.maximum_pressure, waivers, waivers.rule, waivers.reason,
  waivers.approved_by, waivers.covers, waivers.covers=fail, waivers.covers=missing, waivers.covers is fail, waivers.max_deviation,
  waivers.expires, waivers.case, waivers.proposal]
keys of proposal: [notes, schema_version, schema_version=1, schema_version is 1, tag, datasheet, pump, pump.vendor, pump.model,
  pump.speed, pump.suction, pump.suction=single, pump.suction=double, pump.stages, pump.sealless, pump.suction_nozzle,
  pump.discharge_nozzle, pump.npshr, pump.nss, pump.bep, pump.bep.flow, pump.bep.head, pump.bep.npshr, pump.bep_max_impeller,
  pump.bep_max_impeller.flow, pump.bep_max_impeller.head, pump.bep_max_impeller.npshr, pump.can, pump.can.depth, pump.can.npshr_at,
  pump.can.npshr_at=eye, pump.can.npshr_at=flange, pump.minimum_flow, pump.driver_power, pump.curve_basis, pump.curve_basis=water,
  pump.curve_basis=liquid, pump.type, pump.type=OH1, pump.type=OH2, pump.type=OH3, pump.type=OH4, pump.type=OH5, pump.type=OH6,
  pump.type=BB1, pump.type=BB2, pump.type=BB3, pump.type=BB4, pump.type=BB5, pump.type=VS1, pump.type=VS2, pump.type=VS3,
  pump.type=VS4, pump.type=VS5, pump.type=VS6, pump.type=VS7, pump.inducer, pump.head, pump.efficiency, pump.power, pump.shutoff_head,
  pump.maximum_power, pump.maximum_flow, pump.impeller, pump.impeller.diameter, pump.impeller.maximum, pump.impeller.minimum,
  pump.mawp, pump.flange, pump.flange.class, pump.flange.class=150, pump.flange.class=300, pump.flange.class=600, pump.flange.class=900,
  pump.flange.material, pump.flange.material=carbon_steel, pump.flange.material=stainless_steel, pump.price, pump.read_from,
  pump.read_from.file, pump.read_from.sha256, pump.read_from.confirmed, pump.quoted_for, pump.quoted_for.flow, pump.quoted_for.head,
  pump.quoted_for.liquid, pump.quoted_for.temperature, pump.quoted_for.density, pump.quoted_for.viscosity, pump.quoted_for.vapor_pressure,
  pump.quoted_for.npsha, pump.curve, pump.curve.flow, pump.curve.head, pump.curve.npshr, pump.curve.efficiency, pump.curve.power]
keys of ruleset: [notes, schema_version, schema_version=1, schema_version is 1, name, title, choose, extends, overload,
  settings, settings.severity, settings.severity=error, settings.severity=warning, settings.severity=info, settings.severity=off,
  settings.severity=False, settings.if_missing, settings.if_missing=error, settings.if_missing=warning, settings.if_missing=info,
  settings.params, rules, rules.title, rules.severity, rules.severity=error, rules.severity=warning, rules.severity=info,
  rules.severity=off, rules.severity=False, rules.severity is error, rules.if_missing, rules.if_missing=error, rules.if_missing=warning,
  rules.if_missing=info, rules.at, rules.at=minimum, rules.at=normal, rules.at=rated, rules.at=runout, rules.at=range,
  rules.at=duty, rules.at=highest, rules.at=overload, rules.when, rules.require, rules.params, rules.unmet, rules.unmet=fail,
  rules.unmet=missing, rules.unmet is fail, rules.message, rules.says, rules.source, rules.why, rules.advice, rules.demand,
  rules.query, rules.rows, rules.rows.when, rules.rows.params, rules.rows.source, nss_bands]
keys of config: [notes, schema_version, schema_version=1, schema_version is 1, name, name is project, title, choose, extends,
  overload, settings, settings.severity, settings.severity=error, settings.severity=warning, settings.severity=info, settings.severity=off,
  settings.severity=False, settings.if_missing, settings.if_missing=error, settings.if_missing=warning, settings.if_missing=info,
  settings.params, rules, rules.title, rules.severity, rules.severity=error, rules.severity=warning, rules.severity=info,
  rules.severity=off, rules.severity=False, rules.severity is error, rules.if_missing, rules.if_missing=error, rules.if_missing=warning,
  rules.if_missing=info, rules.at, rules.at=minimum, rules.at=normal, rules.at=rated, rules.at=runout, rules.at=range,
  rules.at=duty, rules.at=highest, rules.at=overload, rules.when, rules.require, rules.params, rules.unmet, rules.unmet=fail,
  rules.unmet=missing, rules.unmet is fail, rules.message, rules.says, rules.source, rules.why, rules.advice, rules.demand,
  rules.query, rules.rows, rules.rows.when, rules.rows.params, rules.rows.source, nss_bands, options, options.units, options.units=si,
  options.units=us, options.fail_on, options.fail_on=error, options.fail_on=warning, options.fail_on=info, options.fail_on
    is error, options.allow_incomplete, options.allow_incomplete is False, options.exclude, options.schema, options.columns,
  options.labels, options.letterhead, options.letterhead.name, options.letterhead.logo, options.templates]
keys of cases: [notes, schema_version, schema_version=1, schema_version is 1, datasheet, cases, cases.name, cases.datasheet,
  cases.set, cases.proposal, cases.proposal is False, cases.case, cases.case is design, cases.expect, cases.expect=pass,
  cases.expect=fail, cases.expect=missing, cases.expect=not_applicable, cases.expect=waived]
keys from check: [report_version, tool, tool.name, tool.version, notices, reviews, reviews.file, reviews.verdict, reviews.tag,
  reviews.title, reviews.vendor, reviews.problems, reviews.cases, reviews.cases.name, reviews.cases.facts, reviews.cases.facts.speed,
  reviews.cases.facts.temperature, reviews.cases.facts.density, reviews.cases.facts.vapor_pressure, reviews.cases.facts.viscosity,
  reviews.cases.facts.atmospheric_pressure, reviews.cases.facts.source_pressure, reviews.cases.facts.pressure_head, reviews.cases.facts.minimum_level,
  reviews.cases.facts.bore, reviews.cases.facts.straight_run, reviews.cases.facts.straight_run_after_reducer, reviews.cases.facts.bep_flow,
  reviews.cases.facts.nss, reviews.cases.facts.nss_basis, reviews.cases.facts.specific_speed, reviews.cases.facts.nss_band,
  reviews.cases.points, reviews.cases.points.minimum, reviews.cases.points.minimum.flow, reviews.cases.points.minimum.speed,
  reviews.cases.points.minimum.velocity, reviews.cases.points.minimum.velocity_head, reviews.cases.points.minimum.reynolds,
  reviews.cases.points.minimum.friction_factor, reviews.cases.points.minimum.submergence_needed, reviews.cases.points.minimum.friction_loss,
  reviews.cases.points.minimum.npsha, reviews.cases.points.minimum.npsha_fouled, reviews.cases.points.minimum.npshr, reviews.cases.points.minimum.head,
  reviews.cases.points.minimum.efficiency, reviews.cases.points.minimum.power, reviews.cases.points.minimum.bep_ratio,
  reviews.cases.points.minimum.margin, reviews.cases.points.minimum.margin_ratio, reviews.cases.points.minimum.zero_margin_level,
  reviews.cases.points.minimum.suction_pressure, reviews.cases.points.minimum.required_pressure, reviews.cases.points.minimum.pressure_margin,
  reviews.cases.points.minimum.thoma_sigma, reviews.cases.points.normal, reviews.cases.points.normal.flow, reviews.cases.points.normal.speed,
  reviews.cases.points.normal.velocity, reviews.cases.points.normal.velocity_head, reviews.cases.points.normal.reynolds,
  reviews.cases.points.normal.friction_factor, reviews.cases.points.normal.submergence_needed, reviews.cases.points.normal.friction_loss,
  reviews.cases.points.normal.npsha, reviews.cases.points.normal.npsha_fouled, reviews.cases.points.normal.npshr, reviews.cases.points.normal.head,
  reviews.cases.points.normal.efficiency, reviews.cases.points.normal.power, reviews.cases.points.normal.bep_ratio, reviews.cases.points.normal.margin,
  reviews.cases.points.normal.margin_ratio, reviews.cases.points.normal.zero_margin_level, reviews.cases.points.normal.suction_pressure,
  reviews.cases.points.normal.required_pressure, reviews.cases.points.normal.pressure_margin, reviews.cases.points.normal.thoma_sigma,
  reviews.cases.points.rated, reviews.cases.points.rated.flow, reviews.cases.points.rated.speed, reviews.cases.points.rated.velocity,
  reviews.cases.points.rated.velocity_head, reviews.cases.points.rated.reynolds, reviews.cases.points.rated.friction_factor,
  reviews.cases.points.rated.submergence_needed, reviews.cases.points.rated.friction_loss, reviews.cases.points.rated.npsha,
  reviews.cases.points.rated.npsha_fouled, reviews.cases.points.rated.npshr, reviews.cases.points.rated.head, reviews.cases.points.rated.efficiency,
  reviews.cases.points.rated.power, reviews.cases.points.rated.bep_ratio, reviews.cases.points.rated.margin, reviews.cases.points.rated.margin_ratio,
  reviews.cases.points.rated.zero_margin_level, reviews.cases.points.rated.suction_pressure, reviews.cases.points.rated.required_pressure,
  reviews.cases.points.rated.pressure_margin, reviews.cases.points.rated.thoma_sigma, reviews.cases.points.runout, reviews.cases.points.runout.flow,
  reviews.cases.points.runout.speed, reviews.cases.points.runout.velocity, reviews.cases.points.runout.velocity_head,
  reviews.cases.points.runout.reynolds, reviews.cases.points.runout.friction_factor, reviews.cases.points.runout.submergence_needed,
  reviews.cases.points.runout.friction_loss, reviews.cases.points.runout.npsha, reviews.cases.points.runout.npsha_fouled,
  reviews.cases.points.runout.npshr, reviews.cases.points.runout.head, reviews.cases.points.runout.efficiency, reviews.cases.points.runout.power,
  reviews.cases.points.runout.bep_ratio, reviews.cases.points.runout.margin, reviews.cases.points.runout.margin_ratio,
  reviews.cases.points.runout.zero_margin_level, reviews.cases.points.runout.suction_pressure, reviews.cases.points.runout.required_pressure,
  reviews.cases.points.runout.pressure_margin, reviews.cases.points.runout.thoma_sigma, reviews.findings, reviews.findings.rule,
  reviews.findings.status, reviews.findings.severity, reviews.findings.case, reviews.findings.message, reviews.findings.file,
  reviews.findings.line, reviews.findings.point, reviews.findings.flow, reviews.findings.actual, reviews.findings.limit,
  reviews.findings.unit, reviews.findings.needs, reviews.findings.cell, reviews.waivers, reviews.waivers.rule, reviews.waivers.state,
  reviews.waivers.message, reviews.waivers.file, reviews.waivers.line, reviews.assumptions, reviews.remedies, reviews.line,
  reviews.cell, reviews.notices, reviews.lifetime_cost, reviews.remedies.text, reviews.remedies.set, reviews.remedies.clears,
  reviews.remedies.amount, reviews.remedies.is_larger, reviews.problems.path, reviews.problems.file, reviews.problems.line,
  reviews.problems.message, reviews.problems.cell]
keys from validate: [report_version, tool, tool.name, tool.version, notices, reviews, reviews.file, reviews.verdict, reviews.tag,
  reviews.title, reviews.vendor, reviews.problems, reviews.cases, reviews.findings, reviews.waivers, reviews.assumptions,
  reviews.remedies, reviews.line, reviews.cell, reviews.notices, reviews.lifetime_cost, reviews.problems.path, reviews.problems.file,
  reviews.problems.line, reviews.problems.message, reviews.problems.cell]
keys from compare: [report_version, tool, tool.name, tool.version, notices, reviews, reviews.file, reviews.verdict, reviews.tag,
  reviews.title, reviews.vendor, reviews.problems, reviews.cases, reviews.cases.name, reviews.cases.facts, reviews.cases.facts.speed,
  reviews.cases.facts.temperature, reviews.cases.facts.density, reviews.cases.facts.vapor_pressure, reviews.cases.facts.viscosity,
  reviews.cases.facts.atmospheric_pressure, reviews.cases.facts.source_pressure, reviews.cases.facts.pressure_head, reviews.cases.facts.minimum_level,
  reviews.cases.facts.bore, reviews.cases.facts.straight_run, reviews.cases.facts.straight_run_after_reducer, reviews.cases.facts.bep_flow,
  reviews.cases.facts.nss, reviews.cases.facts.nss_basis, reviews.cases.facts.specific_speed, reviews.cases.facts.nss_band,
  reviews.cases.points, reviews.cases.points.rated, reviews.cases.points.rated.flow, reviews.cases.points.rated.speed,
  reviews.cases.points.rated.velocity, reviews.cases.points.rated.velocity_head, reviews.cases.points.rated.reynolds,
  reviews.cases.points.rated.friction_factor, reviews.cases.points.rated.submergence_needed, reviews.cases.points.rated.friction_loss,
  reviews.cases.points.rated.npsha, reviews.cases.points.rated.npsha_fouled, reviews.cases.points.rated.npshr, reviews.cases.points.rated.head,
  reviews.cases.points.rated.efficiency, reviews.cases.points.rated.power, reviews.cases.points.rated.bep_ratio, reviews.cases.points.rated.margin,
  reviews.cases.points.rated.margin_ratio, reviews.cases.points.rated.zero_margin_level, reviews.cases.points.rated.suction_pressure,
  reviews.cases.points.rated.required_pressure, reviews.cases.points.rated.pressure_margin, reviews.cases.points.rated.thoma_sigma,
  reviews.cases.points.runout, reviews.cases.points.runout.flow, reviews.cases.points.runout.speed, reviews.cases.points.runout.velocity,
  reviews.cases.points.runout.velocity_head, reviews.cases.points.runout.reynolds, reviews.cases.points.runout.friction_factor,
  reviews.cases.points.runout.submergence_needed, reviews.cases.points.runout.friction_loss, reviews.cases.points.runout.npsha,
  reviews.cases.points.runout.npsha_fouled, reviews.cases.points.runout.npshr, reviews.cases.points.runout.head, reviews.cases.points.runout.efficiency,
  reviews.cases.points.runout.power, reviews.cases.points.runout.bep_ratio, reviews.cases.points.runout.margin, reviews.cases.points.runout.margin_ratio,
  reviews.cases.points.runout.zero_margin_level, reviews.cases.points.runout.suction_pressure, reviews.cases.points.runout.required_pressure,
  reviews.cases.points.runout.pressure_margin, reviews.cases.points.runout.thoma_sigma, reviews.findings, reviews.findings.rule,
  reviews.findings.status, reviews.findings.severity, reviews.findings.case, reviews.findings.message, reviews.findings.file,
  reviews.findings.line, reviews.findings.point, reviews.findings.flow, reviews.findings.actual, reviews.findings.limit,
  reviews.findings.unit, reviews.findings.needs, reviews.findings.cell, reviews.waivers, reviews.assumptions, reviews.remedies,
  reviews.line, reviews.cell, reviews.notices, reviews.lifetime_cost, reviews.rank, reviews.queries, reviews.remedies.text,
  reviews.remedies.set, reviews.remedies.clears, reviews.remedies.amount, reviews.remedies.is_larger]
keys from diff: [report_version, tool, tool.name, tool.version, old, old.file, old.verdict, new, new.file, new.verdict,
  is_worse, values, values.path, values.old, values.new, margins, margins.case, margins.point, margins.old, margins.old.flow,
  margins.old.npsha, margins.old.npshr, margins.old.margin, margins.old.margin_ratio, margins.new, margins.new.flow, margins.new.npsha,
  margins.new.npshr, margins.new.margin, margins.new.margin_ratio, findings, findings.rule, findings.case, findings.change,
  findings.severity, findings.old, findings.new, findings.message]
python: [CaseResult, Finding, InputError, Plugin, PluginFact, Problem, Remedy, Review, WaiverResult, __version__, review]
python CaseResult: [0=name, 1=facts, 2=points]
python Finding: [0=rule, 1=status, 2=severity, 3=case, 4=message, 5=file, 6=line, 7=point, 8=flow, 9=actual, 10=limit,
  11=unit, 12=needs, 13=cell]
python Plugin: [0=rulesets, 1=facts]
python PluginFact: [0=name, 1=label, 2=kind, 3=uses, 4=calculate, 5=formula]
python Problem: [0=path, 1=file, 2=line, 3=message, 4=cell]
python Remedy: [0=text, 1=set, 2=clears]
python Review: [0=file, 1=verdict, 2=tag, 3=title, 4=vendor, 5=problems, 6=cases, 7=findings, 8=waivers, 9=assumptions,
  10=remedies, 11=line, 12=cell, 13=notices, 14=lifetime_cost]
python WaiverResult: [0=rule, 1=state, 2=message, 3=file, 4=line]
python review: [0=path_or_mapping, 1=rulesets]
