# What pump sheets call things. A label matches only as a whole. Case, accents, punctuation and the order of its
# words do not count. A project adds its own under options.labels in pump-review.yaml.

# Each is replaced by its key.
words:
  flow: [flow rate, flowrate, volume flow, volumetric flow, capacity, q, caudal, flujo, capacidad, debit, debitul,
         förderstrom, fördermenge, volumenstrom, portata, vazão]
  head: [h, tdh, total head, total dynamic head, total differential head, total developed head, differential head, diff head, developed head,
         generated head, delivery head, altura, altura diferencial, altura total, förderhöhe, hauteur,
         hauteur manométrique, hmt, prevalenza, înălţime de pompare, înălţimea de pompare]
  npsh: [net positive suction head, npsh values, npsh value]
  npsh required: [npshr, npsh r, npsh3, npsh 3, npsh3%, npsh 3%, npshr3, npshr 3%, npshre, npshr values]
  npsh available: [npsha, npsh a, npshav, npshd]
  required: [req, reqd, requerido, requerida, requis, erforderlich, erf, richiesto]
  available: [avail, disponible, vorhanden, disponibile, disponível]
  requested: [purchaser, customer, requirement, purchaser requirement, customer requirement, specified,
              solicitado, angefragt, demandé]
  rated: [design, nominal, diseño, valorada, nominale, nominala]
  actual: [calculated, resulting, offered, duty, duty point, operating point, efectiva, efectivo, curent calculat,
           rezultată, vendor offer, offer, proposed, viscous, betriebspunkt]
  actual speed: [eff speed, effective speed]
  max: [maximum, maximal, máximo, máxima, maxim, peak]
  min: [minimum, minimal, mínimo, mínima]
  efficiency: [eff, effy, eta, η, eficiencia, wirkungsgrad, rendement, rendimento]
  rated power: [nennleistung]
  equipment: [equip]
  power: [potencia, leistung, puissance, potenza, putere]
  shaft power: [absorbed power, power absorbed, brake power, brake horsepower, bhp, bkw, kw absorbed, leistungsbedarf,
                wellenleistung, potencia absorbida, puissance absorbée]
  speed: [rpm, speed of rotation, rotational speed, rotation speed, velocidad, drehzahl, vitesse, velocità]
  impeller: [imp, impulsor, rodete, laufrad, roue, girante]
  diameter: [dia, diam, d, ø, diámetro, durchmesser, diamètre]
  impeller diameter: [laufraddurchmesser]
  bep: [best efficiency point, best eff point, best efficiency, punto de mejor rendimiento]
  shutoff: [shut off, closed valve, q 0, zero flow, churn]
  continuous: [cont, continuo]
  stable: [estable]
  liquid: [fluid, medium, pumped liquid, pumped fluid, pumped medium, liquid pumped, liquid handled, líquido, fluido,
           fördermedium]
  temperature: [temp, temperatura, temperatur, medientemperatur]
  operating: [op, pumping, operación, working]
  density: [densidad, dichte, masse volumique]
  sg: [specific gravity, sp gr, spec gravity, relative density, rel density, peso específico, densidad relativa]
  viscosity: [visc, viscosidad, viskosität, dynamic viscosity, kinematic viscosity, kin viscosity,
              dyn viscosity]
  pressure: [press, pr, presión, druck, pression]
  vapor: [vapour, vap]
  vapor pressure: [vp, dampfdruck]
  suction: [inlet, succión]
  discharge: [outlet, descarga]
  allowable: [allow, allowed, permissible, permisible]
  motor: [driver, engine, motordaten, electric motor]
  pump: [bomba, pumpe, pompe, pompa]
  number: ["no", nr, número]
  stages: [stage, etapas, stufenzahl]
  nss: [suction specific speed]
  type: [tipo]
  # What says nothing about a figure.
  "": [at pt, "@ pt", at t op, at tp, plant, at pumping temperature, at pumping temp,
       at operating temperature, tp, flujo rodete, imp eye flow, total flow, wrt product, value]

# Left out of a label. A figure that follows one is a part of the label: "Head at 150 %".
links: [of, the, at, "@", for, "on", in, with, to, or, and, de, del, la, el, con, en, bei, à]
# A label that is not known with these words is tried without them.
optional: [rated, actual, pump]
# Alone, these continue the label before them, or head a column.
qualifiers: [rated, normal, max, min, actual, requested, stable, thermal, bep, shutoff, required, available, runout,
             water, vendor, designed, operating]
# A column under one of these holds no values.
not_values: [rev, revision, note, notes, remark, remarks, ref, line, row]

# A heading adds its word to each label under it, if that makes a known label.
# One that stands out needs only to hold the word of a component.
components:
  motor: [motor, electrical]
  other: [seal, coupling, baseplate, gearbox, flush, bearing, bearings, nfpa, lubrication]
sections:
  motor: [motor, motor data, motor details, motor information, motor specification, electrical, electrical data, drive,
          motor type, motor accessories]
  requested: [operating data specification, requested data, requested duty, required duty, search criteria,
              betriebsdatenvorgabe]
  actual: [hydraulic data actual, actual, actual data, data point]
  bep: [bep, bep data]
  other: [seal, mechanical seal, shaft seal, coupling, baseplate, materials, gearbox, gear, cooling water, flush]
  pump: [pump, pump data, performance, performance data, hydraulic data, operating data, operating conditions,
         technical,
         technical data, liquid, liquid data, construction, general, installation]

