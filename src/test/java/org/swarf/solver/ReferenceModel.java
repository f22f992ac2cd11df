package org.swarf.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.swarf.problem.UnitSystem;

/**
 * The two fixed models written out forwards in plain Java, with no part of the solver or the bank. It supplies true values,
 * and tells from their derivatives which quantities fix which.
 */
public enum ReferenceModel {
    CUTTING("orthogonal-cutting", List.of(), new double[][] {
        {0.1, 0.5}, {1, 6}, {50, 300}, {-10, 25}, {20, 250}, {200, 800}, {25, 45}, {14, 34}
    }),
    MERCHANT("orthogonal-cutting", List.of("merchant"), new double[][] {
        {0.1, 0.5}, {1, 6}, {50, 300}, {-10, 25}, {20, 250}, {200, 800}, {25, 45}
    }),
    LEE_SHAFFER("orthogonal-cutting", List.of("lee-shaffer"), new double[][] {
        {0.1, 0.5}, {1, 6}, {50, 300}, {0, 20}, {20, 250}, {200, 800}, {22, 35}
    }),
    TURNING("turning", List.of(), new double[][] {
        {20, 200}, {50, 500}, {1, 10}, {20, 300}, {0.05, 0.6}, {0.1, 0.5}, {5, 120}, {200, 5000}
    });

    public final String id;
    private final List<String> assume;
    private final double[][] ranges;

    /** Some true values, with an unknown that they fix or leave open. */
    public record Draw(Exercise exercise, double expected) {}

    ReferenceModel(String id, List<String> assume, double[][] ranges) {
        this.id = id;
        this.assume = assume;
        this.ranges = ranges;
    }

    /** Draws from one known up to two more than the model has degrees of freedom. They have nine figures, as in a careful test. */
    public Draw draw(Random random, boolean solvable) {
        while (true) {
            double[] base = Stream.of(ranges)
                    .mapToDouble(range -> range[0] + random.nextDouble() * (range[1] - range[0]))
                    .toArray();
            Map<String, Double> values = forwards(base);
            List<String> names = new ArrayList<>(values.keySet());
            Collections.shuffle(names, random);
            List<String> known = names.subList(1, 2 + random.nextInt(ranges.length + 2));
            if ((rank(base, known) == rank(base, names.subList(0, known.size() + 1))) == solvable) {
                Map<String, String> givens = new LinkedHashMap<>();
                known.forEach(
                        name -> givens.put(name, new BigDecimal(values.get(name), new MathContext(9)).toPlainString()));
                return new Draw(
                        new Exercise(givens, names.subList(0, 1), assume, UnitSystem.SI), values.get(names.get(0)));
            }
        }
    }

    private int rank(double[] base, List<String> names) {
        double[][] slopes = new double[names.size()][base.length];
        for (int j = 0; j < base.length; j++) {
            double[] up = base.clone();
            double[] down = base.clone();
            up[j] += 1e-5 * (ranges[j][1] - ranges[j][0]);
            down[j] -= 1e-5 * (ranges[j][1] - ranges[j][0]);
            Map<String, Double> above = forwards(up);
            Map<String, Double> below = forwards(down);
            for (int i = 0; i < names.size(); i++) {
                slopes[i][j] = above.get(names.get(i)) - below.get(names.get(i));
            }
        }
        for (double[] row : slopes) {
            double length = Math.sqrt(Arrays.stream(row).map(x -> x * x).sum());
            Arrays.setAll(row, j -> row[j] / length);
        }
        return (int)
                Arrays.stream(new SingularValueDecomposition(MatrixUtils.createRealMatrix(slopes)).getSingularValues())
                        .filter(x -> x > 1e-6)
                        .count();
    }

    private Map<String, Double> forwards(double[] x) {
        return switch (this) {
            case CUTTING -> cutting(x, x[7]);
            case MERCHANT -> cutting(x, 45 + x[3] / 2 - x[6] / 2);
            case LEE_SHAFFER -> cutting(x, 45 + x[3] - x[6]);
            case TURNING -> {
                double rpm = 1000 * x[3] / (Math.PI * x[0]);
                yield named(
                        "D L A V f n T F_c N f_m T_m C P_c M",
                        x[0],
                        x[1],
                        x[2],
                        x[3],
                        x[4],
                        x[5],
                        x[6],
                        x[7],
                        rpm,
                        x[4] * rpm,
                        (x[1] + x[2]) / (x[4] * rpm),
                        x[3] * Math.pow(x[6], x[5]),
                        x[7] * x[3] / 60_000,
                        x[7] * x[0] / 2000);
            }
        };
    }

    private static Map<String, Double> cutting(double[] x, double shearAngle) {
        double alpha = Math.toRadians(x[3]);
        double beta = Math.toRadians(x[6]);
        double phi = Math.toRadians(shearAngle);
        double r = Math.sin(phi) / Math.cos(phi - alpha);
        double area = x[0] * x[1] / Math.sin(phi);
        double resultant = x[5] * area / Math.cos(phi + beta - alpha);
        double cutting = resultant * Math.cos(beta - alpha);
        double pressing = resultant * Math.sin(phi + beta - alpha);
        double sliding = x[4] * Math.cos(alpha) / Math.cos(phi - alpha);
        return named(
                "t b l alpha V tau beta phi r k t_c l_c mu gamma A_s R F_c F_t F N F_s F_n sigma V_c V_s P_c P_s P_f u MRR",
                x[0],
                x[1],
                x[2],
                x[3],
                x[4],
                x[5],
                x[6],
                shearAngle,
                r,
                1 / r,
                x[0] / r,
                x[2] * r,
                Math.tan(beta),
                1 / Math.tan(phi) + Math.tan(phi - alpha),
                area,
                resultant,
                cutting,
                resultant * Math.sin(beta - alpha),
                resultant * Math.sin(beta),
                resultant * Math.cos(beta),
                x[5] * area,
                pressing,
                pressing / area,
                r * x[4],
                sliding,
                cutting * x[4] / 60_000,
                x[5] * area * sliding / 60_000,
                resultant * Math.sin(beta) * r * x[4] / 60_000,
                cutting / (1000 * x[0] * x[1]),
                1000 * x[0] * x[1] * x[4]);
    }

    private static Map<String, Double> named(String names, double... values) {
        Map<String, Double> named = new LinkedHashMap<>();
        Stream.of(names.split(" ")).forEach(name -> named.put(name, values[named.size()]));
        return named;
    }
}
