chip-ratio: definition

chip-length-ratio: |
  for: l = 20..200 mm, t = 0.1..0.5 mm, b = 1..5 mm, t_c = 0.5..1.5 mm, l_c = 1..250 mm
  The chip ratio is the thickness `t` of the layer over the thickness `t_c` of the chip.
  let: r = t / t_c
  Plastic flow changes no volume, and a wide chip hardly spreads sideways. So a length `l` of the layer and the length
  `l_c` of chip that it becomes have the same volume and the same width `b`.
  fix l_c: b * t * l = b * t_c * l_c
  Divide both sides by `b * t_c * l`.
  so: t / t_c = l_c / l
  The left side is the chip ratio.
  so: r = l_c / l

chip-thickness-from-mass: |
  for: t_c = 0.2..1.5 mm, b = 1..5 mm, l_c = 20..200 mm, rho = 2..9 g/cm^3
  Straightened out, the piece of chip is a strip whose volume is width times mean thickness times length.
  let: W = b * t_c * l_c
  Its mass is that volume times the density, which cutting has not changed.
  let: m_c = rho * W = rho * b * t_c * l_c
  Divide by everything but the thickness.
  so: t_c = m_c / (rho * b * l_c)

chip-thickness-from-ratio: |
  for: t = 0.1..0.5 mm, t_c = 0.5..1.5 mm
  Start from the definition of the chip ratio.
  let: r = t / t_c
  Multiply by `t_c`.
  so: r * t_c = t
  Divide by `r`.
  so: t_c = t / r

shear-angle: |
  for: l_s = 0.2..2 mm, phi = 8..45 deg, alpha = -15..30 deg
  The shear plane runs from the cutting edge up to the free surface. Call its length `l_s`. It rises at `phi` to the cut
  surface, so it is the hypotenuse of a right triangle whose height is the uncut thickness.
  let: t = l_s * sin(phi)
  The chip's thickness is measured square to the rake face. That direction makes the angle `phi - alpha` with the shear
  plane, which gives a second right triangle on the same hypotenuse.
  let: t_c = l_s * cos(phi - alpha)
  In the chip ratio the length of the plane cancels.
  let: r = t / t_c = sin(phi) / cos(phi - alpha)
  Multiply by the denominator, and expand the cosine of the difference.
  so: r * cos(phi) * cos(alpha) + r * sin(phi) * sin(alpha) = sin(phi)
  Divide by `cos(phi)`, so that the shear angle is left only in its tangent.
  so: r * cos(alpha) + r * tan(phi) * sin(alpha) = tan(phi)
  Gather the two terms that hold the tangent.
  so: r * cos(alpha) = tan(phi) * (1 - r * sin(alpha))
  Divide by the bracket, and take the inverse tangent.
  so: phi = atan(r * cos(alpha) / (1 - r * sin(alpha)))

shear-strain: |
  for: dy = 0.01..0.1 mm, phi = 8..45 deg, alpha = -15..30 deg
  symbol: ds = \Delta s
  Think of the chip as a deck of cards of thickness `dy`, each parallel to the shear plane. As a card passes the edge it
  slides over its neighbour. Its end, which lay along the cut surface, then lies along the rake face.

  The old end, the new end and the slide make a triangle whose height is `dy`. That height divides the slide in two.
  One part lies beside the old end, which meets the card at the angle `phi`.
  let: s_1 = dy * cot(phi)
  The other lies beside the new end, which leans by `phi - alpha` from the height.
  let: s_2 = dy * tan(phi - alpha)
  The whole slide is their sum.
  let: ds = s_1 + s_2 = dy * (cot(phi) + tan(phi - alpha))
  Shear strain is slide over thickness.
  let: gamma = ds / dy
  The thickness of the card cancels.
  so: gamma = cot(phi) + tan(phi - alpha)

least-shear-strain: |
  for: phi = 5..70 deg, alpha = -15..30 deg
  With a given rake, the strain depends on the shear angle alone.
  let: gamma = cot(phi) + tan(phi - alpha)
  Differentiate each term.
  so: diff(gamma, phi) = -1 / sin(phi)^2 + 1 / cos(phi - alpha)^2
  The strain grows without limit towards either end of the possible angles, so it is least where its slope is zero.
  fix phi: diff(gamma, phi) = 0
  The two denominators are then equal, and both angles are acute.
  so: sin(phi) = cos(phi - alpha)
  A sine equals a cosine when their angles add up to a right angle.
  so: phi + (phi - alpha) = 90 deg
  Solve for the shear angle.
  so: phi = 45 deg + alpha / 2
  Put that angle into the strain.
  let: gamma_min = gamma = cot(45 deg + alpha / 2) + tan(45 deg - alpha / 2)
  The cotangent of an angle is the tangent of its complement, so the two terms are equal.
  so: gamma_min = 2 * tan(45 deg - alpha / 2)

