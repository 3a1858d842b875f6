package org.anserlin.internal.feed.printed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** Finds a dimension of the copper. */
final class Search {
    private static final double GOOD_REFLECTION = Waves.dbToAmplitude(-38);
    private static final int WIDENING_STEPS = 40;
    private static final double SHORTEST_NECK_MM = 0.4;
    private static final double LONGEST_NECK_MM = 5;

    private Search() {}

    /** Where a cost with one dip is least, to a hundredth of a millimetre. */
    static double least(DoubleUnaryOperator cost, double lowMm, double highMm) {
        UnivariatePointValuePair best = new BrentOptimizer(1e-9, 1e-3)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(lowMm, highMm));
        return Decimals.round(best.getPoint(), 2);
    }

    /**
     * A matching network of one wide piece and one neck, made from that piece's width and the neck's length. The piece
     * is no wider than it need be, since the less there is to cancel, the less the match depends on the model.
     */
    static <T> T match(double leastWidthMm, BiFunction<Double, Double, T> make, ToDoubleFunction<T> reflection) {
        List<T> tried = new ArrayList<>();
        for (int step = 0; step <= WIDENING_STEPS; step++) {
            double widthMm = Decimals.round(leastWidthMm * (1 + 0.05 * step), 2);
            double neckMm = least(
                    length -> reflection.applyAsDouble(make.apply(widthMm, length)), SHORTEST_NECK_MM, LONGEST_NECK_MM);
            T network = make.apply(widthMm, neckMm);
            if (reflection.applyAsDouble(network) < GOOD_REFLECTION) {
                return network;
            }
            tried.add(network);
        }
        return tried.stream().min(Comparator.comparingDouble(reflection)).orElseThrow();
    }
}
