package org.anserlin.internal.element.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.solver.Ladder;
import org.anserlin.internal.units.Decimals;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.util.MathArrays;

/**
 * A foot as a ladder of inductors and capacitors, from its static fields. Those are solved for a few clearances, once
 * for each foot, and interpolated in the logarithm of the clearance, in which they are nearly linear.
 */
public final class FootCircuit {
    /** The feed's share is found under a lid this many pad diameters high; the round parts' at the true height. */
    private static final double USUAL_LID = 1.25;

    private static final Map<Foot, List<PolynomialFunctionLagrangeForm>> FEEDS = new ConcurrentHashMap<>();
    private static final Map<Post, List<PolynomialFunctionLagrangeForm>> ROUND_PARTS = new ConcurrentHashMap<>();

    private record Post(Foot foot, double diameterMm, double heightMm) {}

    private final double[] values;
    private final double diameterMm;

    public FootCircuit(Foot foot, double clearanceMm, double diameterMm, double heightMm) {
        this.diameterMm = diameterMm;
        double at = Math.log(clearanceMm);
        // Rounded, so that the slope with permittivity needs only the round parts again. The feed's field is coplanar,
        // and so lies half in the laminate.
        double solvedFor = Decimals.round(foot.permittivity(), 2);
        values = FEEDS.computeIfAbsent(foot.withPermittivity(solvedFor), FootCircuit::feedTable).stream()
                .mapToDouble(curve -> curve.value(at))
                .toArray();
        for (int section = 0; section < FootField.SECTIONS; section++) {
            values[section] *= (foot.permittivity() + 1) / (solvedFor + 1);
        }
        values[0] += ROUND_PARTS
                .computeIfAbsent(
                        new Post(foot, diameterMm, heightMm),
                        key -> table(
                                4, gap -> new double[] {new FootField(foot, gap, diameterMm, heightMm).roundPartsPf()}))
                .get(0)
                .value(at);
    }

    /** The grid's error hardly depends on the clearance, so it is extrapolated away at one and taken from all. */
    private static List<PolynomialFunctionLagrangeForm> feedTable(Foot foot) {
        DoubleFunction<FootField> field =
                gap -> new FootField(foot, gap, foot.standoff().diameterMm(), USUAL_LID * foot.padMm());
        FootField middle = field.apply(Math.sqrt(Foot.LEAST_CLEARANCE_MM * Foot.GREATEST_CLEARANCE_MM));
        double[] error = MathArrays.scale(
                2, MathArrays.ebeSubtract(middle.withFeed(FootField.COARSE), middle.withFeed(FootField.FINE)));
        return table(3, gap -> MathArrays.ebeSubtract(field.apply(gap).withFeed(FootField.COARSE), error));
    }

    /** At Chebyshev's places between the least and greatest clearance. */
    private static List<PolynomialFunctionLagrangeForm> table(int count, DoubleFunction<double[]> solve) {
        double low = Math.log(Foot.LEAST_CLEARANCE_MM);
        double high = Math.log(Foot.GREATEST_CLEARANCE_MM);
        double[] logs = IntStream.range(0, count)
                .mapToDouble(i -> (low + high) / 2 - (high - low) / 2 * Math.cos(Math.PI * (i + 0.5) / count))
                .toArray();
        List<double[]> rows = Arrays.stream(logs).map(Math::exp).mapToObj(solve).toList();
        return IntStream.range(0, rows.get(0).length)
                .mapToObj(column -> new PolynomialFunctionLagrangeForm(
                        logs, rows.stream().mapToDouble(row -> row[column]).toArray()))
                .toList();
    }

    public double capacitancePf() {
        return Arrays.stream(values, 0, FootField.SECTIONS).sum();
    }

    public double inductanceNh() {
        return Arrays.stream(values, FootField.SECTIONS, 2 * FootField.SECTIONS).sum();
    }

    /**
     * The current arrives from one side, so its flux leaks up through the opening and down again, as that of a small
     * upright loop would. This is the loop's area; it lies toward the feed.
     */
    public double loopAreaMm2() {
        return values[2 * FootField.SECTIONS];
    }

    /** From the reference plane to a mesh's gap, less the capacitance that the mesh has across that. */
    public Ladder ladder(double gapPf, double stepUp) {
        List<Double> henries = new ArrayList<>();
        List<Double> farads = new ArrayList<>();
        for (int section = FootField.SECTIONS - 1; section >= 0; section--) {
            henries.add(1e-9 * values[FootField.SECTIONS + section]);
            farads.add(1e-12 * (values[section] - (section == 0 ? gapPf : 0)));
        }
        henries.add(0.0);
        // Round a tube in a field H flows 2H·cos φ per unit of its rim, and the loop must link µ₀·H times its area.
        double leakH =
                Math.sqrt(stepUp) * 1e-9 * MagneticField.VACUUM_NH_PER_MM * loopAreaMm2() / (Math.PI * diameterMm);
        return new Ladder(
                List.copyOf(henries),
                List.copyOf(farads),
                stepUp,
                new Ladder.Leak(FootField.SECTIONS - 1 - FootField.LEAKING, leakH));
    }
}
