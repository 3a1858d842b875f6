package org.anserlin.internal.element.statics;

import static org.anserlin.internal.element.statics.CylinderGrid.R;
import static org.anserlin.internal.element.statics.CylinderGrid.V;
import static org.anserlin.internal.element.statics.CylinderGrid.Z;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.parts.Standoff;

/**
 * The static fields of one foot with one clearance, under a lid that stands for the sector. Its capacitance and
 * inductance are what it has beyond a plain post between unbroken plates, and beyond the line that feeds it.
 *
 * <p>The round parts are solved on a fine grid, with the copper's thickness. The feed's share is the difference that it
 * makes on coarser ones.
 */
final class FootField {
    /** The capacitors of the ladder. */
    static final int SECTIONS = 5;

    /** From the standoff, the inductor whose current crosses the opening: the first beyond both pads. */
    static final int LEAKING = 1;

    /** For the whole foot. The second has cells of half the size at every edge, and so half the error. */
    static final CylinderGrid.Grading COARSE = new CylinderGrid.Grading(0.12, 1.25);

    static final CylinderGrid.Grading FINE = new CylinderGrid.Grading(0.06, 1.6);

    private static final CylinderGrid.Grading ROUND = new CylinderGrid.Grading(0.08, 0);

    // The half side of the square that acts like a round conductor of unit radius, and like a round hole.
    private static final double SQUARE_PIN = 0.847;
    private static final double SQUARE_HOLE = 0.927;

    /** Within this share of the way along the neck, charge on the top face is the pad's. */
    private static final double AT_THE_PAD = 0.3;

    private final Foot foot;
    private final double openingRadiusMm;
    private final double standoffRadiusMm;
    private final double lidMm;
    private final double back;

    FootField(Foot foot, double clearanceMm, double standoffDiameterMm, double lidMm) {
        this.foot = foot;
        this.lidMm = lidMm;
        openingRadiusMm = foot.padMm() / 2 + clearanceMm;
        standoffRadiusMm = standoffDiameterMm / 2;
        back = -foot.laminateMm();
    }

    /** Of the parts that are round about the standoff's axis, on a fine grid. */
    double roundPartsPf() {
        double copper = foot.copperMm();
        List<Box> boxes = new ArrayList<>(roundParts(0));
        boxes.add(Box.ring(Box.Fill.SIGNAL, 0, foot.padMm() / 2, 0, copper));
        boxes.add(Box.ring(Box.Fill.GROUND, openingRadiusMm, Box.FAR, 0, copper));
        double platesPerMm = 1 / (lidMm - copper);
        double wholePf = ElectricField.totalPf(new CylinderGrid(boxes, extent(), 0, ROUND), foot.permittivity(), 0);
        return wholePf - ElectricField.VACUUM_PF_PER_MM * Math.PI * Math.pow(extent().outer(), 2) * platesPerMm;
    }

