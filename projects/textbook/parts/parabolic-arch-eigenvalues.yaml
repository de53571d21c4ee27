format: 1
title: Buckling coefficients of a parabolic arch by the frame solver
description: The section is constant, the axis keeps its length, and the load stays vertical.
inputs:
  l: {value: 40 m, note: span}
  f: {value: 8 m, note: rise}
  E: {value: 30000 MPa, note: elastic modulus}
  I: {value: 0.04 m^4, note: second moment of area}
  q_0: {value: 100 kN/m, note: reference load of the frame analysis}
steps:
  - solve: frame
    as: h0
    with:
      nodes: {A: [0 m, 0 m], B: [l, 0 m]}
      members:
        AB: {from: A, to: B, shape: parabola, through: [l/2, f], E: E, I: I, A: rigid}
      loads: [{member: AB, qy: -q_0, per: projection}]
      supports: {A: fixed, B: fixed}
      analysis: buckling
      diagrams: []
      tables: []
  - {calc: gamma_0 = h0.critical_factor*q_0*l^3/(E*I), note: fixed}
  - solve: frame
    as: h1
    with:
      nodes: {A: [0 m, 0 m], C: [l/2, f], B: [l, 0 m]}
      members:
        AC: {from: A, to: C, shape: parabola, through: [l/4, 3*f/4], E: E, I: I, A: rigid, hinges: [end]}
        CB: {from: C, to: B, shape: parabola, through: [3*l/4, 3*f/4], E: E, I: I, A: rigid}
      loads:
        - {member: AC, qy: -q_0, per: projection}
        - {member: CB, qy: -q_0, per: projection}
      supports: {A: fixed, B: fixed}
      analysis: buckling
      diagrams: []
      tables: []
  - {calc: gamma_1 = h1.critical_factor*q_0*l^3/(E*I), note: one hinge}
  - solve: frame
    as: h2
    with:
      nodes: {A: [0 m, 0 m], B: [l, 0 m]}
      members:
        AB: {from: A, to: B, shape: parabola, through: [l/2, f], E: E, I: I, A: rigid}
      loads: [{member: AB, qy: -q_0, per: projection}]
      supports: {A: pinned, B: pinned}
      analysis: buckling
      diagrams: []
      tables: []
  - {calc: gamma_2 = h2.critical_factor*q_0*l^3/(E*I), note: two hinges}
  - solve: frame
    as: h3
    with:
      nodes: {A: [0 m, 0 m], C: [l/2, f], B: [l, 0 m]}
      members:
        AC: {from: A, to: C, shape: parabola, through: [l/4, 3*f/4], E: E, I: I, A: rigid, hinges: [end]}
        CB: {from: C, to: B, shape: parabola, through: [3*l/4, 3*f/4], E: E, I: I, A: rigid}
      loads:
        - {member: AC, qy: -q_0, per: projection}
        - {member: CB, qy: -q_0, per: projection}
      supports: {A: pinned, B: pinned}
      analysis: buckling
      diagrams: []
      tables: []
  - {calc: gamma_3 = h3.critical_factor*q_0*l^3/(E*I), note: three hinges}