chip-velocity: |
  for: V = 20..300 m/min, V_c = 1..400 m/min, t = 0.1..0.5 mm, t_c = 0.5..1.5 mm, b = 1..5 mm
  The chip ratio compares the thickness before the cut with that after it.
  let: r = t / t_c
  Metal arrives through the section `b * t` at the speed `V`, and leaves through the section `b * t_c` at the speed `V_c`.
  None is stored on the way, so the two flows are equal.
  fix V_c: b * t * V = b * t_c * V_c
  Divide by the section of the chip.
  so: V_c = t / t_c * V
  The fraction is the chip ratio.
  so: V_c = r * V

shear-velocity: |
  for: V = 20..300 m/min, V_s = 1..900 m/min, phi = 8..45 deg, alpha = -15..30 deg
  Seen from the tool, the metal arrives at `V` and leaves up the rake face. The change between these two velocities is
  the sliding velocity `V_s`, which lies along the shear plane.

  The chip neither sinks into the rake face nor lifts off it. So in the direction square to that face, `V_s` must cancel
  `V`. That direction makes the angle `alpha` with the line of `V`, and `phi - alpha` with the shear plane.
  fix V_s: V * cos(alpha) = V_s * cos(phi - alpha)
  Divide by the second cosine. The sine rule in the triangle of the three velocities gives the same.
  so: V_s = V * cos(alpha) / cos(phi - alpha)

shear-strain-rate: |
  for: V_s = 20..300 m/min, dy = 0.01..0.1 mm, t = 0.001..0.01 s
  In a time `t` one face of the shear zone slides past the other by this distance.
  let: s = V_s * t
  The strain is that slide over the thickness of the zone.
  let: gamma = s / dy = V_s * t / dy
  The strain rate is how fast the strain grows.
  let: gamma_dot = diff(gamma, t)
  The strain is in proportion to the time, so its rate is the factor before `t`.
  so: gamma_dot = V_s / dy

turning-chip-thickness: |
  for: f = 0.1..0.5 mm, psi = 0..60 deg, d = 1..5 mm
  Two positions of the edge, a revolution apart, enclose a parallelogram. Its side along the axis is the feed, and its
  height across the axis is the depth of cut `d`.
  let: A = f * d
  Its other side is the edge, which leans by `psi` from the radial direction and spans the depth.
  let: b = d / cos(psi)
  The thickness is the parallelogram's height over that side, which is its area over the side's length.
  let: t = A / b = f * d * cos(psi) / d
  The depth cancels.
  so: t = f * cos(psi)

turning-chip-width: |
  for: b = 1..6 mm, psi = 0..60 deg
  The length `b` of edge in the cut is the hypotenuse of a right triangle. The depth is its radial side, and the edge
  leans from that side by `psi`.
  let: d = b * cos(psi)
  Divide by the cosine.
  so: b = d / cos(psi)

least-shear-strain/phi_min: |
  for: phi = 5..70 deg, alpha = -15..30 deg
  With a given rake, the strain depends on the shear angle alone.
  let: gamma = cot(phi) + tan(phi - alpha)
  Differentiate each term.
  so: diff(gamma, phi) = -1 / sin(phi)^2 + 1 / cos(phi - alpha)^2
  The strain is least where this slope is zero.
  fix phi: diff(gamma, phi) = 0
  The two denominators are then equal, and both angles are acute.
  so: sin(phi) = cos(phi - alpha)
  A sine equals a cosine when their angles add up to a right angle. Call this shear angle `phi_min`.
  let: phi_min = phi = 90 deg - (phi_min - alpha)
  Solve for it.
  so: phi_min = 45 deg + alpha / 2

chip-measurement/r: |
  for: l_s = 0.2..2 mm, phi = 8..45 deg, alpha = -15..30 deg
  The shear plane, of length `l_s`, rises at `phi` to the cut surface. It is the hypotenuse of a right triangle whose
  height is the uncut thickness.
  let: t = l_s * sin(phi)
  The chip's thickness is measured square to the rake face, which is at `phi - alpha` to the shear plane.
  let: t_c = l_s * cos(phi - alpha)
  The chip ratio compares the two.
  let: r = t / t_c
  The length of the plane cancels.
  so: r = sin(phi) / cos(phi - alpha)
