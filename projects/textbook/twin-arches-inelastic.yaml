format: 1
title: Tangent, Kármán and Tetmayer moduli
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 3.
  Three ways to reduce an elastic critical stress that lies beyond the limit of proportionality.
  The concrete is that of the book's twin arches; the slenderness, the crushing stress and the flanges
  are chosen here.
units: technical
project: {name: Textbook examples, number: Section 3}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  E: {value: 2e5 kgf/cm^2, note: initial modulus}
  a: {value: 565 kgf/cm^2, note: intercept of Tetmayer's line}
  b: {value: 3.6 kgf/cm^2, note: its fall per unit of slenderness}
  sigma_p: {value: 150 kgf/cm^2, note: limit of proportionality}
  gamma: {value: 2, note: exponent of the tangent modulus}
  sigma_r: {value: 565 kgf/cm^2, note: "crushing stress, chosen equal to the intercept"}
  lambda: {value: 60, note: "slenderness, chosen"}
  A_1: {value: 400 cm^2, note: "smaller flange of an I section, chosen"}
  A_2: {value: 600 cm^2, note: "larger flange, chosen"}
steps:
  - heading: Method
  - figure: figures/twin-arches-strut.svg
    caption: The hinged strut that stands for any structure with the same elastic critical stress.
  - text: |
      An elastic critical stress $\sigma_E$ is proportional to the modulus. If the modulus falls with
      the stress, the true critical stress solves $\sigma = \sigma_E\,E(\sigma)/E$.

      - The *tangent* modulus $E_t$ is the slope of the stress–strain curve.
      - *Kármán's* modulus lets the convex side unload with the initial modulus. For a rectangle it is
        $4 E E_t/(\sqrt{E} + \sqrt{E_t})^2$.
      - *Tetmayer's* modulus $\sigma\,(a - \sigma)^2/(\pi b)^2$ is the one that turns Euler's curve into
        the line $a - b\lambda$ found by tests.

      The frame solver is elastic, and offers no check here.

  - heading: Critical stresses
  - {calc: sigma_E = pi^2*E/lambda^2, note: Euler stress}
  - use: inelastic_buckling
    as: m
    with: {sigma_E: sigma_E, E: E, sigma_p: sigma_p, a: a, b: b, sigma_r: sigma_r, gamma: gamma}
  - {calc: E_T = m.sigma_cr*(a - m.sigma_cr)^2/(pi*b)^2, note: "Tetmayer's modulus, by equation 1d"}
  - check: abs(E_T/m.E_T - 1) <= 0.01 %
    utilisation: false
    note: This modulus gives back Tetmayer's line
  - check: m.sigma_t <= m.sigma_K <= sigma_E
    utilisation: false
    note: Kármán's stress lies between the tangent and the elastic one
  - text: >
      The book offers its law for the tangent modulus for want of tests. It softens the concrete from the
      first load on, and so gives much less than the line.

  - heading: Kármán's modulus of an I section
  - text: >
      Without the web, the flanges act as two springs in series, and the worse case has the smaller one
      on the concave side. The book's approximate equation 1c has $2A_1$ in place of $A_1 + A_2$: exact for
      equal flanges, and otherwise on the safe side. Both are evaluated at the tangent modulus found above.
  - calc: E_K_I = (A_1 + A_2)*E*m.E_t/(m.E_t*A_1 + E*A_2)
  - calc: E_K_book = 2*A_1*E*m.E_t/(m.E_t*A_1 + E*A_2)
