format: 1
title: The Vierendeel strut as the limit of twin arches
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 2.
  As the radius grows, braced twin arches become a straight Vierendeel strut. The book gives formulas
  only; the data chosen here are those of its twin arches, straightened into eight panels.
units: [tf, m, kgf/cm^2]
project: {name: Textbook examples, number: Section 2}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  Delta: {value: 10 m, note: spacing of the cross beams}
  d: {value: 5 m, note: distance between the chords}
  A: {value: 0.5 m^2, note: area of one chord}
  I: {value: 0.05 m^4, note: second moment of one chord}
  I_b: {value: 0.075 m^4, note: second moment of a cross beam}
  E: {value: 2e5 kgf/cm^2, note: elastic modulus}
  N_0: {value: 1000 tf, note: reference force}
steps:
  - heading: Method
  - text: |
      A shear force bends the chords and the cross beams of a panel into S shapes. The panel's angle of
      shear for a unit force is
      $$\frac{1}{k} = \frac{\Delta\,d}{12\,E I_b} + \frac{\Delta^2}{24\,E I}.$$
      If the chords could not stretch, the critical force would be $k$ plus their own Euler forces
      (equation 2\*\*), and would never fall below $k$, however long the strut. They do stretch, so the
      flexibilities in bending and in shear add up: $1/N_{cr} = 1/N_E + 1/k$ (equation 6b).

  - heading: Critical force
  - {calc: L = 8*Delta, note: length}
  - {use: vierendeel_limit, as: m, with: {L: L, d: d, Delta: Delta, A: A, I_lateral: I, I_b: I_b, E: E}}
  - {calc: r = m.N_rigid/m.N_cr, note: excess of the formula with inextensible chords}
  - {calc: r_book = 1 + m.k/m.N_E, note: the book's estimate of that excess}

  - heading: Cross-check by the frame solver
  - text: >
      Every member is modelled. Each end beam serves one panel, and has half the stiffness of the others.
      The formula spreads the panels and ignores the compression in them, so it agrees to a few per cent.
  - solve: frame
    as: f
    with:
      nodes:
        B0: [0*Delta, 0 m]
        T0: [0*Delta, d]
        B1: [1*Delta, 0 m]
        T1: [1*Delta, d]
        B2: [2*Delta, 0 m]
        T2: [2*Delta, d]
        B3: [3*Delta, 0 m]
        T3: [3*Delta, d]
        B4: [4*Delta, 0 m]
        T4: [4*Delta, d]
        B5: [5*Delta, 0 m]
        T5: [5*Delta, d]
        B6: [6*Delta, 0 m]
        T6: [6*Delta, d]
        B7: [7*Delta, 0 m]
        T7: [7*Delta, d]
        B8: [8*Delta, 0 m]
        T8: [8*Delta, d]
        A: [0 m, d/2]
        Z: [8*Delta, d/2]
      members:
        b1: {from: B0, to: B1, E: E, A: A, I: I}
        t1: {from: T0, to: T1, E: E, A: A, I: I}
        b2: {from: B1, to: B2, E: E, A: A, I: I}
        t2: {from: T1, to: T2, E: E, A: A, I: I}
        b3: {from: B2, to: B3, E: E, A: A, I: I}
        t3: {from: T2, to: T3, E: E, A: A, I: I}
        b4: {from: B3, to: B4, E: E, A: A, I: I}
        t4: {from: T3, to: T4, E: E, A: A, I: I}
        b5: {from: B4, to: B5, E: E, A: A, I: I}
        t5: {from: T4, to: T5, E: E, A: A, I: I}
        b6: {from: B5, to: B6, E: E, A: A, I: I}
        t6: {from: T5, to: T6, E: E, A: A, I: I}
        b7: {from: B6, to: B7, E: E, A: A, I: I}
        t7: {from: T6, to: T7, E: E, A: A, I: I}
        b8: {from: B7, to: B8, E: E, A: A, I: I}
        t8: {from: T7, to: T8, E: E, A: A, I: I}
        c1: {from: B1, to: T1, E: E, A: rigid, I: I_b}
        c2: {from: B2, to: T2, E: E, A: rigid, I: I_b}
        c3: {from: B3, to: T3, E: E, A: rigid, I: I_b}
        c4: {from: B4, to: T4, E: E, A: rigid, I: I_b}
        c5: {from: B5, to: T5, E: E, A: rigid, I: I_b}
        c6: {from: B6, to: T6, E: E, A: rigid, I: I_b}
        c7: {from: B7, to: T7, E: E, A: rigid, I: I_b}
        e1: {from: B0, to: A, E: E, A: rigid, I: I_b/2}
        e2: {from: A, to: T0, E: E, A: rigid, I: I_b/2}
        e3: {from: B8, to: Z, E: E, A: rigid, I: I_b/2}
        e4: {from: Z, to: T8, E: E, A: rigid, I: I_b/2}
      supports: {A: pinned, Z: roller}
      loads:
        - {node: B0, Fx: N_0/2}
        - {node: B8, Fx: -N_0/2}
        - {node: T0, Fx: N_0/2}
        - {node: T8, Fx: -N_0/2}
      analysis: buckling
      diagrams: [model, mode]
      tables: []
  - {calc: N_frame = f.critical_factor*N_0, note: critical force}
  - check: abs(N_frame/m.N_cr - 1) <= 3 %
    utilisation: false
    note: The frame solver agrees with equation 6b
