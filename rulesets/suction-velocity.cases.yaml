# In a bore of 200 mm, 1 m/s is 113.0973355 m3/h; at 100 cSt it is Re 2,000.
datasheet:
  tag: P-1
  fluid: {specific_gravity: 0.9, viscosity: 100 cSt}
  duty: {rated_flow: 100 m3/h}
  suction: {pipe: {inside_diameter: 200 mm}}
cases:
  - {name: inside, set: {duty.rated_flow: 169.6 m3/h}, expect: {maximum: pass}}
  - {name: on 1.5 m/s, set: {duty.rated_flow: 169.64600329385 m3/h}, expect: {maximum: pass}}
  - {name: outside, set: {duty.rated_flow: 169.7 m3/h}, expect: {maximum: fail}}
  - {name: inside, set: {duty.rated_flow: 67.9 m3/h}, expect: {minimum: pass}}
  - {name: on 0.6 m/s, set: {duty.rated_flow: 67.85840131754 m3/h}, expect: {minimum: pass}}
  - {name: outside, set: {duty.rated_flow: 67.8 m3/h}, expect: {minimum: fail}}
  - {name: laminar, set: {duty.rated_flow: 130 m3/h}, expect: {transition: pass}}
  - {name: on Re 2300, set: {duty.rated_flow: 130.06193585862 m3/h}, expect: {transition: pass}}
  - {name: just past laminar, set: {duty.rated_flow: 130.1 m3/h}, expect: {transition: fail}}
  - {name: nearly turbulent, set: {duty.rated_flow: 226.1 m3/h}, expect: {transition: fail}}
  - {name: on Re 4000, set: {duty.rated_flow: 226.19467105847 m3/h}, expect: {transition: pass}}
  - {name: turbulent, set: {duty.rated_flow: 226.3 m3/h}, expect: {transition: pass}}
  - {name: no pipe, set: {suction: null}, expect: {maximum: missing, minimum: missing, transition: not_applicable}}
  - {name: transient, set: {cases: [{name: upset, transient: true}]}, case: upset,
     expect: {maximum: not_applicable, minimum: not_applicable}}
