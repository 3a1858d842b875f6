package org.anserlin.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.anserlin.internal.element.MeshRows.Row;
import org.anserlin.internal.element.statics.ThinStrip;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.parts.Standoff;
import org.anserlin.internal.solver.Mesh;

/**
 * Meshes the half of a standoff element at x ≥ 0: the sector as a {@link ThinStrip}, with finer rows at its end round a
 * hole, from whose rim the standoff hangs as a tube of eight sides. The foot is a ladder behind the tube's gap.
 */
final class StandoffMesher {
    private static final int SIDES = 8;

    /** The finer rows start this many of the sector's steps before the standoff. */
    private static final double END_STEPS = 1.3;

    private static final int SHUNTS_PER_RIM = 3;

    private final StandoffShape shape;
    private final MeshDensity density;
    private final MeshRows rows = new MeshRows();
    private final ThinStrip strip;
    private final double meanMm;
    private final double halfWidthMm;

    /** To the tube's corners. */
    private final double tubeMm;

    /** From the axis of symmetry to the standoff. */
    private final double standoffRad;

    private final int arcCells;
    private final double stepRad;

    private StandoffMesher(StandoffShape shape, MeshDensity density) {
        this.shape = shape;
        this.density = density;
        strip = ThinStrip.of(shape.widthMm(), shape.heightMm(), shape.thicknessMm(), shape.board() != null);
        meanMm = shape.meanRadiusMm();
        tubeMm = MeshRows.stretch(2 * Math.PI / SIDES) * shape.standoffDiameterMm() / 2;
        // A search may try a strip that is too narrow to build, or one that all but fills the middle.
        halfWidthMm =
                Math.max(1.2 * tubeMm, shape.widthMm() / 2 + Math.min(strip.addedMm(), shape.innerRadiusMm() / 2));
        standoffRad = Math.toRadians(shape.standoffDeg() / 2);
        arcCells = density.along() / 2 - 2;
        stepRad = (standoffRad - tubeMm / meanMm) / (arcCells + END_STEPS);
    }

    static Mesh mesh(StandoffShape shape, double postPermittivity, MeshDensity density) {
        StandoffMesher mesher = new StandoffMesher(shape, density);
        mesher.addEnd(mesher.addArc());
        List<Mesh.Shunt> shunts = new ArrayList<>(MeshRows.posts(shape, postPermittivity));
        if (!shape.foot().isPlain()) {
            shunts.add(mesher.nut());
        }
        shunts.addAll(mesher.laminate());
        double stepUp = mesher.strip.heightMm() / shape.heightMm();
        shunts.replaceAll(each -> new Mesh.Shunt(each.top(), each.spreadMm(), each.capacitanceF() / stepUp));
        return new Mesh(
                mesher.rows.vertices,
                mesher.rows.faces,
                shunts,
                shape.thicknessMm(),
                new Mesh.Turns(2 * density.across(), mesher.arcCells, -mesher.stepRad),
                shape.ladder(density, stepUp));
    }

