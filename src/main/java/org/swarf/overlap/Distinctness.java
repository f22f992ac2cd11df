package org.swarf.overlap;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swarf.formula.Expr;
import org.swarf.formula.Operator;
import org.swarf.quantity.Dimension;
import org.swarf.quantity.Unit;

/** How much the shape of an equation tells about its subject. Where it tells little, the names of its quantities must. */
enum Distinctness {
    /**
     * A sum, ratio or proportion of like things, or a speed as a length in a time. The same arithmetic serves every
     * subject, so it is the same law only if its quantities are called alike.
     */
    BARE,

    /** One product of up to three unlike things, such as a force and a speed. Many longer laws can be regrouped into it. */
    SHORT,

    DISTINCT;

    private static final int SHORT_PRODUCT = 3;
    private static final int FULL_TURN = 360;
    private static final Set<Dimension> OF_MOTION = Stream.of("m", "s", "1/s", "m/s")
            .map(unit -> Unit.parse(unit).dimension())
            .collect(Collectors.toUnmodifiableSet());

    static Distinctness of(WrittenLaw law) {
        List<Expr> nodes = law.nodes();
        List<LawQuantity> quantities =
                law.slots().stream().map(law.quantities()::get).toList();
        boolean product = nodes.stream().allMatch(Distinctness::fitsProduct);
        boolean oneKind = quantities.stream()
                        .filter(quantity -> !quantity.isPlainNumber())
                        .map(LawQuantity::dimension)
                        .distinct()
                        .count()
                <= 1;
        boolean arithmetic = nodes.stream().noneMatch(node -> node instanceof Expr.Call || isTelling(node));
        boolean definesSpeed = quantities.size() == SHORT_PRODUCT
                && quantities.stream().allMatch(quantity -> OF_MOTION.contains(quantity.dimension()))
                && nodes.stream().noneMatch(Expr.Pi.class::isInstance);
        if (arithmetic
                && (product
                        ? oneKind || definesSpeed
                        : oneKind && nodes.stream().allMatch(Distinctness::fitsSum))) {
            return BARE;
        }
        return quantities.size() < SHORT_PRODUCT || (product && quantities.size() == SHORT_PRODUCT) ? SHORT : DISTINCT;
    }

    /** Whether the node is a constant that belongs to one law, as 2.25 does to the depth of a gear tooth. */
    private static boolean isTelling(Expr node) {
        return node instanceof Expr.Constant constant
                && constant.value() != 0
                && !(constant.unit().dimension().equals(Dimension.ANGLE) && constant.value() == FULL_TURN)
                && !(constant.unit().equals(Unit.ONE) && (constant.value() == 1 || constant.value() == 2));
    }

    private static boolean fitsProduct(Expr node) {
        return !(node instanceof Expr.Binary binary)
                || binary.operator() == Operator.TIMES
                || binary.operator() == Operator.OVER;
    }

    private static boolean fitsSum(Expr node) {
        return !(node instanceof Expr.Binary binary)
                || switch (binary.operator()) {
                    case PLUS, MINUS, MIN, MAX -> true;
                    case TIMES -> isNumber(binary.left()) || isNumber(binary.right());
                    case OVER -> isNumber(binary.right());
                    case POWER -> false;
                };
    }

    private static boolean isNumber(Expr expr) {
        return expr.all(Expr.Name.class).isEmpty();
    }
}
