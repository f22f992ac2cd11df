package org.swarf.scan;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.swarf.drawing.Point;

/** A change of perspective, which takes (x, y) to ((ax + by + c) / w, (dx + ey + f) / w) with w = gx + hy + 1. */
record Homography(double a, double b, double c, double d, double e, double f, double g, double h) {
    static Homography scaling(double across, double down) {
        return new Homography(across, 0, 0, 0, down, 0, 0, 0);
    }

    /**
     * Fits pairs of points by least squares.
     *
     * @param perspective false for an affine map, which keeps parallel lines parallel and needs only three points
     */
    static Homography fit(List<Point> from, List<Point> to, boolean perspective) {
        int unknowns = perspective ? 8 : 6;
        double[][] rows = new double[2 * from.size()][];
        double[] sides = new double[rows.length];
        for (int i = 0; i < from.size(); i++) {
            double x = from.get(i).x();
            double y = from.get(i).y();
            double u = to.get(i).x();
            double v = to.get(i).y();
            rows[2 * i] = Arrays.copyOf(new double[] {x, y, 1, 0, 0, 0, -x * u, -y * u}, unknowns);
            rows[2 * i + 1] = Arrays.copyOf(new double[] {0, 0, 0, x, y, 1, -x * v, -y * v}, unknowns);
            sides[2 * i] = u;
            sides[2 * i + 1] = v;
        }
        RealVector solved = new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false))
                .getSolver()
                .solve(new ArrayRealVector(sides, false));
        double[] k = Arrays.copyOf(solved.toArray(), 8);
        return new Homography(k[0], k[1], k[2], k[3], k[4], k[5], k[6], k[7]);
    }

    Point map(double x, double y) {
        double w = g * x + h * y + 1;
        return new Point((a * x + b * y + c) / w, (d * x + e * y + f) / w);
    }

    /** The factor by which areas grow near a point. It is negative if the map mirrors. */
    double areaScale(Point at) {
        double w = g * at.x() + h * at.y() + 1;
        return (a * (e - f * h) - b * (d - f * g) + c * (d * h - e * g)) / (w * w * w);
    }
}
