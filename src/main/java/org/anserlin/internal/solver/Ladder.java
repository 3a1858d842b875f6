package org.anserlin.internal.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lumped parts between a port and its gap: an inductor in series, a capacitor to ground, and so on to a last inductor.
 * Values may be negative, where they take away what the mesh has too much of.
 *
 * <p>Each inductor carries one loop current. Loop 0 is the port's, and the last is the gap's.
 *
 * @param inductancesH from the port on; one more than the capacitances
 * @param stepUp the ratio of impedances of an ideal transformer before the gap; 1 if there is no capacitor
 */
public record Ladder(
        List<Double> inductancesH,
        List<Double> capacitancesF,
        double stepUp,
        @Nullable Leak leak) {
    public static final Ladder NONE = new Ladder(List.of(0.0), List.of());

    /**
     * Flux of one loop that reaches the mesh, which must be a flat sheet on one tube.
     *
     * @param loop any but the gap's
     * @param henries the mutual inductance with the gap's edge that faces −y. It falls as the cosine round the tube
     */
    public record Leak(int loop, double henries) {}

    public Ladder(List<Double> inductancesH, List<Double> capacitancesF) {
        this(inductancesH, capacitancesF, 1, null);
    }

    int gapLoop() {
        return capacitancesF.size();
    }

    /** Between two loops, or of one. */
    double reactanceOhm(int loop, int other, double frequencyHz) {
        double omega = 2 * Math.PI * frequencyHz;
        if (loop != other) {
            return Math.abs(loop - other) == 1
                    ? turns(loop) * turns(other) * elastance(Math.min(loop, other)) / omega
                    : 0;
        }
        return turns(loop)
                * turns(loop)
                * (omega * inductancesH.get(loop) - (elastance(loop - 1) + elastance(loop)) / omega);
    }

    private double turns(int loop) {
        return loop == gapLoop() ? Math.sqrt(stepUp) : 1;
    }

    private double elastance(int capacitor) {
        return capacitor < 0 || capacitor == gapLoop() ? 0 : 1 / capacitancesF.get(capacitor);
    }
}
