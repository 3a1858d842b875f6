package org.anserlin.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Direction;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.solver.FarField;
import org.anserlin.internal.solver.GroundedField;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The wanted beam of a far field, seen in two cuts through its peak. A line's beam is a fan, whose peak and sidelobes are
 * taken in the yz plane. A panel's are sought over the whole half space in front.
 */
final class Beam {
    /** Weaker fields are numerical noise, and would only lengthen a plot's axis. */
    private static final double FLOOR_DBIC = -60;

    private static final double STEP_ACROSS_LINE_DEG = 1;
    private static final Direction BACK = new Direction(180, 0);

    final GroundedField field;

    private final FedArray array;
    private final double stepDeg;
    private final List<FarField> along;
    private final List<FarField> across;
    private final Lobes lobes;
    private final Lobes lobesAcross;
    private final Spec spec;
    private final double stepAcrossDeg;
    private final boolean pencil;

    /** The beam is the lobe that holds the direction with these sines. */
    Beam(Spec spec, GroundedField field, FedArray array, Vec2 near) {
        this.spec = spec;
        this.field = field;
        this.array = array;
        ArraySpec layout = spec.array();
        pencil = layout.columns() > 1;
        stepDeg = stepDeg(layout.rows() * layout.spacingMm());
        stepAcrossDeg = pencil ? stepDeg(layout.columns() * layout.columnSpacingMm()) : STEP_ACROSS_LINE_DEG;
        double sineX = pencil
                ? Math.sin(Math.toRadians(
                        peakDeg(lobes(sampleAcross(near), stepAcrossDeg, near.x(), false), stepAcrossDeg)))
                : 0;
        along = pencil ? sampleAlong(new Vec2(sineX, near.y())) : sample(stepDeg, Direction::inYz);
        lobes = lobes(along, stepDeg, near.y(), true);
        across = sampleAcross(new Vec2(sineX, Math.sin(Math.toRadians(pointingDeg()))));
        lobesAcross = lobes(across, stepAcrossDeg, sineX, false);
    }

    private double stepDeg(double lengthMm) {
        double wavelengths = lengthMm / spec.wavelengthMm();
        return wavelengths < 10 ? 0.5 : wavelengths < 25 ? 0.25 : 0.125;
    }

    /** On the great circle through the y axis and the direction with these sines. */
    private List<FarField> sampleAlong(Vec2 through) {
        double tilt = tilt(through.x(), through.y());
        return sample(stepDeg, angleDeg -> {
            double upright = Math.cos(Math.toRadians(angleDeg));
            return Direction.of(
                    new Vec3(upright * Math.sin(tilt), Math.sin(Math.toRadians(angleDeg)), upright * Math.cos(tilt)));
        });
    }

    /** Likewise through the x axis. */
    private List<FarField> sampleAcross(Vec2 through) {
        double tilt = tilt(through.y(), through.x());
        return sample(stepAcrossDeg, angleDeg -> {
            double upright = Math.cos(Math.toRadians(angleDeg));
            return Direction.of(
                    new Vec3(Math.sin(Math.toRadians(angleDeg)), upright * Math.sin(tilt), upright * Math.cos(tilt)));
        });
    }

    private static double tilt(double sineAside, double sineAlong) {
        return Math.atan2(sineAside, Math.sqrt(Math.max(0, 1 - sineAside * sineAside - sineAlong * sineAlong)));
    }

    private static double peakDeg(Lobes cut, double step) {
        return -90 + step * cut.peakPlace();
    }

    /** Null for a line. */
    @Nullable
    Double pointingXDeg() {
        return pencil ? peakDeg(lobesAcross, stepAcrossDeg) : null;
    }

    private Vec2 peakSines() {
        Vec2 sines = new Vec2(
                pencil ? Math.sin(Math.toRadians(peakDeg(lobesAcross, stepAcrossDeg))) : 0,
                Math.sin(Math.toRadians(pointingDeg())));
        // Far out of band the two cuts may peak on different lobes, and together name no direction above the ground.
        return sines.length() <= 1 ? sines : sines.times((1 - 1e-9) / sines.length());
    }

