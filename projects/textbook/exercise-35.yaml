format: 1
title: Fixed circular arch under radial pressure
description: >
  Exercise 35 of the solved exercises on statically indeterminate arches and frames. A strip of
  a reservoir wall, 1 m wide, is fixed at both springings and loaded by water.
units: technical
project: {name: Textbook examples, number: Exercise 35}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 10 m, note: radius of the axis, min: 1 m}
  theta: {value: 60 deg, note: half the opening angle, min: 10 deg, max: 90 deg}
  p: {value: 10000 kgf/m^2, note: water pressure}
  b: {value: 100 cm, note: width of the strip}
  s: {value: 30 cm, note: thickness of the wall}
  E: {value: 2e5 kgf/cm^2, note: elastic modulus of the concrete}
  K_c: {value: 40 kgf/cm^2, note: allowable compressive stress}
steps:
  - heading: Method
  - figure: figures/exercise-35.svg
    caption: The arch, with its springings $A$ and $B$ and its crown $C$.
  - text: |
      On rollers that slide along the radius the arch would carry the pressure by a constant
      compression $N$ alone, and would shorten. The fixed ends prevent this by a small
      *additional thrust* $X$, which pulls them outwards. As the ends do not turn, $X$ acts
      through the centroid of the axis, and one condition finds it: the span does not change.

      Moments are positive when they stretch the intrados. Forces are positive in compression.

  - heading: Section and primary force
  - {calc: A = b*s, note: area}
  - {calc: J = b*s^3/12, note: second moment of area, expect: 22.5e4 cm^4}
  - {calc: W = b*s^2/6, note: section modulus, expect: 15000 cm^3}
  - {calc: N = p*b*R, note: compression of the arch on rollers, expect: 100000 kgf}
  - {calc: sigma_0 = N/A, note: mean stress, expect: 33 kgf/cm^2}

  - heading: Additional thrust
  - calc: k = theta/(2*sin(theta)) + cos(theta)/2 - sin(theta)/theta
    note: bending flexibility of the half arch. Its terms nearly cancel, so they need many digits.
  - calc: X = p*b/R * J/A / k
    note: additional thrust
    expect: {value: 280 kgf, tolerance: 3 %, note: A slide rule cannot resolve $k$.}
  - calc: M_A = -X*R*(sin(theta)/theta - cos(theta))
    note: moment at the springings
    expect: {value: -92000 kgf*cm, tolerance: 3.5 %, note: It follows from the printed $X$.}
  - calc: M_C = X*R*(1 - sin(theta)/theta)
    note: moment at the crown
  - calc: e_A = abs(M_A)/N
    note: eccentricity at the springings
    expect: {value: 0.92 cm, tolerance: 3.5 %, note: It follows from the printed $X$.}

  - heading: Strength
  - check: e_A <= s/6
    note: The thrust stays within the core, so the section is uncracked
  - calc: sigma_max = N/A + abs(M_A)/W
    note: greatest stress
    expect: 39 kgf/cm^2
  - check: sigma_max <= K_c
    note: Compression at the springings

  - heading: Deflection of the crown
  - calc: eta_N = N*R/(E*A) * (1 - cos(theta))
    note: by shortening
    expect: 0.083 cm
  - calc: g = integral((cos(omega) - sin(theta)/theta)*(sin(theta) - sin(omega)), omega, 0, theta)
    note: virtual work of the moments, with $\omega$ measured from the crown
  - calc: g_copy = sin(theta)/theta - sin(theta)*cos(theta)/2 - sin(theta)^2/2
    note: the same integral as the copy reads it, for comparison only
  - calc: eta_M = X*R^3/(E*J) * g
    note: by bending
    expect:
      value: 1.48 cm
      erratum: >
        The integral's second term is $\sin\theta\cos\theta/\theta$; the copy divides by 2 in
        place of $\theta$.
  - calc: eta_C = eta_N + eta_M
    note: downwards
    expect: {value: 1.563 cm, erratum: It carries the wrong bending term.}

  - heading: With the shortening by the additional thrust
  - text: >
      The method above leaves out the shortening that $X$ itself causes. The library's arch
      includes it; its $H_1$ is $-X$.
  - use: circular_arch_fixed
    as: arch
    with: {R: R, theta: theta, p: p*b, E: E, A: A, I: J}
    show: results
  - {check: abs(-arch.H_1/X - 1) <= 0.3 %, utilisation: false, note: The simplification barely changes the additional thrust}
  - {check: abs(arch.w_C/eta_C - 1) <= 0.3 %, utilisation: false, note: Nor does it change the deflection}

  - heading: Comparison with the frame solver
  - solve: frame
    as: frame
    with:
      nodes: {A: [-R*sin(theta), R*cos(theta)], B: [R*sin(theta), R*cos(theta)]}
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
