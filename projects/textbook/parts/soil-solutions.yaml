format: 1
title: The six free solutions of a circular beam on Winkler soil
description: >
  After E. Cosenza, *Trave ad asse curvo su suolo alla Winkler*, for a stretch without distributed
  load. The position is the angle $\varphi = x/r$.
inputs:
  y: {value: 0.04, min: 0, note: "curvature, $1/(\\alpha r)^2$"}
  rho_T: {value: 9, min: 0, note: "ratio of the rigidities, $EI/GC$"}
  rho_K: {value: 0.6, min: 0, note: "squared ratio of the decay rates, $\\beta^2/\\alpha^2$"}
steps:
  - text: A deflection $e^{p x}$ solves the equations when $\lambda = (p/\alpha)^2$ is a root of $\lambda^3 + c_2\lambda^2 + c_1\lambda + c_0$ (equation 20).
  - c_2 = 2*y - rho_K
  - c_1 = 4 + y^2 + y*rho_K/rho_T
  - c_0 = -4*(y*rho_T + rho_K)
  - solve: equations
    as: cubic
    with:
      unknowns: {lambda: [0, 1 + abs(c_2) + abs(c_0)]}
      equations: [lambda^3 + c_2*lambda^2 + c_1*lambda + c_0 = 0]
  - {calc: lambda_1 = cubic.lambda, note: the real root}
  - {calc: lambda_re = -(c_2 + lambda_1)/2, note: "real part of the other two, as the roots add up to $-c_2$"}
  - {calc: lambda_abs = sqrt(-c_0/lambda_1), note: "their modulus, as the roots multiply to $-c_0$"}
  - {check: abs(lambda_re) < lambda_abs, note: "Range: two roots are complex", utilisation: false}
  - text: The square roots give $p = \pm\beta(1 + \varepsilon_1)$ and $p = \pm\alpha(1 + \varepsilon_2) \pm i\alpha(1 + \varepsilon_3)$. A straight beam has all three $\varepsilon$ equal to zero.
  - {calc: epsilon_1 = sqrt(lambda_1/rho_K) - 1, unit: "%", note: correction to the decay in torsion}
  - {calc: epsilon_2 = sqrt((lambda_abs + lambda_re)/2) - 1, unit: "%", note: correction to the decay in bending}
  - {calc: epsilon_3 = sqrt((lambda_abs - lambda_re)/2) - 1, unit: "%", note: correction to the wave number}
  - text: |
      Each of the six solutions (equation 22) has the form $e^{a\varphi}\cos(b\varphi - \delta)$. A
      derivative by $\varphi$ multiplies it by $\sqrt{a^2 + b^2}$ and advances its phase by $\psi$,
      which is what the paper's matrix $D$ does.
  - {calc: "a = ([-1, 1, 0, 0, 0, 0]*sqrt(lambda_1) + [0, 0, -1, -1, 1, 1]*(1 + epsilon_2))/sqrt(y)", note: rates of growth, ref: equation 37}
  - {calc: "b = [0, 0, 1, 1, 1, 1]*(1 + epsilon_3)/sqrt(y)", note: wave numbers}
  - {calc: "delta = [0, 0, 0, 1, 0, 1]*90 deg", note: turns a cosine into a sine}
  - {calc: "psi = atan2(b, a)", unit: deg}
  - {calc: "X(n, phi) = (a^2 + b^2)^(n/2)*exp(a*phi)*cos(b*phi - delta + n*psi)", note: the $n$-th derivatives of the six solutions}
  - text: The twist and the internal forces of each solution follow from its derivatives (table I).
  - g = y*rho_T + rho_K
  - z = y*(1 + rho_T)*g
  - {calc: "F_theta(phi) = -rho_T/z*(4*X(0, phi) + y^2*(2 + rho_T)*X(2, phi) + y^2*X(4, phi))", note: "twist, as $\\theta r$"}
  - {calc: "F_F(phi) = -X(2, phi) - F_theta(phi)", note: "bending moment, as $M_F r^2/EI$"}
  - {calc: "F_T(phi) = -((4*rho_T + z)*X(1, phi) + y^2*rho_T*((2 + rho_T)*X(3, phi) + X(5, phi)))/z", note: "twisting moment, as $M_T r^2/GC$"}
  - {calc: "F_V(phi) = ((4*rho_T + y*g)*X(1, phi) + y*rho_T*((2*y - rho_K)*X(3, phi) + y*X(5, phi)))/(y*g)", note: "shear, as $T r^3/GC$"}
