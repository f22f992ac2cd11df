title: Roughness from a measured profile
summary: The mean, root mean square and peak-to-valley roughness, from the heights of a profile or from the areas of a magnified trace.
keywords: [surface roughness, Ra, Rq, RMS, CLA, centre line average, ordinates, profilometer, magnification, sampling length]
figures: [trace-areas]
quantities:
  z_1:  {label: first height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_1, h_1]}
  z_2:  {label: second height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_2, h_2]}
  z_3:  {label: third height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_3, h_3]}
  z_4:  {label: fourth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_4, h_4]}
  z_5:  {label: fifth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_5, h_5]}
  z_6:  {label: sixth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_6, h_6]}
  z_7:  {label: seventh height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_7, h_7]}
  z_8:  {label: eighth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_8, h_8]}
  z_9:  {label: ninth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_9, h_9]}
  z_10: {label: tenth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_10, h_10]}
  z_11: {label: eleventh height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_11, h_11]}
  z_12: {label: twelfth height, si: um, us: uin, sign: any, usual: 1..12, aliases: [y_12, h_12]}
  n:    {label: number of heights, count: exact, usual: 6..12, aliases: [N, number of ordinates]}
  z_m:  {label: height of the mean line, si: um, us: uin, sign: any, usual: 4..9, aliases: [centre line]}
  S:    {label: sum of the heights, si: um, us: uin, sign: any, usual: 30..90}
  S_a:  {label: sum of the distances from the mean line, si: um, us: uin, usual: 10..40, aliases: [sum of the ordinates]}
  S_q:  {label: sum of the squared distances from the mean line, si: um^2, us: uin^2, usual: 40..200, aliases: [sum of squares]}
  R_a:  {label: mean roughness, si: um, us: uin, aliases: [CLA, AA, h_CLA, centre line average, arithmetic average]}
  R_q:  {label: root mean square roughness, si: um, us: uin, aliases: [RMS, h_RMS]}
  z_p:  {label: height of the highest peak, si: um, us: uin, sign: any, usual: 12..15, aliases: [z_max, y_max]}
  z_v:  {label: height of the deepest valley, si: um, us: uin, sign: any, usual: 0.1..1, aliases: [z_min, y_min], note: This is negative if it lies below the datum.}
  R_t:  {label: peak-to-valley height, si: um, us: uin, aliases: [h, h_max, R_max, R_y, R_z]}
  l:    {label: sampling length, si: mm, us: in, usual: 0.25..2.5, aliases: [L_s, cut-off], note: This is the length on the surface itself.}
  M_h:  {label: horizontal magnification, usual: 50..200, aliases: [HM]}
  M_v:  {label: vertical magnification, usual: 2000..10000, aliases: [VM]}
  L:    {label: length of the trace, si: mm, us: in, note: This is the length on the chart.}
  A:    {label: total area between the trace and its mean line, si: mm^2, us: in^2, aliases: [sum of the areas]}
  A_1:  {label: area above the mean line, si: mm^2, us: in^2, usual: 200..800}
  A_2:  {label: area below the mean line, si: mm^2, us: in^2}
laws:
  - gives: R_a
    formula: S_a / n
    why: The mean roughness is the average distance of the profile from its mean line.
  - gives: R_q
    formula: sqrt(S_q / n)
    why: The root mean square roughness is the root of the average squared distance from the mean line.
  - gives: R_t
    formula: z_p - z_v
    why: The height runs from the deepest valley to the highest peak.
  - gives: L
    formula: M_h * l
    why: The chart stretches the sampling length by the horizontal magnification.
  - gives: A
    formula: A_1 + A_2
    why: The areas above and below the mean line count alike.
  - gives: R_a
    formula: A / (L * M_v)
    why: Area over length is the mean height of the trace on the chart. The surface's own is smaller by the vertical magnification.
