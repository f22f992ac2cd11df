title: Derive the tool life for most output
level: 3
keywords: [derivation, prove, show that, maximum production rate, minimum time, differentiation, Taylor equation, Gilbert]
statement: |
  To turn one piece, the edge must travel the length `l` through the metal at the cutting speed `V`. Handling a piece takes the
  time `t_h`, and changing a worn edge takes `t_ch`. The tool life `T` follows Taylor's equation `V * T^n = C`, and is `T_1` at
  the speed `V_1`.

  Find `T` in terms of `T_1`, `V_1`, `V` and `n`. Find the mean time `T_p` for a piece in terms of `t_h`, `t_ch`, `l`, `V` and
  `T`. Remembering that `T` depends on `V`, find the derivative `s` of `T_p` with respect to `V`, in terms of `t_ch`, `l`, `V`,
  `T` and `n`. Hence find the life `T_prod` that gives the most pieces an hour, in terms of `n` and `t_ch`.

  Lastly, find the speed `V_prod` for that life, as a number, when {n=}, {t_ch=}, {T_1=} and {V_1=}.
givens:
  l:    {label: length of the path of the edge, si: 150..600 m by 50, us: 500..2000 ft by 100}
  V:    {label: cutting speed, si: 160..220 m/min by 10, us: 520..720 ft/min by 20}
  t_h:  {label: handling time, range: 0.5..2.0 min by 0.25}
  t_ch: {label: tool change time, range: 1.5..4.0 min by 0.5}
  n:    {label: Taylor exponent, range: 0.20..0.33 by 0.01}
  T_1:  {label: known tool life, range: 30..60 min by 5}
  V_1:  {label: speed for the known life, si: 120..150 m/min by 5, us: 400..500 ft/min by 10}
steps:
  - ask: T
    in: [T_1, V_1, V, n]
    label: tool life
    unit: min
    formula: T_1 * (V_1 / V)^(1 / n)
    why: Both speeds give the same constant, so `(T / T_1)^n = V_1 / V`.
    mistakes:
      - id: exponent
        formula: T_1 * (V_1 / V)^n
        say: It is the life that carries the exponent `n`. Which power undoes that?
  - ask: T_p
    in: [t_h, t_ch, l, V, T]
    label: time a piece
    unit: min
    formula: t_h + l / V + t_ch * l / (V * T)
    why: The cut lasts `l / V`. It uses up the share `l / (V * T)` of an edge, so the piece bears that share of one tool change.
    mistakes:
      - id: change-every-piece
        formula: t_h + l / V + t_ch
        say: Is the edge changed after every piece, or only when it is worn?
  - ask: s
    in: [t_ch, l, V, T, n]
    label: derivative of the time a piece
    si: min^2/m
    us: min^2/ft
    sign: any
    formula: l / V^2 * ((1 / n - 1) * t_ch / T - 1)
    why: >-
      The cutting time varies as `1 / V`, and the time for tool changes as `V^(1 / n - 1)`. The derivative of such a power is its
      exponent times the term itself, over `V`.
    derivation: |
      Taylor's equation makes the life a power of the speed. The exponent comes down, and the power falls by one.
      so: diff(T, V) = -T / (n * V)
      The handling time is constant, and the cutting time is a simple power of the speed.
      so: diff(l / V, V) = -l / V^2
      The time for tool changes has the product `V * T` below the line. Differentiate that product first.
      so: diff(V * T, V) = T - T / n = -(1 / n - 1) * T
      The derivative of a reciprocal is minus the derivative over the square.
      so: diff(t_ch * l / (V * T), V) = (1 / n - 1) * t_ch * l / (V^2 * T)
      The derivative of the time a piece is the sum of these.
      let: s = diff(T_p, V) = -l / V^2 + (1 / n - 1) * t_ch * l / (V^2 * T)
      Take out the common factor.
      so: s = l / V^2 * ((1 / n - 1) * t_ch / T - 1)
    mistakes:
      - id: life-constant
        formula: -l / V^2 * (1 + t_ch / T)
        say: The tool life seems to be held constant. It falls as the speed rises.
  - ask: T_prod
    in: [n, t_ch]
    label: tool life for most output
    unit: min
    formula: (1 / n - 1) * t_ch
    why: The time a piece is least where its derivative is zero, so the bracket must vanish.
    mistakes:
      - id: minus-one-dropped
        formula: t_ch / n
        say: The factor seems to be `1 / n`. A faster cut also shortens the time for which each piece wears the edge.
  - ask: V_prod
    label: speed for most output
    si: m/min
    us: ft/min
    formula: V_1 * (T_1 / T_prod)^n
    why: Taylor's equation gives the speed at which the tool lasts just that long.
examples:
  - givens: {l: 300 m, V: 180 m/min, t_h: 1 min, t_ch: 2 min, n: 0.25, T_1: 45 min, V_1: 130 m/min}
    expect: {T: 12.24 min, T_p: 2.939 min, s: -0.004722 min^2/m, T_prod: 6.000 min, V_prod: 215.1 m/min}
