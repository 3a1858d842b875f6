package org.anserlin.internal.numerics;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Least squares where each true evaluation is costly: minimise a cheap local model near the best point so far, check
 * the step against the truth, and trust the model further or less far according to how well it did.
 *
 * @param damping the first cost of moving one unit of a variable, in units of the residuals
 * @param smallGain stop when a step promises less than this share of the cost, plus the same amount absolutely
 */
public record TrustRegion(double damping, double smallGain, int mostEvaluations) {

    /** No variable moves further in one step. */
    private static final double LONGEST_STEP = 0.35;

    /** The truth at one point. */
    public interface Trial {
        double[] residuals();

        /** Cheap residuals, equal to the true ones at this point and close to them nearby. */
        UnaryOperator<double[]> localModel();
    }

    /** Returns the best point evaluated, so never one that is worse than the start. */
    public <T extends Trial> T minimise(double[] start, Function<double[], T> evaluate) {
        double[] x = start;
        T best = evaluate.apply(x);
        if (x.length == 0) {
            return best;
        }
        double cost = LeastSquares.sumOfSquares(best.residuals());
        UnaryOperator<double[]> model = best.localModel();
        double caution = damping;
        for (int evaluations = 1; evaluations < mostEvaluations; evaluations++) {
            double[] next = step(model, x, caution);
            double promised = cost - LeastSquares.sumOfSquares(model.apply(next));
            if (promised < smallGain * (1 + cost)) {
                break;
            }
            T trial = evaluate.apply(next);
            double gained = cost - LeastSquares.sumOfSquares(trial.residuals());
            caution *= gained > 0.7 * promised ? 0.5 : gained > 0.25 * promised ? 1 : 2.5;
            if (gained > 0) {
                x = next;
                best = trial;
                cost -= gained;
                model = best.localModel();
            }
        }
        return best;
    }

    private static double[] step(UnaryOperator<double[]> model, double[] from, double caution) {
        for (double damping = caution; ; damping *= 2) {
            double[] next = LeastSquares.minimiseNear(model, from, damping);
            if (IntStream.range(0, from.length).noneMatch(i -> Math.abs(next[i] - from[i]) > LONGEST_STEP)) {
                return next;
            }
        }
    }
}