    /**
     * The whole foot less {@link #roundPartsPf}, from the standoff outward: {@link #SECTIONS} capacitances in pF, then
     * as many inductances in nH, each of which lies beyond its capacitor. Last is the area of its loop.
     */
    double[] withFeed(CylinderGrid.Grading grading) {
        Foot.Land land = foot.land();
        Foot.Line line = foot.line();
        List<Box> boxes = new ArrayList<>(roundParts(land == null ? 0 : land.slotMm() / 2));
        boxes.addAll(land != null ? landParts(land) : lineParts(Objects.requireNonNull(line)));
        double straightMm = land != null
                ? land.slotMm() / 2
                : halfWidth(Objects.requireNonNull(line).widthMm());
        CylinderGrid grid = new CylinderGrid(boxes, extent(), straightMm, grading);
        double[][][] picofarads = ElectricField.capacitancesPf(grid, foot.permittivity(), 1 / lidMm);
        MagneticField magnetic = MagneticField.of(grid, this::loop);
        double[][][] nanohenries = magnetic.inductancesNh();
        double[] ladder = new double[2 * SECTIONS + 1];
        ladder[2 * SECTIONS] = magnetic.loopAreaMm2();
        grid.eachCell((i, j, k) -> {
            double place = place(grid.middle(R, i), grid.middle(Z, k));
            // Charge on the lid is at the standoff's potential, however far out it lies.
            double charged = k + 1 < grid.cells(Z) ? place : 0;
            int before = Math.min((int) charged, SECTIONS - 2);
            ladder[before] += (before + 1 - charged) * picofarads[i][j][k];
            ladder[before + 1] += (charged - before) * picofarads[i][j][k];
            double linked = foot.land() == null ? place(grid.middle(R, i), back) : place;
            ladder[SECTIONS + (int) linked] += nanohenries[i][j][k];
        });
        if (foot.land() == null) {
            // Only the flux that circles between the pads links the plated hole. The rest is there because the feed is
            // at one side, whether its current ends on the back pad or passes on.
            double holeNh = MagneticField.VACUUM_NH_PER_MM
                    / (2 * Math.PI)
                    * foot.laminateMm()
                    * Math.log(foot.padMm() / foot.standoff().holeMm());
            ladder[SECTIONS] += holeNh;
            ladder[SECTIONS + 1] -= holeNh;
        }
        ladder[0] -= ElectricField.totalPf(grid.revolved(roundParts(0)), foot.permittivity(), 1 / lidMm);
        ladder[SECTIONS - 1] -= ofFeedLine(grid, picofarads);
        ladder[2 * SECTIONS - 1] -= ofFeedLine(grid, nanohenries);
        return ladder;
    }

    /**
     * Along the way from the top pad, at 0, to the reference plane, at the last capacitor. A printed line's current
     * passes down the plated hole, so its back pad is the next.
     */
    private double place(double r, double z) {
        double start = foot.padMm() / 2;
        Foot.Land land = foot.land();
        if (land == null) {
            double share = (r - start) / (foot.reachMm() - start);
            return z > back / 2 && share < AT_THE_PAD ? 0 : 1 + (SECTIONS - 2) * Math.max(0, Math.min(1, share));
        }
        double along = r > land.offsetMm() - land.slotMm() / 2 ? land.offsetMm() + Math.max(0, -Math.max(z, back)) : r;
        return (SECTIONS - 1) * Math.max(0, Math.min(1, (along - start) / (land.offsetMm() - back - start)));
    }

    /** What the uniform line has beyond the reference plane, from its own cells at the grid's wall. */
    private double ofFeedLine(CylinderGrid grid, double[][][] shares) {
        Foot.Land land = foot.land();
        double[] perMm = {0};
        grid.eachCell((i, j, k) -> {
            if (land == null && i == grid.cells(R) - 1) {
                perMm[0] += shares[i][j][k] / grid.step(R, i);
            } else if (land != null
                    && k == 0
                    && Math.abs(grid.middle(R, i) - land.offsetMm()) < land.slotMm() / 2
                    && grid.middle(V, j) < land.slotMm() / 2) {
                perMm[0] += shares[i][j][k] / grid.step(Z, k);
            }
        });
        return perMm[0] * (land == null ? extent().outer() - foot.reachMm() : back - extent().low());
    }

    private double loop(double r, double z) {
        Foot.Land land = foot.land();
        if (land == null) {
            return z > back ? 1 : 0;
        }
        return z > 0 ? 1 : r < land.offsetMm() ? 0 : r < land.offsetMm() + land.viaRadiusMm() ? 1 : Double.NaN;
    }

    private Box extent() {
        double outer = foot.reachMm() + 2 * foot.padMm() - 3 * back;
        return new Box(
                Box.Fill.LAMINATE,
                foot.standoff().holeMm() / 4,
                outer,
                0,
                Math.PI * foot.reachMm(),
                back - 2 * foot.padMm(),
                lidMm);
    }

