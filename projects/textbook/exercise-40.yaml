format: 1
title: Square frame loaded along its diagonals
description: >
  Exercise 40 of the solved exercises on statically indeterminate arches and frames.
  The book gives formulas only, so all the data are chosen here.
units: SI
project: {name: Textbook examples, number: Exercise 40}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  l: {value: 2 m, note: side of the square, min: 0.1 m}
  P: {value: 30 kN, note: forces that push $B$ and $D$ together, min: 0 kN}
  Q: {value: 10 kN, note: forces that pull $A$ and $C$ apart, min: 0 kN}
  E: {value: 210 GPa, note: elastic modulus}
  J: {value: 2000 cm^4, note: second moment of area of all members}
steps:
  - heading: Method
  - figure: figures/exercise-40.svg
    caption: The frame, and its side $BC$ as a cantilever.
  - text: |
      The copy has lost its figures. The senses of the loads are inferred from the movements that
      the book describes, and their places from the slope of its line of thrust.

      A closed frame is three times indeterminate. This one is symmetric about both diagonals, so its
      four sides act alike, each takes half of $P$ and half of $Q$, and no corner turns. The corner
      moments remain: $M_1$ at $A$ and $C$, which stretches the outer face, and $M_2$ at $B$ and
      $D$, which stretches the inner face. Equilibrium ties them together, which leaves one unknown.

  - heading: Forces in a side
  - {calc: T = (P/2 + Q/2)*sqrt(2)/2, note: shear}
  - {calc: N = (Q/2 - P/2)*sqrt(2)/2, note: "axial force, positive in tension"}

  - heading: Compatibility
  - text: |
      Hold the side $BC$ at $C$. Its end $B$ must not turn under $T$ and $M_2$: this is the first
      equation. (In the copy, the term in $Q$ has $EJ$ twice, a misprint that goes no further.) The
      second is the side's equilibrium of moments.
  - solve: equations
    as: c
    with:
      unknowns: {M_1: 1 kN*m, M_2: 1 kN*m}
      equations:
        - T*l^2/(2*E*J) - M_2*l/(E*J) = 0
        - M_1 + M_2 = T*l
  - {calc: M_1 = c.M_1, note: moment at $A$ and $C$}
  - {calc: M_2 = (Q/2 + P/2)*l*sqrt(2)/4, note: "moment at $B$ and $D$, by the book's formula"}
  - {check: abs(c.M_2/M_2 - 1) <= 0.01 %, utilisation: false, note: The book's formula solves the system}
  - text: The two moments are equal for any $P$ and $Q$, so the moment vanishes at the middle of each side.

  - heading: Line of thrust
  - {calc: F = sqrt(P^2/4 + Q^2/4), note: resultant in each side}
  - {calc: "alpha = atan2(P, Q)", unit: deg, note: its inclination to $AC$}
  - {calc: d = abs(N)*l/(2*F), note: its distance from the centre of the square}
  - text: |
      The resultant passes through the middle of its side. The book sends it through the centre of
      the square, which holds only for $P = Q$. Then $N = 0$, the resultant $F = P\sqrt{2}/2$ is
      normal to the side, and $M_1 = M_2 = Fl/2$.

  - heading: The same frame by the frame solver
  - text: |
      The solver needs supports. A pin and a roller are statically determinate, so under balanced
      loads they must carry nothing.
  - {calc: a = l/sqrt(2), note: half a diagonal}
  - solve: frame
    as: f
    with:
      nodes: {A: [-a, 0 m], B: [0 m, a], C: [a, 0 m], D: [0 m, -a]}
      members:
        AB: {from: A, to: B, E: E, I: J, A: rigid}
        BC: {from: B, to: C, E: E, I: J, A: rigid}
        CD: {from: C, to: D, E: E, I: J, A: rigid}
        DA: {from: D, to: A, E: E, I: J, A: rigid}
      supports: {A: pinned, C: roller}
      loads:
        - {node: B, Fy: -P}
        - {node: D, Fy: P}
        - {node: A, Fx: -Q}
        - {node: C, Fx: Q}
      diagrams: [M, deformed]
      tables: [sections]
  - calc: R_frame = abs(f.reactions.A.Fx) + abs(f.reactions.A.Fy) + abs(f.reactions.C.Fy)
    note: all the reactions
  - {check: R_frame/F <= 0.0001 %, utilisation: false, note: The supports carry nothing}
  - {calc: M_1_frame = -f.members.BC.end.M, note: moment at $C$}
  - {calc: M_2_frame = f.members.BC.start.M, note: moment at $B$}
  - {calc: N_frame = f.members.BC.mid.N, note: axial force}
  - {check: abs(M_1_frame/M_1 - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_1$}
  - {check: abs(M_2_frame/M_2 - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_2$}
  - {check: abs(N_frame - N)/F <= 0.01 %, utilisation: false, note: The two methods give the same $N$}