choices:
  - question: How many heights does your exercise list?
    options:
      four-heights:
        label: The profile is read at four evenly spaced points
        laws:
          - {gives: n, formula: 4, why: The profile is read at four points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      five-heights:
        label: The profile is read at five evenly spaced points
        laws:
          - {gives: n, formula: 5, why: The profile is read at five points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      six-heights:
        label: The profile is read at six evenly spaced points
        laws:
          - {gives: n, formula: 6, why: The profile is read at six points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      seven-heights:
        label: The profile is read at seven evenly spaced points
        laws:
          - {gives: n, formula: 7, why: The profile is read at seven points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m) + abs(z_7 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2 + (z_7 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      eight-heights:
        label: The profile is read at eight evenly spaced points
        laws:
          - {gives: n, formula: 8, why: The profile is read at eight points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7 + z_8, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m) + abs(z_7 - z_m) + abs(z_8 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2 + (z_7 - z_m)^2 + (z_8 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      nine-heights:
        label: The profile is read at nine evenly spaced points
        laws:
          - {gives: n, formula: 9, why: The profile is read at nine points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7 + z_8 + z_9, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m) + abs(z_7 - z_m) + abs(z_8 - z_m) + abs(z_9 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2 + (z_7 - z_m)^2 + (z_8 - z_m)^2 + (z_9 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      ten-heights:
        label: The profile is read at ten evenly spaced points
        laws:
          - {gives: n, formula: 10, why: The profile is read at ten points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7 + z_8 + z_9 + z_10, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m) + abs(z_7 - z_m) + abs(z_8 - z_m) + abs(z_9 - z_m) + abs(z_10 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2 + (z_7 - z_m)^2 + (z_8 - z_m)^2 + (z_9 - z_m)^2 + (z_10 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      eleven-heights:
        label: The profile is read at eleven evenly spaced points
        laws:
          - {gives: n, formula: 11, why: The profile is read at eleven points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7 + z_8 + z_9 + z_10 + z_11, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m) + abs(z_7 - z_m) + abs(z_8 - z_m) + abs(z_9 - z_m) + abs(z_10 - z_m) + abs(z_11 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2 + (z_7 - z_m)^2 + (z_8 - z_m)^2 + (z_9 - z_m)^2 + (z_10 - z_m)^2 + (z_11 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
      twelve-heights:
        label: The profile is read at twelve evenly spaced points
        laws:
          - {gives: n, formula: 12, why: The profile is read at twelve points.}
          - {gives: S, formula: z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7 + z_8 + z_9 + z_10 + z_11 + z_12, why: Add the heights with their signs.}
          - gives: S_a
            formula: abs(z_1 - z_m) + abs(z_2 - z_m) + abs(z_3 - z_m) + abs(z_4 - z_m) + abs(z_5 - z_m) + abs(z_6 - z_m) + abs(z_7 - z_m) + abs(z_8 - z_m) + abs(z_9 - z_m) + abs(z_10 - z_m) + abs(z_11 - z_m) + abs(z_12 - z_m)
            why: Each point counts by its distance from the mean line, whether it is above or below.
          - gives: S_q
            formula: (z_1 - z_m)^2 + (z_2 - z_m)^2 + (z_3 - z_m)^2 + (z_4 - z_m)^2 + (z_5 - z_m)^2 + (z_6 - z_m)^2 + (z_7 - z_m)^2 + (z_8 - z_m)^2 + (z_9 - z_m)^2 + (z_10 - z_m)^2 + (z_11 - z_m)^2 + (z_12 - z_m)^2
            why: Each point counts by the square of its distance from the mean line.
  - question: From where are the heights measured?
    options:
      from-a-datum:
        label: The heights are measured from a level datum, and the mean line is their average
        laws:
          - {gives: z_m, formula: S / n, why: The mean line has as much of the profile above it as below.}
      from-the-mean-line:
        label: The heights are measured from the mean line
        laws:
          - {gives: z_m, formula: 0 um, why: The heights already count from the mean line.}
physical:
  - rule: R_a < l
    else: The roughness would be greater than the sampling length. Check the area and the magnifications.
  - rule: R_a < R_t
    else: The mean roughness is less than the height from peak to valley.
require: [R_q > R_a]
examples:
  - givens: {z_1: 3 um, z_2: -2 um, z_3: 4.5 um, z_4: -5.5 um}
    assume: [four-heights, from-the-mean-line]
    expect: {R_a: 3.750 um, R_q: 3.984 um}
  - givens: {z_1: 7.4 um, z_2: 4.2 um, z_3: 9.0 um, z_4: 11.3 um, z_5: 2.1 um}
    assume: [five-heights, from-a-datum]
    expect: {R_a: 2.920 um, R_q: 3.295 um}
  - givens: {z_1: 7.4 um, z_2: 4.2 um, z_3: 9.0 um, z_4: 11.3 um, z_5: 2.1 um, z_6: 3.2 um}
    assume: [six-heights, from-a-datum]
    expect: {R_a: 3.033 um, R_q: 3.294 um}
  - givens: {z_1: 7.4 um, z_2: 4.2 um, z_3: 9.0 um, z_4: 11.3 um, z_5: 2.1 um, z_6: 3.2 um, z_7: 8.8 um}
    assume: [seven-heights, from-a-datum]
    expect: {R_a: 2.918 um, R_q: 3.182 um}
  - givens: {z_1: 3 um, z_2: -2 um, z_3: 4.5 um, z_4: -5.5 um, z_5: 1 um, z_6: -1.5 um, z_7: 2.5 um, z_8: -2 um}
    assume: [eight-heights, from-the-mean-line]
    expect: {R_a: 2.750 um, R_q: 3.102 um}
  - givens: {z_1: 7.4 um, z_2: 4.2 um, z_3: 9.0 um, z_4: 11.3 um, z_5: 2.1 um, z_6: 3.2 um, z_7: 8.8 um, z_8: 5.1 um, z_9: 10.4 um}
    assume: [nine-heights, from-a-datum]
    expect: {R_a: 2.830 um, R_q: 3.111 um}
  - givens: {z_1: 7.4 um, z_2: 4.2 um, z_3: 9.0 um, z_4: 11.3 um, z_5: 2.1 um, z_6: 3.2 um, z_7: 8.8 um, z_8: 5.1 um, z_9: 10.4 um, z_10: 1.6 um}
    assume: [ten-heights, from-a-datum]
    expect: {R_a: 3.070 um, R_q: 3.343 um}
  - givens: {z_1: 7.4 um, z_2: 4.2 um, z_3: 9.0 um, z_4: 11.3 um, z_5: 2.1 um, z_6: 3.2 um, z_7: 8.8 um, z_8: 5.1 um, z_9: 10.4 um, z_10: 1.6 um, z_11: 6.9 um}
    assume: [eleven-heights, from-a-datum]
    expect: {R_a: 2.840 um, R_q: 3.192 um}
  - givens: {z_1: 3 um, z_2: -2 um, z_3: 4.5 um, z_4: -5.5 um, z_5: 1 um, z_6: -1.5 um, z_7: 2.5 um, z_8: -2 um, z_9: 6 um, z_10: -4 um, z_11: 0.5 um, z_12: -2.5 um}
    assume: [twelve-heights, from-the-mean-line]
    expect: {R_a: 2.917 um, R_q: 3.360 um}
  - givens: {l: 0.8 mm, M_h: 100, M_v: 5000, A_1: 480 mm^2, A_2: 470 mm^2}
    expect: {L: 80.00 mm, R_a: 2.375 um}
  - givens: {z_p: 11.3 um, z_v: 2.1 um}
    expect: {R_t: 9.200 um}