    /** The edges of the tube's rows, in shares of its height. */
    static double[] tubeRows(MeshDensity density) {
        int count = rowsBefore(density);
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> Math.pow((double) i / count, 1.3))
                .toArray();
    }

    /** Down the tube, and between the sector's even rows and the tube. */
    private static int rowsBefore(MeshDensity density) {
        return Math.min(density.fin() - 2, (density.fin() + 1) / 2);
    }

    private Row addArc() {
        Row row = null;
        for (int i = 0; i <= arcCells; i++) {
            double fromAxisRad = i * stepRad;
            Row next = rows.add(
                    density.across(),
                    across -> point(
                            MeshRows.stretch(stepRad)
                                    * (meanMm
                                            + Math.copySign(
                                                    halfWidthMm * MeshRows.towardEnd(Math.abs(across)), across)),
                            fromAxisRad));
            row = row == null ? next : rows.join(row, next);
        }
        return Objects.requireNonNull(row);
    }

    /** Steps grow in proportion to the distance from the standoff, and shrink again toward the edges. */
    private void addEnd(Row base) {
        double tubeRad = tubeMm / meanMm;
        double backRad = standoffRad - arcCells * stepRad;
        int before = rowsBefore(density);
        int after = (density.fin() + 1) / 2;
        Row row = base;
        for (int i = before - 1; i > 0; i--) {
            double fromAxisRad = standoffRad - tubeRad * Math.pow(backRad / tubeRad, (double) i / before);
            row = rows.join(row, addEndRow(radius -> fromAxisRad, 0, false));
        }
        Row first = rows.join(row, addEndRow(radius -> standoffRad - Math.sqrt(0.5) * tubeRad, -1, true));
        Row middle = rows.join(first, addEndRow(radius -> standoffRad, 0, true), 1);
        Row last = rows.join(middle, addEndRow(radius -> standoffRad + Math.sqrt(0.5) * tubeRad, 1, true), 1);
        row = last;
        for (int i = 1; i <= after; i++) {
            double share = 1 - Math.pow(1 - (double) i / after, 2);
            row = rows.join(
                    row,
                    addEndRow(
                            radius -> standoffRad + tubeRad * Math.pow((endRad(radius) - standoffRad) / tubeRad, share),
                            0,
                            false));
        }
        addTube(new int[] {
            first.middle() - 1,
            first.middle(),
            first.middle() + 1,
            middle.middle() + 1,
            last.middle() + 1,
            last.middle(),
            last.middle() - 1,
            middle.middle() - 1
        });
    }

    /** The thin strip reaches beyond the real end as it does beyond the rims, but at most half way across the gap. */
    private double endRad(double radiusMm) {
        return Math.toRadians(shape.sectorDeg() / 2) + Math.min(strip.addedMm() / radiusMm, shape.halfGapRad() / 2);
    }

    /** In a row {@code atTube}, the middle three vertices lie on the tube: on its near side for −1, its far side for 1. */
    private Row addEndRow(DoubleUnaryOperator fromAxisRad, int side, boolean atTube) {
        int half = Math.min(density.tip() / 2, density.across() / 2 + 2);
        Vec2 centre = shape.standoffCentre(1);
        Vec2 outward = centre.unit();
        return rows.add(2 * half, across -> {
            int cell = (int) Math.round(across * half);
            if (atTube && Math.abs(cell) <= 1) {
                Vec2 way = outward.times(cell).minus(outward.left().times(side));
                return centre.plus(way.times(tubeMm / Math.max(1, way.length())))
                        .atHeight(strip.heightMm());
            }
            double share = 1 - Math.pow(1 - (Math.abs(cell) - 1.0) / (half - 1), 2.4);
            double radiusMm = meanMm + Math.signum(cell) * tubeMm * Math.pow(halfWidthMm / tubeMm, Math.max(0, share));
            return point(radiusMm, fromAxisRad.applyAsDouble(radiusMm));
        });
    }

    private void addTube(int[] rim) {
        double[] shares = tubeRows(density);
        int[] upper = rim;
        for (int i = shares.length - 2; i >= 0; i--) {
            int[] lower = new int[SIDES];
            for (int side = 0; side < SIDES; side++) {
                lower[side] = rows.vertices.size();
                rows.vertices.add(rows.vertices.get(rim[side]).plan().atHeight(shares[i] * strip.heightMm()));
            }
            for (int side = 0; side < SIDES; side++) {
                // Diagonals alternate, so that the tube has no twist.
                int one = side % 2 == 0 ? side : (side + 1) % SIDES;
                int other = side % 2 == 0 ? side + 1 : side;
                rows.faces.add(new Mesh.Face(upper[one], lower[one], lower[other], 0));
                rows.faces.add(new Mesh.Face(upper[one], lower[other], upper[other], 0));
            }
            upper = lower;
        }
    }

    private Vec3 point(double radiusMm, double fromAxisRad) {
        return new Vec3(radiusMm * Math.sin(fromAxisRad), radiusMm * Math.cos(fromAxisRad), strip.heightMm());
    }

    /** The nut and the screw's end, as a hemisphere of their volume in the weak field on top of a half plane. */
    private Mesh.Shunt nut() {
        Standoff standoff = shape.foot().standoff();
        double volume = Math.sqrt(0.75)
                * Math.pow(standoff.nutWidthMm(), 2)
                * (standoff.nutHeightMm() + standoff.threadMm() / 4);
        double fromEdgeMm = Math.min(shape.overhangMm(), shape.widthMm() / 2) + strip.addedMm();
        double fieldPerMm = 1 / (Math.sqrt(2 * Math.PI * shape.heightMm() * fromEdgeMm) + Math.PI * fromEdgeMm);
        return new Mesh.Shunt(
                shape.standoffCentre(1).atHeight(strip.heightMm()),
                2 * tubeMm,
                3 * MeshRows.VACUUM_PERMITTIVITY_F_PER_MM * volume * fieldPerMm * fieldPerMm);
    }

    /** A board's bare laminate, in a few lumps along each edge. */
    private List<Mesh.Shunt> laminate() {
        SectorBoard board = shape.board();
        if (board == null || board.permittivity() == 1) {
            return List.of();
        }
        double faradsPerMm = 1e-12 * ThinStrip.laminatePfPerMm(board, shape.thicknessMm(), shape.heightMm());
        double halfRad = Math.toRadians(shape.sectorDeg() / 2);
        double spreadMm = meanMm / 5;
        List<Mesh.Shunt> shunts = new ArrayList<>(
                List.of(new Mesh.Shunt(point(meanMm, halfRad), spreadMm, faradsPerMm * shape.widthMm())));
        for (double radiusMm : new double[] {shape.innerRadiusMm(), shape.outerRadiusMm()}) {
            for (int i = 0; i < SHUNTS_PER_RIM; i++) {
                shunts.add(new Mesh.Shunt(
                        point(radiusMm, halfRad * (i + 0.5) / SHUNTS_PER_RIM),
                        spreadMm,
                        faradsPerMm * radiusMm * halfRad / SHUNTS_PER_RIM));
            }
        }
        return shunts;
    }
}
