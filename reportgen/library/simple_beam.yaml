title: Simply supported beam under a uniform load and a load at midspan
description: >
  Elastic, prismatic and slender, so that shear deformation is negligible. Both loads act downwards.
inputs:
  L: {value: 6 m, note: span}
  q: {value: 0 kN/m, note: uniform load, min: 0 kN/m}
  P: {value: 0 kN, note: load at midspan, min: 0 kN}
  E: {value: 210000 MPa, note: elastic modulus}
  I: {value: 3892 cm^4, note: second moment of area}
steps:
  - {calc: V = q*L/2 + P/2, note: reaction and greatest shear}
  - {calc: M = q*L^2/8 + P*L/4, note: moment at midspan}
  - {calc: w = 5*q*L^4/(384*E*I) + P*L^3/(48*E*I), note: deflection at midspan}
  - {check: w <= L/50, note: "Range: the deflection is small"}
