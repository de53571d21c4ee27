title: Floor beam
inputs:
  q: {value: 12 kN/m, note: design load}
  L: {value: 6 m, note: span}
  W: {value: 324 cm^3, note: IPE 240}
  f_y: {value: 235 MPa, note: yield stress}
steps:
  - heading: Bending
  - M = q*L^2/8
  - calc: sigma = M/W
    note: at midspan
  - check: sigma <= f_y/1.05
