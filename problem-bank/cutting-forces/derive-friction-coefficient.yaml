title: Derive the coefficient of friction from the measured forces
level: 2
keywords: [derivation, prove, show that, formula, Merchant's circle, rake face, dynamometer]
statement: |
  In an orthogonal cut, a dynamometer measures the cutting force `F_c` along the cutting speed and the thrust force `F_t` at right
  angles to it. The tool has a rake angle `alpha`.

  Resolve these forces into the friction force `F` along the rake face and the normal force `N` on it. Then find the
  coefficient of friction from the measured forces alone.
figure: merchant-circle
givens:
  F_c:   {label: cutting force, si: 800..1600 N by 50, us: 180..360 lbf by 10}
  F_t:   {label: thrust force, si: 400..900 N by 50, us: 90..200 lbf by 10}
  alpha: {label: rake angle, range: -5..20 deg by 1, sign: any}
require: [0.35 * F_c < F_t < 0.75 * F_c]
steps:
  - {ask: F, in: [F_c, F_t, alpha], use: friction-force}
  - {ask: N, in: [F_c, F_t, alpha], use: rake-normal-force}
  - ask: mu
    in: [F_c, F_t, alpha]
    use: rake-friction-coefficient
    mistakes:
      - id: rake-ignored
        formula: F_t / F_c
        say: The rake angle seems to be left out. The measured forces lie along and across the rake face only if the tool has no rake.
examples:
  - {givens: {}, expect: {mu: (F_t + F_c * tan(alpha)) / (F_c - F_t * tan(alpha))}}
  - {givens: {F_c: 1000 N, F_t: 500 N, alpha: 10 deg}, expect: {F: 666.1 N, N: 898.0 N, mu: 0.7417}}
