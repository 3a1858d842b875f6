package org.anserlin.internal.numerics;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Least squares where each true evaluation is costly: minimise a cheap local model near the best point so far, check
 * the step against the truth, and trust the model further or less far according to how well it did.
 *
 * @param damping the least cost of moving one unit of a variable, in units of the residuals
 * @param firstReach how far any variable may move in the first step
 * @param smallShare stop when a step promises less than this share of the cost, plus {@code smallGain}
 */
public record TrustRegion(double damping, double firstReach, double smallShare, double smallGain, int mostEvaluations) {
    private static final double FURTHEST_REACH = 0.4;

    /** The truth at one point. */
    public interface Trial {
        double[] residuals();

        LocalModel localModel();
    }

    /** Cheap residuals, equal to the true ones at a trial's point and close to them nearby. */
    @FunctionalInterface
    public interface LocalModel extends UnaryOperator<double[]> {
        /** The model, made more exact near a point that the search means to try, where it has a cheap way to be. */
        default UnaryOperator<double[]> sharpenedAt(double[] target) {
            return this;
        }
    }

    private static final class Step {
        final double[] to;
        final double damping;

        Step(double[] to, double damping) {
            this.to = to;
            this.damping = damping;
        }
    }

    /** Returns the best point evaluated, so never one that is worse than the start. */
    public <T extends Trial> T minimise(double[] start, Function<double[], T> evaluate) {
        return minimise(start, evaluate, trial -> false);
    }

    /** The same, but it ends at the first step whose result is {@code goodEnough}. */
    public <T extends Trial> T minimise(double[] start, Function<double[], T> evaluate, Predicate<T> goodEnough) {
        double[] x = start;
        T best = evaluate.apply(x);
        double cost = LeastSquares.sumOfSquares(best.residuals());
        LocalModel model = null;
        double reach = firstReach;
        for (int evaluations = 1; evaluations < mostEvaluations && x.length > 0; evaluations++) {
            model = model == null ? best.localModel() : model;
            Step plain = step(model, x, new Step(x, damping), reach);
            UnaryOperator<double[]> sharper = model.sharpenedAt(plain.to);
            double[] next = step(sharper, x, plain, reach).to;
            double promised = cost - LeastSquares.sumOfSquares(sharper.apply(next));
            double small = smallShare * cost + smallGain;
            if (promised < small) {
                break;
            }
            T trial = evaluate.apply(next);
            double gained = cost - LeastSquares.sumOfSquares(trial.residuals());
            reach = gained > 0.7 * promised
                    ? Math.min(FURTHEST_REACH, 1.5 * reach)
                    : LeastSquares.largestChange(x, next) * (gained > 0.25 * promised ? 0.8 : 0.4);
            if (gained > 0) {
                x = next;
                best = trial;
                cost -= gained;
                model = null;
                // A whole step that gains so little leaves less than a small gain for the next.
                if ((plain.damping == damping && promised < 2 * small) || goodEnough.test(best)) {
                    break;
                }
            }
        }
        return best;
    }

    /** Raises the damping until the step is within reach. Each try starts from the last, and so converges quickly. */
    private static Step step(UnaryOperator<double[]> model, double[] from, Step guess, double reach) {
        double[] next = guess.to;
        for (double caution = guess.damping;
                ;
                caution *= Math.max(1.4, Math.min(3, LeastSquares.largestChange(from, next) / reach))) {
            next = LeastSquares.minimiseNear(model, from, caution, next);
            // Written so that a step that is not a number also ends the loop.
            if (!(LeastSquares.largestChange(from, next) > reach)) {
                return new Step(next, caution);
            }
        }
    }
}