    double gainDbic() {
        return pencil ? lobesAcross.peakDb() : lobes.peakDb();
    }

    double pointingDeg() {
        return peakDeg(lobes, stepDeg);
    }

    double widthDeg() {
        return stepDeg * lobes.beamwidth();
    }

    double widthAcrossDeg() {
        return stepAcrossDeg * lobesAcross.beamwidth();
    }

    @Nullable
    Double sidelobeDb() {
        if (!pencil) {
            return lobes.sidelobeDb();
        }
        ArraySpec layout = spec.array();
        Vec2 lobeWidths = new Vec2(
                spec.wavelengthMm() / (layout.columns() * layout.columnSpacingMm()),
                spec.wavelengthMm() / (layout.rows() * layout.spacingMm()));
        Double elsewhereDb = new LobeMap(this::levelDb, peakSines(), lobeWidths).sidelobeDb();
        // Only the cuts are fine enough to show a lobe that has become a shoulder of the beam.
        return Stream.of(layout.rows() > 1 ? lobes.sidelobeDb() : null, lobesAcross.sidelobeDb(), elsewhereDb)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** A fan's sidelobes are cones, which may rise beside the cut that {@link #sidelobeDb} looks in. */
    @Nullable
    Double sidelobeAnywhereDb() {
        Double inCutDb = sidelobeDb();
        if (pencil || inCutDb == null) {
            return inCutDb;
        }
        double from = Math.sin(Math.toRadians(-90 + stepDeg * lobes.firstOfBeam));
        double to = Math.sin(Math.toRadians(-90 + stepDeg * lobes.lastOfBeam));
        double lobeWidth =
                spec.wavelengthMm() / (spec.array().rows() * spec.array().spacingMm());
        Double elsewhereDb = new LobeMap(this::levelDb, peakSines(), new Vec2(1, lobeWidth))
                .sidelobeDb(sines -> sines.y() < from || sines.y() > to);
        return elsewhereDb == null ? inCutDb : Double.valueOf(Math.max(inCutDb, elsewhereDb));
    }

    private double levelDb(Vec2 sines) {
        return Waves.levelDb(array.coPolar(field.toward(Direction.ofSines(sines))));
    }

    double axialRatioDb() {
        return field.toward(Direction.ofSines(peakSines())).axialRatioDb();
    }

    /** Null on an infinite ground. */
    @Nullable
    Double frontToBackDb() {
        return field.plate() == null
                ? null
                : gainDbic()
                        - Math.max(
                                FLOOR_DBIC, Waves.powerToDb(field.toward(BACK).gain()));
    }

    PatternCut cutAlong() {
        return cut(pencil ? "along" : "yz", stepDeg, along);
    }

    /** Along the great circle from the beam's peak to the x axis. */
    PatternCut cutAcross() {
        return cut("across", stepAcrossDeg, across);
    }

    private Lobes lobes(List<FarField> fields, double step, double sine, boolean alongY) {
        double ripple = GroundModel.rippleSines(spec, alongY);
        return new Lobes(
                fields.stream()
                        .mapToDouble(one -> Waves.levelDb(array.coPolar(one)))
                        .toArray(),
                sampleAt(sine - ripple, step),
                sampleAt(sine + ripple, step));
    }

    private static int sampleAt(double sine, double step) {
        return (int) Math.round((Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine)))) + 90) / step);
    }

    private PatternCut cut(String plane, double step, List<FarField> fields) {
        return new PatternCut(plane, -90, step, levels(fields, array::coPolar), levels(fields, array::crossPolar));
    }

    private static List<Double> levels(List<FarField> fields, Function<FarField, Complex> part) {
        return fields.stream()
                .map(one -> Decimals.round(Math.max(FLOOR_DBIC, Waves.levelDb(part.apply(one))), 2))
                .toList();
    }

    private List<FarField> sample(double step, DoubleFunction<Direction> direction) {
        return IntStream.rangeClosed(0, (int) Math.round(180 / step))
                .mapToObj(i -> field.toward(direction.apply(-90 + i * step)))
                .toList();
    }
}
