package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** The lobes of a pencil beam over the whole half space in front, found on a grid of sines that is centred on its peak. */
final class LobeMap {
    /** A lobe's top then lies within 1.3 dB of a sample. */
    private static final int SAMPLES_PER_LOBE = 4;
    /** Even the broadest pattern is sampled as finely as this. */
    private static final double LONGEST_STEP = 0.1;
    /** Tops whose samples are this close to the highest are climbed. */
    private static final double RIVAL_DB = 1.5;

    private static final int HALVINGS = 4;

    private final ToDoubleFunction<Vec2> levelDb;
    private final Vec2 peak;
    private final Vec2 step;

    private record Top(Vec2 sines, double levelDb) {}

    /** {@code lobeWidths} are the wavelength over the array's size, along x and y. */
    LobeMap(ToDoubleFunction<Vec2> levelDb, Vec2 peak, Vec2 lobeWidths) {
        this.levelDb = levelDb;
        this.peak = peak;
        step = new Vec2(
                Math.min(LONGEST_STEP, lobeWidths.x() / SAMPLES_PER_LOBE),
                Math.min(LONGEST_STEP, lobeWidths.y() / SAMPLES_PER_LOBE));
    }

    /** The highest lobe but the beam, relative to it; null if there is none. A level that rises to the horizon is a lobe. */
    @Nullable
    Double sidelobeDb() {
        return sidelobeDb(sines -> true);
    }

    /** Among the lobes whose tops lie outside a beam that has several. */
    @Nullable
    Double sidelobeDb(Predicate<Vec2> outsideBeam) {
        int left = (int) Math.ceil((1 + peak.x()) / step.x()) + 1;
        int down = (int) Math.ceil((1 + peak.y()) / step.y()) + 1;
        double[][] levels = IntStream.rangeClosed(-left, (int) Math.ceil((1 - peak.x()) / step.x()) + 1)
                .parallel()
                .mapToObj(i -> IntStream.rangeClosed(-down, (int) Math.ceil((1 - peak.y()) / step.y()) + 1)
                        .mapToDouble(j -> levelAt(moved(peak, i, j, 1)))
                        .toArray())
                .toArray(double[][]::new);
        List<Top> tops = new ArrayList<>();
        for (int i = 1; i < levels.length - 1; i++) {
            for (int j = 1; j < levels[i].length - 1; j++) {
                if (Math.max(Math.abs(i - left), Math.abs(j - down)) > 1 && isTop(levels, i, j)) {
                    tops.add(new Top(moved(peak, i - left, j - down, 1), levels[i][j]));
                }
            }
        }
        tops.removeIf(top -> !outsideBeam.test(top.sines));
        double leastDb = tops.stream().mapToDouble(Top::levelDb).max().orElse(0) - RIVAL_DB;
        return tops.stream()
                .filter(top -> top.levelDb >= leastDb)
                .map(top -> climbed(top).levelDb - levels[left][down])
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static boolean isTop(double[][] levels, int i, int j) {
        return Double.isFinite(levels[i][j])
                && IntStream.range(0, 9).allMatch(at -> levels[i + at / 3 - 1][j + at % 3 - 1] <= levels[i][j]);
    }

    private Top climbed(Top start) {
        Top best = start;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            Vec2 from = best.sines;
            for (int at = 0; at < 9; at++) {
                Vec2 sines = moved(from, at / 3 - 1, at % 3 - 1, Math.scalb(1.0, -halving));
                double there = levelAt(sines);
                best = there > best.levelDb ? new Top(sines, there) : best;
            }
        }
        return best;
    }

    private Vec2 moved(Vec2 from, int alongX, int alongY, double share) {
        return from.plus(new Vec2(alongX * step.x(), alongY * step.y()).times(share));
    }

    private double levelAt(Vec2 sines) {
        return sines.length() <= 1 ? levelDb.applyAsDouble(sines) : Double.NEGATIVE_INFINITY;
    }
}