units:
  m: [mts, mtr, mtrs, m.c.l., m. c. l., mlc, m of liquid, metros]
  rpm: [u/min, tr/min, r.p.m.]
  cP: [cps]
  US: [unidades us, gpm (us) ft, usgpm ft rpm, gpm ft rpm]
  SG: [sg, s.g., peso esp.]

# For each field, its labels in ranks. The first rank that the sheet fills in gives the value.
fields:
  tag: [[tag, tag number, item number, equipment number, equipment tag, item tag number, número de artículo,
         item equipment number, requested item number]]
  title: [[service, servicio]]
  duty.rated_flow: [[requested flow, required flow]]
  duty.normal_flow: [[normal flow]]
  duty.rated_head: [[requested head, required head, head pressure requested, head pressure required]]
  fluid.name: [[liquid, liquid type, liquid name, liquid type name]]
  fluid.temperature:
    - [operating temperature, liquid temperature, selected liquid temperature, liquid temperature during operation,
       liquid operating temperature, normal operating temperature]
    - [temperature]
    - [normal temperature, normal liquid temperature]
    - [max temperature, max operating temperature]
  fluid.density: [[density, liquid density], [normal density]]
  fluid.specific_gravity: [[sg, liquid sg], [normal sg]]
  fluid.viscosity: [[viscosity, liquid viscosity], [normal viscosity]]
  fluid.vapor_pressure: [[vapor pressure, liquid vapor pressure], [normal vapor pressure]]
  suction.npsha: [[npsh available, npsh available min], [npsh available normal]]
  suction.maximum_pressure: [[max suction pressure]]
  site.altitude: [[altitude, site altitude, site elevation]]
  pump.vendor: [[vendor, vendor name, bidder, supplier, pump manufacturer], [manufacturer, make, fabricante, hersteller]]
  pump.model:
    - [product name, pump model, pump type, pump size, pump designation, pump name, pump model number, pump size type]
    - [model, model number, modelo, tamaño, size type, model size]
    - [size, pump]
  pump.type: [[api type, api 610 type, api pump type, api classification]]
  pump.stages: [[stages, number stages]]
  pump.speed:
    - [pump speed, pump speed which data are based, actual speed, operating speed]
    - [speed]
    - [rated speed]
  pump.suction_nozzle: [[suction nozzle, suction size, suction nozzle size, suction connection size, suction flange size,
                         suction diameter]]
  pump.discharge_nozzle: [[discharge nozzle, discharge size, discharge nozzle size, discharge connection size,
                           discharge flange size, discharge diameter]]
  pump.head: [[actual head, actual head pressure, operating head]]
  pump.npshr: [[npsh required, npsh required rated flow, npsh required water]]
  pump.efficiency: 
    - [pump efficiency, actual efficiency, efficiency rated flow, pump overall efficiency ce 1 00]
    - [efficiency]
    - [hydraulic efficiency]
  pump.power: [[shaft power, shaft power p2, shaft power rated flow, actual power, power based actual, power conditions,
                pump power input]]
  pump.maximum_power:
    - [max power rated impeller, max power rated diameter, max power non overloading, non overloading power,
       max shaft power rated impeller]
    - [max shaft power, max p2, max power curve, nol power]
  pump.shutoff_head:
    - [shutoff head, shutoff head actual]
    - [max head rated impeller, max head rated diameter]
  pump.minimum_flow: [[min continuous stable flow, min stable flow, mcsf, stable, min continuous flow,
                       min allowable flow continuous stable operation]]
  pump.maximum_flow: [[max allowable flow, max continuous flow]]
  pump.bep.flow: [[bep flow, bep, curve bep flow impeller diameter, bep flow impeller]]
  pump.bep.head: [[bep head]]
  pump.bep.npshr: [[bep npsh required]]
  pump.nss: [[nss, actual nss]]
  pump.impeller.diameter:
    - [rated impeller diameter, actual impeller diameter, impeller diameter designed, selected impeller diameter,
       trimmed impeller diameter, impeller trim]
    - [impeller diameter, impeller size]
    - [impeller]
  pump.impeller.maximum: [[max impeller diameter, max impeller]]
  pump.impeller.minimum: [[min impeller diameter, min impeller]]
  pump.mawp:
    - [mawp, max allowable operating pressure, max allowable casing operating pressure]
    - [max casing pressure, allowable operating pressure]
  pump.driver_power:
    - [motor power, motor rating, motor power rating, motor power p2, motor kw, motor size, motor output, motor name plate power,
       name plate power, nameplate power, installed power]
    - [min recommended motor rating, recommended motor rating, potencia mínima recomendada de motor]

  # These can mean more than one thing. The rest of the sheet decides.
  flow: [[actual flow, operating flow], [flow]]
  head: [[head, head rate, head pressure]]
  npsh: [[npsh]]
  power: [[power, power p2, p2, power required]]
  minimum_flow: [[min flow]]
  maximum_flow: [[max flow]]
  suction_pressure: [[suction pressure]]
  maximum_pressure: [[max operating pressure]]

  # Known, so that they are not taken for something else.
  other:
    - [motor speed, motor efficiency, motor manufacturer, motor vendor, motor make, motor model, motor size type,
       motor temperature, motor max temperature, motor tag, motor item number, other manufacturer, other vendor,
       other make, other model, other size, other size type, other temperature, other flow, other liquid, other speed,
       other pump, other power, other head, other density, other viscosity, other efficiency,
       bep efficiency, bep pump efficiency, bep power, bep shaft power, requested speed]

# In the title of an axis, or beside a line.
plots:
  head: [head]
  npshr: [npsh]
  efficiency: [efficiency]
  power: [power, p2, p]
  other: [p1, input, overall, motor, ηgr, available, system, wire]
