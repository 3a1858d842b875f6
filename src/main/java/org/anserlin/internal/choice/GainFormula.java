package org.anserlin.internal.choice;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;

/**
 * A layout's gain across the band in microseconds: the chain formula, with the phase that each link gains off the design
 * frequency, and the directivity of the grid. It leaves out the plane's edges and all coupling but that of radiated power.
 */
final class GainFormula {
    private static final double LINK_LOSS_DB = 0.17;

    /** Of each halving of the power, with the lines that lead on from it. */
    private static final double SPLIT_LOSS_DB = 0.12;

    private static final int LEVELS_TRIED = 24;

    /** Of |S21| in dB, from one level to the next. */
    private static final double LEVEL_STEP = 0.88;

    private final Spec spec;
    private final Performance strongest;
    private final List<Performance> acrossBand;
    private final Performance middle;
    private final Map<List<Integer>, double[]> plans = new HashMap<>();
    private final Map<Double, Double> mutualPowers = new HashMap<>();

    /** {@code acrossBand} is the strongest element at the request's judged frequencies, on any one mesh. */
    GainFormula(Spec spec, Performance strongest, List<Performance> acrossBand) {
        this.spec = spec;
        this.strongest = strongest;
        this.acrossBand = acrossBand;
        middle = acrossBand.get(spec.judgedFrequenciesHz().indexOf(spec.frequencyHz()));
    }

    /** In the wanted direction, at the request's judged frequencies. */
    DoubleSummaryStatistics gainsDbic(Layout layout) {
        return IntStream.range(0, acrossBand.size())
                .mapToDouble(i -> gainDbic(layout, i))
                .summaryStatistics();
    }

    private double gainDbic(Layout layout, int frequency) {
        Performance element = acrossBand.get(frequency);
        double scale = spec.judgedFrequenciesHz().get(frequency) / spec.frequencyHz();
        // A link and its element lag by two whole turns, at every spacing that is tried.
        double linkDeg = 720 + strongest.s21Deg();
        double lagDeg = linkDeg * (scale - 1) - Waves.wrapDeg(element.s21Deg() - middle.s21Deg());
        double strength = element.s21Db() / middle.s21Db();
        List<Integer> lengths = layout.chainLengths();
        double[] plan = plans.computeIfAbsent(
                List.of(Collections.max(lengths), Math.min(2, layout.plannedKinds())), this::plan);
        Complex field = Complex.ZERO;
        for (int length : new TreeSet<>(lengths)) {
            field = field.add(field(plan, length, strength, lagDeg).multiply(Collections.frequency(lengths, length)));
        }
        int outputs = layout.outputs(spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED);
        double sinesSquared = sines().dot(sines());
        return Waves.levelDb(field)
                + element.gainDbic()
                - Waves.powerToDb(1 - Waves.dbToPower(element.s21Db()))
                + Waves.powerToDb(Math.pow(1 - sinesSquared, 1.5) / outputs / crowding(layout, scale))
                - SPLIT_LOSS_DB * Math.log(outputs) / Math.log(2);
    }

    /** The |S21| in dB along a chain of this length and so many kinds that gives the most gain. The last are the strongest. */
    private double[] plan(List<Integer> lengthAndKinds) {
        int length = lengthAndKinds.get(0);
        return IntStream.rangeClosed(lengthAndKinds.get(1) == 1 ? length : 1, length)
                .boxed()
                .flatMap(weaker -> IntStream.range(0, LEVELS_TRIED)
                        .mapToObj(level -> IntStream.range(0, length)
                                .mapToDouble(i -> strongest.s21Db() * (i < weaker ? Math.pow(LEVEL_STEP, level) : 1))
                                .toArray()))
                .max(Comparator.comparingDouble(
                        plan -> field(plan, length, 1, 0).norm()))
                .orElseThrow();
    }

    /** The sum of what the last elements of a plan radiate, for a unit wave into the first of them. */
    private static Complex field(double[] s21Db, int length, double strength, double lagDeg) {
        Complex sum = Complex.ZERO;
        double arriving = 1;
        for (int i = 0; i < length; i++) {
            double passed = Waves.dbToPower(strength * s21Db[s21Db.length - length + i]);
            sum = sum.add(Waves.phasor(Math.sqrt(arriving * (1 - passed)), -i * lagDeg));
            arriving *= passed * Waves.dbToPower(-LINK_LOSS_DB);
        }
        return sum;
    }

    /** The power that the grid radiates when evenly fed, over the sum of what its elements would alone. */
    private double crowding(Layout layout, double scale) {
        double sum = 0;
        for (int x = 0; x < layout.columns(); x++) {
            for (int y = 0; y < layout.rows(); y++) {
                Vec2 apart = new Vec2(x * layout.columnSpacing(), y * layout.spacing()).times(2 * Math.PI * scale);
                sum += (x == 0 ? 1 : 2)
                        * (layout.columns() - x)
                        * (y == 0 ? 1 : 2)
                        * (layout.rows() - y)
                        * Math.cos(apart.x() * sines().x())
                        * Math.cos(apart.y() * sines().y())
                        * mutualPowers.computeIfAbsent(apart.length(), GainFormula::mutualPower);
            }
        }
        return sum / layout.elements();
    }

    /** Of two elements so many radians apart whose power patterns are cos³θ, by Sonine's first finite integral. */
    private static double mutualPower(double apartRad) {
        return apartRad == 0 ? 1 : 8 * BesselJ.value(2, apartRad) / (apartRad * apartRad);
    }

    private Vec2 sines() {
        return new Vec2(
                Math.sin(Math.toRadians(spec.array().steerXDeg())),
                Math.sin(Math.toRadians(spec.array().steerDeg())));
    }
}
