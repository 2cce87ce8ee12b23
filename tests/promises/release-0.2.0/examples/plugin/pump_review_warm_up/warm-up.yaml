name: warm-up
title: Water that arrives warmer than specified
rules:
  margin:
    title: NPSHa covers NPSHr with the water 5 K warmer
    severity: warning
    at: rated
    when: not transient and service == "water" and not saturated
    require: npsha >= npshr + warm_up_loss
    source: An example, not a standard.
    why: Vapour pressure climbs steeply with temperature, and an open tank's pressure does not follow it.
    advice: Raise the level, or limit the temperature.
