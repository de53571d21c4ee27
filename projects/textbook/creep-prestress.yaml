format: 1
title: Loss of prestress by creep
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 1d.
  A tendon compresses a concrete bar from maturity on. The book gives ratios only; the force, the
  area and the modulus are chosen here.
units: [tf, m, kgf/cm^2]
project: {name: Textbook examples, number: Section 1d}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  omega: {value: 0.1, note: "stiffness of the tendon over that of the bar, inferred from the printed result"}
  alpha: {value: 3, note: final creep coefficient}
  beta: {value: 1 1/year, note: rate of ageing}
  F_0: {value: 100 tf, note: "initial prestress, chosen"}
  A: {value: 1000 cm^2, note: "area of the concrete, chosen"}
  E: {value: 3e5 kgf/cm^2, note: "modulus of the concrete, chosen"}
steps:
  - heading: Method
  - figure: figures/creep-prestress.svg
    caption: The bar and its tendon, with $\omega = E_s A_s/(E A)$.
  - text: |
      The tendon shortens as much as the bar, and loses force in proportion. While the creep
      coefficient grows by $d\varphi$, the bar creeps by $F\,d\varphi/(EA)$. The book sets this equal
      to the tendon's shortening $-dF/(E_s A_s)$, and finds $F = F_0\,e^{-\omega\varphi}$.

      The bar also springs back by $-dF/(EA)$ as the force falls. With this term
      $(1 + \omega)\,dF = -\omega F\,d\varphi$, and the loss is a little smaller.

  - heading: Remaining prestress
  - {use: prestress_loss, as: p, with: {F_0: F_0, omega: omega, alpha: alpha, beta: beta}}
  - {calc: r_book = p.r_short, note: by equation 9a, expect: 0.741}
  - calc: r_copy = exp(-10*alpha)
    note: by the same equation, with the ratio as printed
    expect: {value: 0.741, erratum: "The copy gives the ratio of stiffnesses as 10; the result belongs to 1/10."}

  - heading: Cross-check by the hereditary integral
  - text: >
      The solver shares a force between the concrete and a bonded member. The force $(1 + \omega) F_0$
      leaves $F_0$ in the concrete at the start.
  - solve: creep
    as: c
    with: {E: E, alpha: alpha, beta: beta, t: [0 year], stress: [(1 + omega)*F_0/A], restraint: omega}
  - {calc: F_solver = c.final.stress*A, note: remaining prestress}
  - check: abs(F_solver/p.F - 1) <= 0.01 %
    utilisation: false
    note: The solver agrees with the formula that includes the elastic recovery
  - check: r_book*F_0 <= F_solver
    utilisation: false
    note: The book's formula overstates the loss
