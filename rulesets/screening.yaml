name: screening
title: The default rules, for the stage at which there are no curves yet
topic: cavitation
choose: For a pump list, or any stage at which there are no curves yet.
extends: [default]
settings:
  default: {if_missing: info}
  consistency/npsha-positive: {if_missing: error}
  consistency/subcooling: {if_missing: error}
  plausibility: {severity: warning, if_missing: warning}
  api610-margin: {severity: warning}
  service-margin: {severity: warning}
  design-margin/rated: {params: {ratio: 1.3}}
  nss/general: {severity: warning}
  nss/boiler-feedwater: {severity: warning}
  operating-range/near-bep: {severity: info}
  operating-range/curve: {severity: info}
  consistency/service: {severity: info}
rules:
  rated-margin:
    title: NPSH margin at rated flow
    severity: error
    at: rated
    require: npsha >= npshr + min_margin
    params: {min_margin: 0.6 m}
    source: The minimum commonly quoted from ANSI/HI 9.6.1, which was not read first-hand.
    why: Without a curve it is the one margin that can be checked, so it must be known.
    advice: Raise the level, cut the suction losses, or choose a pump with a lower NPSHr.
