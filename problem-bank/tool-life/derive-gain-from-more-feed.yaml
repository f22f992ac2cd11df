title: Derive what a heavier feed gains
level: 2
keywords: [derivation, prove, show that, extended Taylor equation, equal life, removal rate]
statement: |
  At a fixed depth of cut a tool follows `V * T^n * f^p = C`, where `V` is the cutting speed, `T` is the tool life, `f` is the
  feed, and `n`, `p` and `C` are constants. The tool lasts `T_1` at the speed `V_1`. The feed is now multiplied by `k`.

  Find the life `T_2` if the speed stays as it is, in terms of `T_1`, `k`, `p` and `n`. Find the speed `V_2` that brings the life
  back to `T_1`, in terms of `V_1`, `k` and `p`. Hence find the factor `g` by which the removal rate has grown at that speed, in
  terms of `k` and `p`.
givens:
  T_1: {label: first tool life, range: 30..90 min by 5}
  V_1: {label: first cutting speed, si: 100..200 m/min by 10, us: 330..660 ft/min by 30}
  k:   {label: factor on the feed, range: 1.2..1.9 by 0.1}
  n:   {label: Taylor exponent, range: 0.18..0.32 by 0.01}
  p:   {label: exponent of the feed, range: 0.35..0.65 by 0.02}
steps:
  - ask: T_2
    in: [T_1, k, p, n]
    label: life at the same speed
    unit: min
    formula: T_1 / k^(p / n)
    why: The factor `f^p` has grown `k^p` times, so `T^n` must fall by as much.
    derivation: |
      for: T_2 = 0.1..200 min
      Divide the equation of the new cut by that of the old one. The constant and the speed cancel, and the feeds leave their
      ratio.
      fix T_2: (T_2 / T_1)^n * k^p = 1
      Take the feed's factor to the other side.
      so: (T_2 / T_1)^n = 1 / k^p
      Raise both sides to the power `1 / n`, which divides each exponent by `n`.
      so: T_2 / T_1 = 1 / k^(p / n)
      Multiply by the old life.
      so: T_2 = T_1 / k^(p / n)
    mistakes:
      - id: exponent
        formula: T_1 / k^p
        say: That factor applies to `T^n`, and not to the life itself.
  - ask: V_2
    in: [V_1, k, p]
    label: speed for the same life
    si: m/min
    us: ft/min
    formula: V_1 / k^p
    why: With the life unchanged, the speed alone makes up for the growth of `f^p`.
    mistakes:
      - id: exponent
        formula: V_1 / k
        say: The exponent of the feed seems to be left out.
  - ask: g
    in: [k, p]
    label: factor on the removal rate
    formula: k * V_2 / V_1
    also: k^(1 - p)
    why: The removal rate is speed times feed times depth. Since `p` is below 1, the feed gains more than the speed loses.
    mistakes:
      - id: speed-kept
        formula: k
        say: The speed has been lowered, and that costs some of the gain.
examples:
  - givens: {T_1: 60 min, V_1: 150 m/min, k: 1.5, n: 0.25, p: 0.45}
    expect: {T_2: 28.92 min, V_2: 125.0 m/min, g: 1.250}
