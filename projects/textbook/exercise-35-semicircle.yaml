format: 1
title: Fixed semicircular arch under radial pressure
description: >
  The special case of exercise 35 of the solved exercises on statically indeterminate arches and
  frames: the same strip of wall, opened to a half circle.
units: technical
project: {name: Textbook examples, number: Exercise 35}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 10 m, note: radius of the axis, min: 1 m}
  p: {value: 10000 kgf/m^2, note: water pressure}
  b: {value: 100 cm, note: width of the strip}
  s: {value: 30 cm, note: thickness of the wall}
  E: {value: 2e5 kgf/cm^2, note: elastic modulus of the concrete}
steps:
  - heading: Method
  - figure: figures/exercise-35-semicircle.svg
    caption: The arch, with its springings $A$ and $B$ and its crown $C$.
  - text: |
      On horizontal rollers the arch would carry the pressure by a constant compression $N$, and
      its span would shorten by $2RN/EA$. The fixed ends pull it open again with a force $X$, the
      only horizontal reaction. As they do not turn, $X$ acts through the centroid of the axis,
      $2R/\pi$ above the chord, and opens the span by $(\pi^2 - 8)XR^3/(2\pi EJ)$. The two
      movements are equal.

      Moments are positive when they stretch the intrados. Forces are positive in compression.

  - heading: Additional thrust and moments
  - {calc: A = b*s, note: area}
  - {calc: J = b*s^3/12, note: second moment of area}
  - {calc: N = p*b*R, note: 'compression of the arch on rollers, and vertical reaction'}
  - {calc: X = 4*pi/(pi^2 - 8) * p*b/R * J/A, note: additional thrust}
  - {calc: M_A = -2/pi*R*X, note: moment at the springings}
  - {calc: M_C = (1 - 2/pi)*R*X, note: moment at the crown}

  - heading: Deflection of the crown
  - {calc: eta_N = N*R/(E*A), note: by shortening, expect: 0.166 cm}
  - calc: eta_M = (4 - pi)/(2*pi) * X*R^3/(E*J)
    note: by bending
    expect:
      value: 0.855 cm
      erratum: >
        The formula is right. The copy's value is about what it gives with the 280 kgf printed for
        the arch of 60°, in place of this arch's $X$.
  - calc: eta_C = eta_N + eta_M
    note: downwards
    expect: {value: 1.021 cm, erratum: It carries the wrong bending term.}

  - heading: With the shortening by the additional thrust
  - text: >
      The method above leaves out the shortening that $X$ itself causes. The library's arch
      includes it; its $H_1$ is $-X$.
  - use: circular_arch_fixed
    as: arch
    with: {R: R, theta: 90 deg, p: p*b, E: E, A: A, I: J}
    show: results
  - {check: abs(-arch.H_1/X - 1) <= 0.05 %, utilisation: false, note: The simplification barely changes the additional thrust}
  - {check: abs(arch.w_C/eta_C - 1) <= 0.05 %, utilisation: false, note: Nor does it change the deflection}

  - heading: Comparison with the frame solver
  - solve: frame
    as: frame
    with:
      nodes: {A: [-R, 0 m], B: [R, 0 m]}
      members:
        AB: {from: A, to: B, shape: circle, through: [0 m, R], E: E, I: J, A: A}
      supports: {A: fixed, B: fixed}
      loads: [{member: AB, qn: -p*b}]
      diagrams: [M, deformed]
      tables: [sections]
  - {check: abs(frame.reactions.A.Fx/arch.H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(frame.members.AB.start.M/arch.M_A - 1) <= 0.01 %, utilisation: false, note: The moments at the springings agree}
  - {check: abs(frame.members.AB.mid.M/arch.M_C - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}
  - {check: abs(-frame.members.AB.mid.uy/arch.w_C - 1) <= 0.01 %, utilisation: false, note: The deflections agree}
