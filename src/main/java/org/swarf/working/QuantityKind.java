package org.swarf.working;

import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/**
 * A dimension whose powers need not be whole, as those of {@code V T^n} are not.
 *
 * @param signature the sum of the powers of the base quantities, each times the root of its own prime. It is NaN after
 *     unlike quantities have been added
 * @param angle the power of angle, which is kept apart because an angle in radians may stand for a plain number
 */
record QuantityKind(double signature, double angle) {
    static final QuantityKind PLAIN = new QuantityKind(0, 0);
    static final QuantityKind ANGLE = new QuantityKind(0, 1);
    static final QuantityKind UNSOUND = new QuantityKind(Double.NaN, 0);
    /** What a calculator shows, whatever its unit. It matches only itself. */
    static final QuantityKind NUMBER = new QuantityKind(Math.PI * 1000, 0);

    private static final double MARGIN = 1e-9;

    static QuantityKind of(Unit unit) {
        Dimension of = unit.dimension();
        return new QuantityKind(
                of.length() * Math.sqrt(2)
                        + of.mass() * Math.sqrt(3)
                        + of.time() * Math.sqrt(5)
                        + of.temperature() * Math.sqrt(7)
                        + of.current() * Math.sqrt(11)
                        + of.amount() * Math.sqrt(13)
                        + of.luminosity() * Math.sqrt(17)
                        + of.money() * (Math.sqrt(19) + of.currency().name().hashCode() % 1000 * Math.sqrt(23)),
                of.angle());
    }

    boolean isSound() {
        return !Double.isNaN(signature);
    }

    boolean matches(QuantityKind other) {
        return Math.abs(signature - other.signature) < MARGIN && Math.abs(angle - other.angle) < MARGIN;
    }

    QuantityKind times(QuantityKind other) {
        return new QuantityKind(signature + other.signature, angle + other.angle);
    }

    QuantityKind pow(double exponent) {
        return new QuantityKind(signature * exponent, angle * exponent);
    }

    QuantityKind withoutAngle() {
        return new QuantityKind(signature, 0);
    }
}