    /** The ground starts {@code slotMm} from the plane of symmetry. */
    private List<Box> roundParts(double slotMm) {
        Standoff standoff = foot.standoff();
        return List.of(
                Box.ring(Box.Fill.SIGNAL, 0, Box.FAR, lidMm, lidMm),
                Box.ring(Box.Fill.SIGNAL, 0, standoffRadiusMm, 0, lidMm),
                Box.ring(Box.Fill.SIGNAL, 0, foot.padMm() / 2, 0, 0),
                Box.ring(Box.Fill.SIGNAL, 0, standoff.holeMm() / 2, back, 0),
                Box.ring(Box.Fill.SIGNAL, 0, foot.padMm() / 2, back, back),
                Box.ring(Box.Fill.SIGNAL, 0, standoff.headDiameterMm() / 2, back - standoff.headHeightMm(), back),
                new Box(Box.Fill.GROUND, openingRadiusMm, Box.FAR, slotMm, Box.FAR, 0, 0),
                Box.ring(Box.Fill.LAMINATE, 0, Box.FAR, back, 0));
    }

    /** Of the sheet that stands for a track: Wheeler's, wider by about one and a half times the copper's thickness. */
    private double halfWidth(double trackMm) {
        return (trackMm + 1.5 * foot.copperMm()) / 2;
    }

    /** The full-width track's round end is a square one of the same area. */
    private List<Box> lineParts(Foot.Line line) {
        double neck = halfWidth(line.neckWidthMm());
        double full = halfWidth(line.widthMm());
        double shoulder = line.neckLengthMm() - 0.7 * Math.sqrt(full * full - neck * neck);
        return List.of(
                new Box(Box.Fill.SIGNAL, 0, line.neckLengthMm(), 0, neck, back, back),
                new Box(Box.Fill.SIGNAL, shoulder, Box.FAR, 0, full, back, back));
    }

    /** Round pads and holes are squares that act like them, and the vias a wall round the far side of the pin. */
    private List<Box> landParts(Foot.Land land) {
        double s = land.offsetMm();
        double pin = SQUARE_PIN * land.drillMm() / 2;
        double track = halfWidth(land.trackMm());
        double pad = SQUARE_PIN * land.pinPadMm() / 2;
        double slot = land.slotMm() / 2;
        double hole = (2 * SQUARE_HOLE - 1) * slot;
        double wall = SQUARE_HOLE * land.viaRadiusMm();
        double rim = Math.sqrt(Math.PI) / 4 * land.diameterMm();
        return List.of(
                new Box(Box.Fill.SIGNAL, 0, s, 0, track, 0, 0),
                new Box(Box.Fill.SIGNAL, s - pad, s + pad, 0, pad, 0, 0),
                new Box(Box.Fill.SIGNAL, s - pad, s + pad, 0, pad, back, back),
                new Box(Box.Fill.SIGNAL, s - pin, s + pin, 0, pin, -Box.FAR, 0),
                new Box(Box.Fill.GROUND, s + hole, Box.FAR, 0, slot, 0, 0),
                // The land, the jacket with its fillet, and the vias.
                new Box(Box.Fill.GROUND, s - rim, s - hole, 0, rim, back, back),
                new Box(Box.Fill.GROUND, s - rim, s + rim, slot, rim, back, back),
                new Box(Box.Fill.GROUND, s - wall + pin, s - hole, 0, wall, -Box.FAR, back),
                new Box(Box.Fill.GROUND, s - hole, s + hole, slot, wall, -Box.FAR, back),
                new Box(Box.Fill.GROUND, s + hole, s + rim, 0, wall, -Box.FAR, back),
                new Box(Box.Fill.GROUND, s - pin, s + rim, wall, rim, back, 0),
                new Box(Box.Fill.GROUND, s + wall, s + rim, 0, rim, back, 0));
    }
}
