package org.anserlin.internal.element;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.anserlin.internal.element.statics.FootCircuit;
import org.anserlin.internal.element.statics.GapCapacitance;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.solver.Ladder;
import org.anserlin.internal.solver.Mesh;
import org.anserlin.internal.spec.Construction;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A flat sector on two metal standoffs, which stand on its mean radius and are its probes. The posts are plastic spacers
 * of the same length.
 *
 * @param standoffDeg from one standoff to the other, along the metal
 * @param standoffDiameterMm of the round bar that acts like the standoff
 * @param clearanceMm between a foot's pad and the ground round it
 * @param footCapacitancePf a foot as one capacitor across the gap of a standoff that is meshed in one row: its capacitance, less its
 *     inductance over the square of the impedance. It is for the reader: the solver takes the whole foot, unless that is plain
 * @param board null for a sector of sheet metal
 */
public record StandoffShape(
        double outerRadiusMm,
        double innerRadiusMm,
        double heightMm,
        double sectorDeg,
        double standoffDeg,
        double standoffDiameterMm,
        double clearanceMm,
        double footCapacitancePf,
        double thicknessMm,
        int posts,
        double postDiameterMm,
        Foot foot,
        @Nullable SectorBoard board)
        implements Shape {

    private static final List<Dimension> OF_SHEET = List.of(
            Dimension.OUTER_RADIUS,
            Dimension.INNER_RADIUS,
            Dimension.HEIGHT,
            Dimension.SECTOR,
            Dimension.THICKNESS,
            Dimension.STANDOFF_ANGLE,
            Dimension.STANDOFF_DIAMETER,
            Dimension.CLEARANCE,
            Dimension.PERMITTIVITY);

    /** Ground that stays between the two feet's openings, and between an opening and a spacer. */
    private static final double LEAST_GROUND_MM = 1;

    private static final double LEAST_FARADS = 1e-18;

    @Override
    public Construction construction() {
        return Construction.STANDOFF;
    }

    /** Seen from above. Port 1's is at x > 0. */
    public Vec2 standoffCentre(int port) {
        Vec2 first = Vec2.polar(meanRadiusMm(), Math.toRadians(90 - standoffDeg / 2));
        return port == 1 ? first : first.mirrored();
    }

    /** A printed line ends on the standoff's axis, and a cable beside it. */
    @Override
    public Vec2 probe(int port) {
        Foot.Land land = foot.land();
        return standoffCentre(port).minus(new Vec2(0, land == null ? 0 : land.offsetMm()));
    }

    /** The same metal on another foot. */
    public StandoffShape on(Foot other) {
        return new StandoffShape(
                outerRadiusMm,
                innerRadiusMm,
                heightMm,
                sectorDeg,
                standoffDeg,
                standoffDiameterMm,
                clearanceMm,
                footCapacitancePf,
                thicknessMm,
                posts,
                postDiameterMm,
                other,
                board);
    }

    /** The diameter of the opening in the ground round each foot. */
    public double openingMm() {
        return foot.padMm() + 2 * clearanceMm;
    }

    /** From a standoff's axis to the end of the metal, along the mean radius. */
    public double overhangMm() {
        return meanRadiusMm() * Math.toRadians(sectorDeg - standoffDeg) / 2;
    }

    @Override
    public List<Dimension> dimensions() {
        return board == null
                ? OF_SHEET
                : Stream.concat(OF_SHEET.stream(), Stream.of(Dimension.BOARD_MARGIN))
                        .toList();
    }

    @Override
    public double get(Dimension dimension) {
        return switch (dimension) {
            case OUTER_RADIUS -> outerRadiusMm;
            case INNER_RADIUS -> innerRadiusMm;
            case HEIGHT -> heightMm;
            case SECTOR -> sectorDeg;
            case THICKNESS -> thicknessMm;
            case STANDOFF_ANGLE -> standoffDeg;
            case STANDOFF_DIAMETER -> standoffDiameterMm;
            case CLEARANCE -> clearanceMm;
            case PERMITTIVITY -> foot.permittivity();
            case BOARD_MARGIN -> board == null ? 0 : board.marginMm();
            default -> throw new IllegalArgumentException("a standoff element has no " + dimension.label());
        };
    }

    @Override
    public StandoffShape with(Dimension changed, double value) {
        return copy(dimension -> dimension == changed ? value : get(dimension), footCapacitancePf);
    }

    @Override
    public StandoffShape stated(Materials materials) {
        double ohm = materials.impedanceOhm();
        FootCircuit circuit = footCircuit();
        return copy(
                this::get,
                Decimals.round(
                        circuit.capacitancePf() - oneRowGapPf() - 1e3 * circuit.inductanceNh() / (ohm * ohm), 3));
    }

    /** Between a port and the gap of a mesh whose impedances are {@code stepUp} times the real ones. */
    Ladder ladder(MeshDensity density, double stepUp) {
        double gapPf = stepUp
                * GapCapacitance.picofarads(
                        standoffDiameterMm / 2, stepUp * heightMm, StandoffMesher.tubeRows(density));
        if (!foot.isPlain()) {
            return footCircuit().ladder(gapPf, stepUp);
        }
        double farads = 1e-12 * (footCapacitancePf + oneRowGapPf() - gapPf);
        return new Ladder(
                List.of(0.0, 0.0), List.of(Math.abs(farads) < LEAST_FARADS ? LEAST_FARADS : farads), stepUp, null);
    }

    private double oneRowGapPf() {
        return GapCapacitance.picofarads(standoffDiameterMm / 2, heightMm, new double[] {0, 1});
    }

    private StandoffShape copy(ToDoubleFunction<Dimension> pick, double capacitancePf) {
        return new StandoffShape(
                pick.applyAsDouble(Dimension.OUTER_RADIUS),
                pick.applyAsDouble(Dimension.INNER_RADIUS),
                pick.applyAsDouble(Dimension.HEIGHT),
                pick.applyAsDouble(Dimension.SECTOR),
                pick.applyAsDouble(Dimension.STANDOFF_ANGLE),
                pick.applyAsDouble(Dimension.STANDOFF_DIAMETER),
                pick.applyAsDouble(Dimension.CLEARANCE),
                capacitancePf,
                pick.applyAsDouble(Dimension.THICKNESS),
                posts,
                postDiameterMm,
                foot.withPermittivity(pick.applyAsDouble(Dimension.PERMITTIVITY)),
                board == null
                        ? null
                        : new SectorBoard(
                                board.permittivity(), pick.applyAsDouble(Dimension.BOARD_MARGIN), board.viaPitchMm()));
    }

    private FootCircuit footCircuit() {
        return new FootCircuit(foot, clearanceMm, standoffDiameterMm, heightMm);
    }

    @Override
    public Mesh mesh(Materials materials, MeshDensity density) {
        return StandoffMesher.mesh(this, materials.postPermittivity(), density);
    }

    @Override
    public List<BuildLimits.Rule> rules(BuildLimits limits) {
        double marginMm = get(Dimension.BOARD_MARGIN);
        // A board's slot is routed.
        double slotMm = board == null ? limits.narrowestSlotMm() : Math.max(1, limits.narrowestSlotMm());
        Foot.Land land = foot.land();
        double footMm = Math.max(openingMm(), land == null ? 0 : land.diameterMm());
        double nearestPostMm = postCentres().stream()
                .mapToDouble(standoffCentre(1)::distanceTo)
                .min()
                .orElse(Double.MAX_VALUE);
        return List.of(
                new BuildLimits.Rule(
                        "the gap between the sector's ends",
                        2 * (innerRadiusMm * Math.sin(halfGapRad()) - marginMm),
                        Math.max(slotMm, 2 * thicknessMm - 2 * marginMm)),
                new BuildLimits.Rule(
                        "the distance between the standoffs",
                        probeSpacingMm(),
                        Math.max(limits.leastProbeSpacingMm(), footMm + LEAST_GROUND_MM)),
                new BuildLimits.Rule(
                        "the strip's width", widthMm(), foot.standoff().topSeatMm()),
                new BuildLimits.Rule(
                        "the distance from a standoff to a spacer",
                        Math.min(nearestPostMm, 4 * outerRadiusMm),
                        (openingMm() + postDiameterMm) / 2 + LEAST_GROUND_MM));
    }
}
