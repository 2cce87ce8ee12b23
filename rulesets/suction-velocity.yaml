name: suction-velocity
title: Velocity in the suction line
topic: piping
rules:
  maximum:
    title: Highest suction velocity
    severity: warning
    at: rated
    when: not transient and not submerged
    require: velocity <= limit
    params: {limit: 1.5 m/s}
    source: Common suction-piping practice.
    why: Losses grow with the square of the velocity, and fast flow reaches the impeller unevenly.
    advice: Use a larger pipe, and reduce to the nozzle at the pump.
  minimum:
    title: Lowest suction velocity
    severity: info
    at: rated
    when: not transient and not submerged
    require: velocity >= limit
    params: {limit: 0.6 m/s}
    source: Common suction-piping practice.
    why: In slow flow solids settle and gas collects.
    advice: Use a smaller pipe if the liquid carries solids or gas, and the margin allows.
  transition:
    title: Flow outside the laminar-turbulent transition
    severity: info
    at: rated
    when: not transient and not submerged and known(reynolds)
    require: reynolds <= laminar or reynolds >= turbulent
    params: {laminar: 2300, turbulent: 4000}
    message: The flow is neither laminar nor turbulent, so the friction is uncertain.
    source: Common suction-piping practice.
    why: Between laminar and turbulent flow, friction is unsteady and cannot be predicted well.
    advice: Allow extra margin, or change the pipe size.
