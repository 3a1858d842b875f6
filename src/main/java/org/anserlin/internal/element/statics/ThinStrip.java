package org.anserlin.internal.element.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.anserlin.internal.element.SectorBoard;
import org.anserlin.internal.geometry.Vec2;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * The strip of no thickness that acts like a thick one over a ground. It has the same capacitance times height, so its
 * fields end where the thick one's do, and a ring of it resonates alike. Its wave also has the same dipole moment for
 * the same power, so it radiates alike: that puts it at z²/h, where z is the mean height of the thick one's charge. Its
 * impedance is then too high, as its height is. The charge on the cross-section is found by the method of moments.
 *
 * @param addedMm at each edge
 */
public record ThinStrip(double addedMm, double heightMm) {
    /**
     * A ring is not a straight strip, and acts wider than that by this many thicknesses at each edge. The tool {@code
     * FitThinStrip} fits it to the field solver's solutions of the solid metal.
     */
    public static final double RING_WIDENING = 0.16;

    private static final int PANELS = 12;
    private static final int WALL_PANELS = 4;

    /** How far a board's row of vias acts from the copper's edge: a little outside their centres. */
    private static final double VIA_WALL_MM = SectorBoard.VIA_INSET_MM - 0.05;

    private static final Map<Rim, Double> LAMINATE_PF_PER_MM = new ConcurrentHashMap<>();

    private record Rim(SectorBoard board, double thicknessMm, double heightMm) {}

    private record Panel(Vec2 from, Vec2 to) {}

    private record Charge(double total, double meanHeightMm) {}

    /** Of solid metal, or of a board's two faces of copper, joined by its vias. */
    public static ThinStrip of(double widthMm, double heightMm, double thicknessMm, boolean board) {
        if (thicknessMm == 0) {
            return new ThinStrip(0, heightMm);
        }
        double edge = widthMm / 2;
        double wall = edge - (board ? Math.min(VIA_WALL_MM, edge / 2) : 0);
        List<Panel> panels = new ArrayList<>(face(edge, heightMm));
        panels.addAll(face(edge, heightMm + thicknessMm));
        DoubleFunction<Vec2> up =
                i -> new Vec2(wall, heightMm + thicknessMm * (1 - Math.cos(Math.PI * i / WALL_PANELS)) / 2);
        IntStream.range(0, WALL_PANELS).forEach(i -> panels.add(new Panel(up.apply(i), up.apply(i + 1))));
        Charge thick = charge(panels);
        double raisedMm = thick.meanHeightMm * thick.meanHeightMm / heightMm;
        // The capacitance is all but linear in the width.
        double narrow = charge(face(edge, raisedMm)).total;
        double wide = charge(face(edge + thicknessMm / 4, raisedMm)).total;
        double straight = (thick.total * heightMm / raisedMm - narrow) / (wide - narrow) / 4;
        return new ThinStrip(thicknessMm * (straight + RING_WIDENING), raisedMm);
    }

    /** What a board's laminate adds along one edge, where it lies outside the vias. */
    public static double laminatePfPerMm(SectorBoard board, double thicknessMm, double heightMm) {
        return LAMINATE_PF_PER_MM.computeIfAbsent(new Rim(board, thicknessMm, heightMm), rim -> {
            // A straight edge, as that of a very large disc.
            double edge = 1000 * heightMm;
            double top = heightMm + thicknessMm;
            CylinderGrid grid = new CylinderGrid(
                    List.of(
                            Box.ring(Box.Fill.GROUND, 0, Box.FAR, 0, 0),
                            Box.ring(Box.Fill.SIGNAL, 0, edge, heightMm, heightMm),
                            Box.ring(Box.Fill.SIGNAL, 0, edge, top, top),
                            Box.ring(Box.Fill.SIGNAL, 0, edge - VIA_WALL_MM, heightMm, top),
                            Box.ring(Box.Fill.LAMINATE, 0, edge + board.marginMm(), heightMm, top)),
                    new Box(Box.Fill.LAMINATE, edge - 2.5 * heightMm, edge + 10 * heightMm, 0, 1, 0, 10 * heightMm),
                    0,
                    new CylinderGrid.Grading(0.03, 0));
            return (ElectricField.totalPf(grid, board.permittivity(), 0) - ElectricField.totalPf(grid, 1, 0))
                    / (2 * Math.PI * edge);
        });
    }

    /** Half of one face, with panels that shrink toward its edge. */
    private static List<Panel> face(double edgeMm, double heightMm) {
        DoubleFunction<Vec2> at = i -> new Vec2(edgeMm * (1 - Math.pow(1 - i / PANELS, 3)), heightMm);
        return IntStream.range(0, PANELS)
                .mapToObj(i -> new Panel(at.apply(i), at.apply(i + 1)))
                .toList();
    }

    /** At one potential, matched at the panels' middles, with their images in the strip's middle and in the ground. */
    private static Charge charge(List<Panel> panels) {
        double[][] potentials = new double[panels.size()][panels.size()];
        List<Vec2> middles =
                panels.stream().map(panel -> panel.from.toward(panel.to, 0.5)).toList();
        for (int i = 0; i < panels.size(); i++) {
            for (Vec2 point : List.of(middles.get(i), middles.get(i).mirrored())) {
                for (int j = 0; j < panels.size(); j++) {
                    potentials[i][j] +=
                            meanLog(panels.get(j), new Vec2(point.x(), -point.y())) - meanLog(panels.get(j), point);
                }
            }
        }
        RealVector charges = new LUDecomposition(new Array2DRowRealMatrix(potentials))
                .getSolver()
                .solve(new ArrayRealVector(panels.size(), 1));
        double total = Arrays.stream(charges.toArray()).sum();
        return new Charge(
                total,
                charges.dotProduct(new ArrayRealVector(
                                middles.stream().mapToDouble(Vec2::y).toArray()))
                        / total);
    }

    /** Of the distance from a point to a panel, but for a constant. */
    private static double meanLog(Panel panel, Vec2 point) {
        Vec2 run = panel.to.minus(panel.from);
        double length = run.length();
        double start = panel.from.minus(point).dot(run) / length;
        double end = start + length;
        double off = Math.abs(panel.from.minus(point).cross(run)) / length;
        double angle = Math.atan2(off * length, off * off + start * end);
        return (end * Math.log(end * end + off * off) / 2
                        - start * Math.log(start * start + off * off) / 2
                        + off * angle)
                / length;
    }
}
