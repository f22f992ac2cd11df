taylor-constant: empirical

taylor-life: |
  for: V = 20..300 m/min, T = 2..200 min, n = 0.1..0.6
  Taylor found that this product is the same at every speed, with the life in minutes.
  let: C = V * T[min]^n
  Divide by the speed.
  so: T[min]^n = C / V
  Raise both sides to the power `1 / n`.
  so: T = (C / V)^(1 / n) * [min]

taylor-speed: |
  for: V = 20..300 m/min, T = 2..200 min, n = 0.1..0.6
  Taylor found that this product is the same at every speed, with the life in minutes.
  let: C = V * T[min]^n
  Divide by the power of the life.
  so: V = C / T[min]^n

taylor-exponent: |
  for: V_1 = 20..150 m/min, V_2 = 21..900 m/min, T_1 = 40..200 min, T_2 = 5..30 min, n = 0.1..0.6
  Both tests obey Taylor's equation with the same constant.
  fix V_2: V_1 * T_1[min]^n = V_2 * T_2[min]^n
  Bring the lives to one side and the speeds to the other.
  so: (T_1 / T_2)^n = V_2 / V_1
  Take logarithms, which brings the exponent down as a factor.
  so: n * ln(T_1 / T_2) = ln(V_2 / V_1)
  Divide by the logarithm on the left.
  so: n = ln(V_2 / V_1) / ln(T_1 / T_2)

extended-taylor-life: |
  for: V_1 = 50..200 m/min, f_1 = 0.1..0.4 mm, d_1 = 1..4 mm, T_1 = 10..90 min, T = 0.5..2000 min
  for: k_V = 0.8..1.3, k_f = 0.8..1.5, k_d = 0.8..1.5, n = 0.12..0.5, p = 0.3..0.8, q = 0.1..0.4
  Tests show that this product is the same for all cuts with one tool in one material. Write it for the old cut.
  let: C = V_1 * T_1[min]^n * f_1[mm]^p * d_1[mm]^q
  In the new cut the speed, the feed and the depth are each multiplied by their factor, and the life is `T`.
  fix T: C = k_V * V_1 * T[min]^n * (k_f * f_1[mm])^p * (k_d * d_1[mm])^q
  Divide the second equation by the first. The old speed, feed and depth cancel with the constant.
  so: 1 = k_V * k_f^p * k_d^q * (T / T_1)^n
  Solve for the ratio of the lives, and raise it to the power `1 / n`.
  so: T_1 / T = (k_V * k_f^p * k_d^q)^(1 / n)
  Solve for the new life.
  so: T = T_1 / (k_V * k_f^p * k_d^q)^(1 / n)

volume-per-edge: |
  for: D_m = 20..200 mm, N = 100..1000 rpm, f = 0.1..0.5 mm, d = 1..5 mm, T = 5..90 min
  Each revolution removes a ring of section `f * d`. Its length is the circumference at the mean diameter `D_m` of the
  cut.
  let: W_1 = pi * D_m * f * d
  In its life the edge sees `N * T` revolutions.
  let: W = W_1 * N * T
  The cutting speed at that diameter is its circumference times the spindle speed.
  let: V = pi * D_m * N
  So the diameter and the spindle speed drop out.
  so: W = V * f * d * T

equal-life-speed/T_e: |
  for: V_e = 50..300 m/min, T_e = 2..200 min, n_A = 0.15..0.25, n_B = 0.27..0.4
  Where the two lines cross, grade A has the speed `V_e` and the life `T_e`.
  let: C_A = V_e * T_e[min]^n_A
  Grade B has the same speed and the same life there.
  let: C_B = V_e * T_e[min]^n_B
  Divide one by the other. The speed cancels, and the exponents subtract.
  so: C_B / C_A = T_e[min]^(n_B - n_A)
  Raise both sides to the reciprocal of that exponent.
  so: T_e = (C_B / C_A)^(1 / (n_B - n_A)) * [min]

heavier-cut-same-life/V_2: |
  for: V_2 = 1..600 m/min, T = 10..90 min, n = 0.1..0.5
  Both cuts have the same constant, and are to have the same life `T`.
  fix V_2: V_1 * T[min]^n * f_1[mm]^p * d_1[mm]^q = V_2 * T[min]^n * f_2[mm]^p * d_2[mm]^q
  The life cancels.
  so: V_1 * f_1[mm]^p * d_1[mm]^q = V_2 * f_2[mm]^p * d_2[mm]^q
  Divide by the powers of the new feed and depth.
  so: V_2 = V_1 * (f_1 / f_2)^p * (d_1 / d_2)^q

life-counted-in-pieces/N_3: |
  for: n = 0.1..0.4, z = 100..600, N_1 = 200..800 rpm, N_3 = 100..3000 rpm, Q_1 = 120..240, Q_3 = 40..110
  Every pin takes the same number `z` of revolutions. So an edge that turns `Q_1` pins at `N_1` has this life.
  let: T_1 = Q_1 * z / N_1
  The same holds at the new speed.
  let: T_3 = Q_3 * z / N_3
  The diameter is the same, so the spindle speeds can stand for the cutting speeds in Taylor's equation.
  fix N_3: N_1 * T_1[min]^n = N_3 * T_3[min]^n
  Put the lives in, where `z` cancels.
  so: N_3 / N_1 = (Q_1 / Q_3)^n * (N_3 / N_1)^n
  Gather the speeds on the left.
  so: (N_3 / N_1)^(1 - n) = (Q_1 / Q_3)^n
  Raise both sides to the power `1 / (1 - n)`.
  so: N_3 = N_1 * (Q_1 / Q_3)^(n / (1 - n))

life-gain-from-slowing/k: |
  for: V_1 = 20..300 m/min, C = 300..600 m/min, q = 0.5..0.95, n = 0.1..0.6
  Taylor's equation gives the life at the old speed.
  let: T_1 = (C / V_1)^(1 / n) * [min]
  The new speed is `q` times the old one.
  let: T_2 = (C / (q * V_1))^(1 / n) * [min]
  The life grows by the ratio of the two.
  let: k = T_2 / T_1
  The constant and the old speed cancel.
  so: k = (1 / q)^(1 / n)

taylor-fit/n: |
  for: x_2 = 0.1..0.2, x_3 = 0.25..0.4, x_4 = 0.45..0.7, y_2 = 0.3..0.9, y_3 = 1..1.7, y_4 = 1.8..3, a = -2..2, m = 0.5..12
  In the logarithms, Taylor's equation is the straight line `y = a + m * x`. Its exponent is the reciprocal of the slope.
  let: n = 1 / m
  Add up the squares by which the four tests miss the line. The first test lies at the origin.
  let: E = a^2 + (a + m * x_2 - y_2)^2 + (a + m * x_3 - y_3)^2 + (a + m * x_4 - y_4)^2
  Differentiate by the intercept. Each sum over the tests is four times a mean.
  so: diff(E, a) = 8 * (a + m * x_m - y_m)
  Differentiate by the slope. The sum of the squares of `x` is `S_xx + 4 * x_m^2`.
  so: diff(E, m) / 2 = 4 * a * x_m + m * (S_xx + 4 * x_m^2) - S
  For the best line the first of these is zero.
  fix a: diff(E, a) = 0
  So the line passes through the mean point.
  so: a = y_m - m * x_m
  The second is zero too.
  fix m: diff(E, m) = 0
  Put the intercept into it, and the terms in `x_m^2` cancel.
  so: m * S_xx = S - 4 * x_m * y_m
  Solve for the reciprocal of the slope.
  so: n = S_xx / (S - 4 * x_m * y_m)
