format: 1
title: The hereditary integral for a history of load
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, sections 1a and 1b.
  The book gives the law without an example, so all the data but $\alpha$ and $\beta$ are chosen here.
  A plain concrete pier is loaded at maturity, loaded further at a steady rate, and later relieved.
units: [tf, m, kgf/cm^2]
project: {name: Textbook examples, number: Section 1a–1b}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  alpha: {value: 3, note: final creep coefficient}
  beta: {value: 1 1/year, note: rate of ageing}
  E: {value: 3e5 kgf/cm^2, note: elastic modulus}
  L: {value: 10 m, note: height of the pier}
  sigma_1: {value: 40 kgf/cm^2, note: stress from maturity}
  sigma_2: {value: 90 kgf/cm^2, note: stress at the end of the ramp}
  sigma_3: {value: 60 kgf/cm^2, note: stress after the relief}
  t_1: {value: 0.25 year, note: start of the ramp}
  t_2: {value: 0.5 year, note: end of the ramp}
  t_3: {value: 1 year, note: time of the relief}
  t: {value: 3 year, note: "time of the result, after the relief"}
steps:
  - heading: Method
  - figure: figures/creep-load-history.svg
    caption: The pier. Compression and shortening are positive.
  - text: |
      A stress that acts for an instant $d\tau$ at the age $\tau$ leaves a lasting strain, which is
      smaller the older the concrete is. The strain at $t$ is the elastic one plus all these traces:
      $$E\,\varepsilon(t) = \sigma(t) + \alpha\beta \int_0^t \sigma(\tau)\,e^{-\beta\tau}\,d\tau.$$
      For a stress held from $t_0$ the integral is $\sigma\varphi$, with
      $\varphi = \alpha\,(e^{-\beta t_0} - e^{-\beta t})$. The concrete then behaves as if it had the
      *virtual modulus* $E/(1 + \varphi)$.

  - heading: The first load alone
  - {use: creep_modulus, as: m, with: {E: E, alpha: alpha, beta: beta, t: t}, show: results}
  - {calc: w_1 = sigma_1*L/m.E_v, unit: mm, note: shortening}

  - heading: The whole history
  - {calc: "phi(a, b) = alpha*(exp(-beta*a) - exp(-beta*b))", note: creep coefficient between two times}
  - {calc: "s_1 = sigma_1*phi(0 year, t_1)", note: trace of the first stage}
  - calc: s_2 = alpha*beta*integral((sigma_1 + (sigma_2 - sigma_1)*(tau - t_1)/(t_2 - t_1))*exp(-beta*tau), tau, t_1, t_2)
    note: of the ramp
  - {calc: "s_3 = sigma_2*phi(t_2, t_3)", note: of the full load}
  - {calc: "s_4 = sigma_3*phi(t_3, t)", note: after the relief}
  - {calc: w = (sigma_3 + s_1 + s_2 + s_3 + s_4)*L/E, unit: mm, note: shortening}

  - heading: Cross-check by the creep solver
  - solve: creep
    as: c
    with:
      E: E
      alpha: alpha
      beta: beta
      t: [0 year, t_1, t_2, t_3, t_3]
      stress: [sigma_1, sigma_1, sigma_2, sigma_2, sigma_3]
      points: {end: t}
  - check: abs(c.points.end.strain*L/w - 1) <= 0.01 %
    utilisation: false
    note: The solver agrees with the sum of the stages
