datasheet: {tag: P-1, duty: {rated_flow: 100 m3/h}, pump: {vendor: A}}
# 3560 × √800 / 18^0.75 = 11,522; with two eyes, 8,148.
x-pump: &pump {speed: 3560 rpm, bep: {flow: 800 gpm, npshr: 18 ft}}
cases:
  - {name: inside, set: {pump.nss: 10999 US}, expect: {general: pass, aggressive: fail}}
  - {name: on the cap, set: {pump.nss: 11000 US},
     expect: {general: pass, aggressive: fail, boiler-feedwater: not_applicable, condensate: not_applicable}}
  - {name: outside, set: {pump.nss: 11001 US}, expect: {general: fail, aggressive: not_applicable}}
  - {name: inside, set: {pump.nss: 10499 US}, expect: {aggressive: pass}}
  - {name: on the limit, set: {pump.nss: 10500 US}, expect: {aggressive: pass}}
  - {name: outside, set: {pump.nss: 10501 US}, expect: {aggressive: fail}}
  - {name: inside, set: {service: boiler_feedwater, pump.nss: 8999 US}, expect: {boiler-feedwater: pass}}
  - {name: on the cap, set: {service: boiler_feedwater, pump.nss: 9000 US},
     expect: {boiler-feedwater: pass, general: not_applicable}}
  - {name: outside, set: {service: boiler_feedwater, pump.nss: 9001 US}, expect: {boiler-feedwater: fail}}
  - {name: inside, set: {service: condensate, pump.nss: 10999 US}, expect: {condensate: pass}}
  - {name: on the cap, set: {service: condensate, pump.nss: 11000 US},
     expect: {condensate: pass, general: not_applicable}}
  - {name: outside, set: {service: condensate, pump.nss: 11001 US}, expect: {condensate: fail}}
  - {name: no Nss, expect: {general: missing, aggressive: missing, calculated: not_applicable}}
  - {name: no Nss, set: {service: boiler_feedwater}, expect: {boiler-feedwater: missing}}
  - {name: no Nss, set: {service: condensate}, expect: {condensate: missing}}
  - {name: understated, set: {pump: *pump, pump.nss: 8000 US}, expect: {general: fail}}
  - {name: an offer with two eyes, proposal: true, set: {pump: *pump, pump.suction: double},
     expect: {general: pass, calculated: pass}}
  - {name: an offer that only states it, proposal: true, set: {pump.nss: 8000 US}, expect: {calculated: missing}}
  - {name: an inducer, set: {pump.inducer: true, pump.nss: 11001 US}, expect: {inducer: fail, general: not_applicable}}
  - {name: on the cap, set: {pump.inducer: true, pump.nss: 11000 US}, expect: {inducer: pass}}
  - {name: on the lower cap, set: {service: boiler_feedwater, pump.inducer: true, pump.nss: 9000 US}, expect: {inducer: pass}}
  - {name: above it, set: {service: boiler_feedwater, pump.inducer: true, pump.nss: 9001 US},
     expect: {inducer: fail, boiler-feedwater: not_applicable}}
  - {name: no Nss, set: {pump.inducer: true}, expect: {inducer: missing}}
  - {name: only the vendor says so, proposal: true, set: {pump.inducer: true, pump.nss: 11001 US},
     expect: {inducer: not_applicable, general: fail}}
