name: hi
title: The default rules, with the NPSH margins quoted from the 2024 edition of ANSI/HI 9.6.1 in place of their own
topic: cavitation
choose: Where the specification asks for the Hydraulic Institute's margins by application. Most are below default's.
extends: [default]
settings:
  nss/general: {severity: warning}
  nss/boiler-feedwater: {severity: warning}
  operating-range/near-bep: {params: {low: 70 %, high: 120 %}}
  hi-margin: {severity: off}
  api610-margin: {severity: off}
  service-margin: {severity: off}
  design-margin/rated: {severity: off}
  design-margin/runout: {severity: off}
  design-margin/degraded: {severity: off}
x-sources:
  - &one As quoted from ANSI/HI 9.6.1-2024 by one source. It was not read first-hand.
  - &resistant >-
    As quoted from ANSI/HI 9.6.1-2024 by one source, for an impeller that resists cavitation. It was not read first-hand.
rules:
  margin:
    title: NPSH margin for the application
    severity: error
    at: range
    require: >-
      npsha >= (max(ratio * npshr, npshr + extra)
      if bep_ratio <= high and (bep_ratio >= low_axial or (bep_ratio >= low and specific_speed <= axial))
      else max(ratio_outside * npshr, npshr + extra_outside))
    params: {low: 70 %, low_axial: 80 %, high: 120 %, axial: 4500 US}
    source: As quoted from ANSI/HI 9.6.1-2024 by two sources. It was not read first-hand.
    why: The margin that a pump needs grows with its energy, and away from its best efficiency point.
    advice: Raise the level, cut the suction losses, or choose a pump with a lower NPSHr.
    rows:
      hydrocarbon:
        when: service in ["hydrocarbon", "hot_oil", "cryogenic"]
        params: {ratio: 1.1, extra: 1 m, ratio_outside: 1.1, extra_outside: 1 m}
        source: As quoted from ANSI/HI 9.6.1-2024 by two sources. Its use for hot oil and cryogenic liquids is our choice.
      chemical:
        when: service == "chemical" and nss < split
        params: {split: 11000 US, ratio: 1.1, extra: 0.6 m, ratio_outside: 1.1, extra_outside: 0.6 m}
      chemical-high-nss:
        when: service == "chemical" and nss >= split
        params: {split: 11000 US, ratio: 1.1, extra: 0.6 m, ratio_outside: 1.2, extra_outside: 1 m}
      pulp:
        when: service == "pulp" and nss < split
        params: {split: 7500 US, ratio: 1.1, extra: 0.6 m, ratio_outside: 1.1, extra_outside: 0.6 m}
      pulp-high-nss:
        when: service == "pulp" and nss >= split
        params: {split: 7500 US, ratio: 1.2, extra: 1 m, ratio_outside: 1.2, extra_outside: 1 m}
      building:
        when: service == "building" and nss < split
        params: {split: 7500 US, ratio: 1.0, extra: 0 m, ratio_outside: 1.0, extra_outside: 0 m}
      building-high-nss:
        when: service == "building" and nss >= split
        params: {split: 7500 US, ratio: 1.1, extra: 0.6 m, ratio_outside: 1.1, extra_outside: 0.6 m}
      boiler-feedwater:
        when: service == "boiler_feedwater" and rated_power < split
        params: {split: 225 kW, ratio: 1.1, extra: 0 m, ratio_outside: 1.3, extra_outside: 0 m}
        source: *one
      boiler-feedwater-large:
        when: service == "boiler_feedwater" and rated_power >= split
        params: {split: 225 kW, ratio: 1.2, extra: 0 m, ratio_outside: 1.5, extra_outside: 0 m}
        source: *one
      condensate:
        when: service == "condensate"
        params: {ratio: 1.0, extra: 0 m, ratio_outside: 1.0, extra_outside: 0 m}
        source: *one
      water:
        when: service in ["water", "fire"] and rated_power < split
        params: {split: 75 kW, ratio: 1.05, extra: 1 m, ratio_outside: 1.1, extra_outside: 1.5 m}
        source: *resistant
      water-large:
        when: service in ["water", "fire"] and rated_power >= split
        params: {split: 75 kW, ratio: 1.1, extra: 1 m, ratio_outside: 1.2, extra_outside: 1.5 m}
        source: *resistant
      wastewater:
        when: service == "wastewater" and rated_power < split
        params: {split: 45 kW, ratio: 1.1, extra: 1 m, ratio_outside: 1.2, extra_outside: 1.5 m}
        source: &iron As quoted from ANSI/HI 9.6.1-2024 by one source, for a cast-iron impeller. It was not read first-hand.
      wastewater-large:
        when: service == "wastewater" and rated_power >= split
        params: {split: 45 kW, ratio: 1.2, extra: 1 m, ratio_outside: 1.3, extra_outside: 1.5 m}
        source: *iron
      slurry:
        when: service == "slurry"
        params: {ratio: 1.1, extra: 0.6 m, ratio_outside: 1.1, extra_outside: 0.6 m}
        source: *one
      irrigation:
        when: service == "irrigation"
        params: {ratio: 1.1, extra: 0.6 m, ratio_outside: 1.2, extra_outside: 1 m}
        source: *one
      general:
        when: service == "general"
        params: {ratio: 1.05, extra: 0.6 m, ratio_outside: 1.1, extra_outside: 1 m}
        source: *one
  high-energy:
    title: The maker sets the margin of a large boiler feed pump
    severity: error
    when: not transient and service == "boiler_feedwater"
    require: rated_power <= most
    unmet: missing
    params: {most: 500 kW}
    message: The table ends there, so ask the maker what margin the pump needs.
    query: State the NPSH margin that this pump needs.
    source: *one
    why: At this power, cavitation can ruin an impeller well above the usual margins.
    advice: Get the maker's margin, check it with a house rule, and waive this one.
  runout:
    title: The operating range is known
    severity: error
    when: not transient and has_pump
    require: known(runout_flow)
    unmet: missing
    source: This tool's own check.
    why: The margins hold over the whole range, and are most often short at its end.
    advice: Give the runout flow, or minimum_system and a head curve.
