name: protection
title: Safeguards against running dry or with too little flow
topic: cavitation
rules:
  minimum-flow:
    title: Minimum-flow recycle
    topic: range
    severity: info
    when: not transient and known(protection) and (not has_safeguard or "minimum_flow_recycle" in protection)
    require: '"minimum_flow_recycle" in protection'
    source: &practice Consulting practice.
    why: Against a closed valve, the liquid in the pump heats up and flashes.
    advice: Fit a recycle line, unless the flow can never be throttled.
  npsh-alarm:
    title: Low-NPSH alarm
    severity: info
    when: not transient and known(protection) and (not has_safeguard or "low_npsh_alarm" in protection)
    require: '"low_npsh_alarm" in protection'
    source: *practice
    why: Operators cannot see that the margin is falling.
    advice: Alarm on low level or low suction pressure.
  strainer-alarm:
    title: Alarm on the strainer's pressure drop
    severity: info
    when: not transient and known(protection) and has_strainer and (not has_safeguard or "strainer_dp_alarm" in protection)
    require: '"strainer_dp_alarm" in protection'
    source: *practice
    why: Without it a strainer fouls until the pump cavitates.
    advice: Alarm at or below the fouled_loss.
  dry-run:
    title: Dry-run trip on a sealless pump
    severity: warning
    when: not transient and sealless
    require: '"dry_run_trip" in protection'
    source: *practice
    why: Its bearings run in the pumped liquid, and fail quickly without it.
    advice: Trip on low power, or on no liquid at the inlet.
