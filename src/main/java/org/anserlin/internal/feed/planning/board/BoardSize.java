package org.anserlin.internal.feed.planning.board;

import java.util.List;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.PanelFit;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** How large a printed feed's board must be, and may be. */
final class BoardSize {

    /** From the copper to the board's sides: what a fitted board has, and the least that the connector's legs need. */
    private static final double BORDER_MM = 14;

    private static final double LEAST_BORDER_MM = 9;
    private static final double EDGE_STEP_MM = 2.5;

    /** From the centres of a panel's outer elements to the furthest that its tree may stray, in spacings. The wider costs board. */
    private static final List<Double> RIMS_SPACINGS = List.of(0.65, 1.4);

    /** What a fitted board leaves beside a line, beyond the border, with the rounding of its size. */
    private static final double LINE_ROOM_MM = 10;

    private final Spec spec;
    private final List<FedElement> fedElements;

    BoardSize(Spec spec, List<FedElement> fedElements) {
        this.spec = spec;
        this.fedElements = fedElements;
    }

    /** Refuses a line, or a size of the user's, that no board can have. */
    void check() {
        ArraySpec array = spec.array();

        double lengthMm = array.columns() > 1 ? 0 : (array.rows() - 1) * array.spacingMm() + 1.7 * spec.wavelengthMm();
        Double givenMm = spec.ground().lengthMm();
        Double widthMm = spec.ground().widthMm();
        if (Math.max(givenMm == null ? lengthMm : givenMm, widthMm == null ? 0 : widthMm) > PanelFit.LONGEST_BOARD_MM) {
            throw new InputException(Problem.ofKey(
                    "interconnect.kind",
                    "this array needs a board of more than " + Decimals.fixed(PanelFit.LONGEST_BOARD_MM, 0)
                            + " mm, which cannot be made.",
                    "Set interconnect.kind = \"cable\", or make the array smaller."));
        }
    }

    /** The corners at x, y > 0 of the rectangles in which a panel's tree may run, the better first. */
    List<Vec2> reaches() {
        return RIMS_SPACINGS.stream().map(this::reach).toList();
    }

    private Vec2 reach(double rimSpacings) {
        ArraySpec array = spec.array();
        Vec2 span = new Vec2((array.columns() - 1) * array.columnSpacingMm(), (array.rows() - 1) * array.spacingMm());
        ShopSpec.Size largest = PanelFit.largestBoard(spec);
        double rimMm = rimSpacings * array.leastSpacingMm();
        // A square panel may get a square board.
        return new Vec2(
                Math.min(
                        span.x() / 2 + rimMm,
                        roomMm(givenWidthMm(), span.x() > span.y() ? largest.longMm() : largest.shortMm())),
                Math.min(
                        span.y() / 2 + rimMm,
                        roomMm(givenLengthMm(), span.y() > span.x() ? largest.longMm() : largest.shortMm())));
    }

    /**
     * From the middle to the edge on which the connector sits.
     *
     * @param copperMm how far the feed reaches along x
     * @param keptMm an earlier plan's, which stays if it can; 0 for none
     */
    double halfWidthMm(double copperMm, double keptMm) {
        Double givenMm = givenWidthMm();
        if (givenMm != null) {
            return half(
                    "ground.width",
                    givenMm,
                    copperMm,
                    spec.array().columns() == 1 ? "line of the array" : "panel's middle");
        }
        if (keptMm >= copperMm + LEAST_BORDER_MM) {
            return keptMm;
        }
        double metalMm = fedElements.stream()
                .mapToDouble(each -> Math.abs(each.pose().xMm()) + each.shape().outerRadiusMm())
                .max()
                .orElseThrow();
        double neededMm = Math.max(copperMm + BORDER_MM, metalMm + spec.wavelengthMm() / 2);
        return EDGE_STEP_MM * Math.ceil(neededMm / EDGE_STEP_MM);
    }

    /** Refuses a length of the user's that cuts a panel's copper, which reaches so far along y. */
    void checkLength(double copperMm) {
        Double givenMm = spec.ground().lengthMm();
        if (givenMm != null) {
            half("ground.length", givenMm, copperMm, "panel's middle");
        }
    }

    private static double half(String key, double givenMm, double copperMm, String origin) {
        if (givenMm / 2 < copperMm + LEAST_BORDER_MM) {
            throw new InputException(Problem.ofKey(
                    key,
                    "the printed feed reaches " + Decimals.fixed(copperMm, 0) + " mm from the " + origin + ".",
                    "Set " + key + " to " + Decimals.fixed(2 * Math.ceil(copperMm + 2 * BORDER_MM), 0)
                            + " mm or more, or leave it out to have the board fitted."));
        }
        return givenMm / 2;
    }

    private static double roomMm(@Nullable Double givenMm, double largestMm) {
        return (givenMm != null ? givenMm / 2 : largestMm / 2 - LINE_ROOM_MM) - BORDER_MM;
    }

    private @Nullable Double givenWidthMm() {
        GroundPlane plane = spec.ground().plane();
        return plane == null ? spec.ground().widthMm() : plane.widthMm();
    }

    private @Nullable Double givenLengthMm() {
        GroundPlane plane = spec.ground().plane();
        return plane == null ? spec.ground().lengthMm() : plane.lengthMm();
    }
}
