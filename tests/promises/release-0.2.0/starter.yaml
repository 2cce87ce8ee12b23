# yaml-language-server: $schema=./.pump-datasheet.schema.json
# A pump datasheet. Replace each TBD, then run: pump-review check starter.yaml
# Every figure carries its unit. What stays TBD is reported as not checked, never as a pass.
schema_version: 1
tag: P-101
title: Transfer pump
service:                     # general, water, boiler_feedwater, condensate, hot_oil,
                             # hydrocarbon, chemical, cryogenic, wastewater or slurry
site:
  altitude: TBD              # 300 m
fluid:
  name: TBD                  # water; `pump-review fluids` lists the built-in liquids
  temperature: TBD           # 40 °C
  # For any other liquid, state these at pumping temperature:
  # specific_gravity: 0.85
  # vapor_pressure: 0.3 bara
  # viscosity: 8 cP
duty:
  rated_flow: 100 m3/h       # replace this too
  rated_head: TBD            # 45 m
  runout_flow: TBD           # the most that the system lets through: 120 m3/h, or 120 %
suction:
  source_pressure: TBD       # on the liquid surface: atmospheric, saturated, 2 barg, 3 bara
  # subcooled: true          # in a closed vessel: is the liquid really below its bubble point?
  minimum_level: TBD         # lowest level above the pump's centreline: 3 m, or -2 m for a lift
  friction_loss: TBD         # the whole line at rated flow: 0.5 m. Or describe the line:
  # line:
  #   - {type: entrance}
  #   - {type: pipe, length: 6 m}
  #   - {type: elbow_90_long, count: 2}
  #   - {type: pipe, length: 1.5 m}
  pipe:
    size: TBD                # DN200, or 8 in
  straight_run: TBD          # before the pump: 6 D, or 1.2 m
pump:                        # leave this as it is until a pump is offered
  vendor: TBD
  speed: TBD                 # 1450 rpm
  npshr: TBD                 # NPSH3 at rated flow: 3.2 m
  # curve:                   # out to runout; or the name of a CSV file
  #   - {flow: 0 m3/h, head: 54 m}
  #   - {flow: 60 m3/h, head: 51 m, npshr: 2.4 m, efficiency: 66 %}
  #   - {flow: 100 m3/h, head: 45 m, npshr: 3.2 m, efficiency: 76 %}
  #   - {flow: 130 m3/h, head: 38 m, npshr: 4.6 m, efficiency: 72 %}
# cases:                     # each is the case above, with some values replaced
#   - {name: hot day, fluid: {temperature: 55 °C}}
