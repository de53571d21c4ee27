format: 1
title: Decay of an imposed strain
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 1e.
  At maturity a concrete bar is forced into a gap that is too short for it. The book gives the
  ratio only; the dimensions and the modulus are chosen here.
units: [tf, m, kgf/cm^2]
project: {name: Textbook examples, number: Section 1e}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  alpha: {value: 3, note: final creep coefficient}
  beta: {value: 1 1/year, note: rate of ageing}
  l: {value: 5 m, note: "length of the bar, chosen"}
  Delta: {value: 1 mm, note: "its excess over the gap, chosen"}
  A: {value: 1000 cm^2, note: "area, chosen"}
  E: {value: 3e5 kgf/cm^2, note: "elastic modulus, chosen"}
steps:
  - heading: Method
  - figure: figures/creep-imposed-strain.svg
    caption: The bar between rigid walls. Its free length is dashed.
  - text: >
      The length no longer changes, so whatever the bar gains in creep strain it loses in elastic
      strain: $dF + F\,d\varphi = 0$, and $F = F_0\,e^{-\varphi}$. Compression is positive.

  - heading: Remaining force
  - {calc: F_0 = E*A*Delta/l, note: elastic force}
  - {use: strain_decay, as: d, with: {F_0: F_0, alpha: alpha, beta: beta}}
  - {calc: r = d.F/F_0, note: almost nothing remains, expect: 0.0498}
  - text: >
      The virtual modulus must not be used here. It holds for a constant stress, and would leave
      too much of the force:
  - calc: r_v = 1/(1 + d.phi)

  - heading: Cross-check by the hereditary integral
  - solve: creep
    as: c
    with: {E: E, alpha: alpha, beta: beta, t: [0 year], strain: [Delta/l]}
  - check: abs(c.final.stress*A/d.F - 1) <= 0.01 %
    utilisation: false
    note: The solver agrees with the formula
