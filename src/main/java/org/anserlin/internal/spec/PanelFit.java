package org.anserlin.internal.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** Whether a panel's ground plane fits the largest board or sheet that can be had, and which smaller panel does. */
public final class PanelFit {

    /** Beyond this a board has no coordinates in KiCad, and no board house comes near it. */
    public static final double LONGEST_BOARD_MM = 2000;

    /** On each side of a smaller panel: for elements that grow when they are sized again, and for the rounding of its plane. */
    private static final double SPARE_WAVELENGTHS = 0.025;

    private static final double SPARE_MM = 2.5;

    private static final double USUAL_RIM_WAVELENGTHS = 0.6;
    private static final List<String> PLANE_KEYS = List.of("ground.width", "ground.length", "ground.diameter");

    private final Spec spec;
    private final ArraySpec array;
    private final double rimMm;

    /** The plane reaches {@code rimMm} beyond the centres of the outer elements. */
    public PanelFit(Spec spec, double rimMm) {
        this.spec = spec;
        this.rimMm = rimMm;
        array = spec.array();
    }

    /** With the rim that a fitted plane of this size leaves. A size of the user's says nothing of what is needed. */
    public static PanelFit on(Spec spec, double widthMm, double lengthMm) {
        if (PLANE_KEYS.stream().anyMatch(spec::states)) {
            return new PanelFit(spec, USUAL_RIM_WAVELENGTHS * spec.wavelengthMm());
        }
        PanelFit bare = new PanelFit(spec, 0);
        int rows = spec.array().rows();
        int columns = spec.array().columns();
        return new PanelFit(
                spec, Math.max(widthMm - bare.widthMm(rows, columns), lengthMm - bare.lengthMm(rows, columns)) / 2);
    }

    /** The profile's, or else the most that KiCad takes. */
    public static ShopSpec.Size largestBoard(Spec spec) {
        ShopSpec.Size shop =
                spec.shop().largestPlaneMm(true).orElse(ShopSpec.Size.of(LONGEST_BOARD_MM, LONGEST_BOARD_MM));
        return ShopSpec.Size.of(Math.min(LONGEST_BOARD_MM, shop.shortMm()), Math.min(LONGEST_BOARD_MM, shop.longMm()));
    }

    /** Refuses a panel whose ground is a board that cannot be had. */
    public void requireBoard() {
        GroundSpec ground = spec.ground();
        requireBoard(ShopSpec.Size.of(
                orStated(widthMm(array.rows(), array.columns()), isRound() ? ground.diameterMm() : ground.widthMm()),
                orStated(
                        lengthMm(array.rows(), array.columns()), isRound() ? ground.diameterMm() : ground.lengthMm())));
    }

    /** Likewise, for a board whose size is settled. */
    public void requireBoard(ShopSpec.Size needed) {
        ShopSpec.Size largest = largestBoard(spec);
        if (!array.isPanel() || !spec.groundIsBoard() || largest.holds(needed)) {
            return;
        }
        String limit = largest.shortMm() < LONGEST_BOARD_MM ? spec.shop().title() + " makes" : "KiCad takes";
        boolean sheetWouldDo =
                spec.element().standoff() == null && spec.shop().abilities().can(Abilities.Operation.CUTTING);
        String otherwise = sheetWouldDo
                ? "set interconnect.kind = \"cable\" for a plane of sheet metal."
                : "use folded elements and cables, from a shop that cuts and bends sheet metal.";
        throw new InputException(Problem.ofKey(
                spec.states("array.rows") || !spec.states("array.elements") ? "array.rows" : "array.elements",
                "this panel's board would measure at least " + words(needed) + "; the largest that " + limit + " is "
                        + words(largest) + ".",
                "To fit that, "
                        + stepsToFit(largest).map(steps -> steps + "; or ").orElse("") + otherwise));
    }

    /** Such as "set array.rows = 3 and set array.columns = 2", for the most elements that fit at the present spacings. */
    public Optional<String> stepsToFit(ShopSpec.Size largest) {
        record Counts(int rows, int columns) {}
        int stride = Objects.requireNonNull(array.grid()).rotation() == GridSpec.Rotation.SEQUENTIAL
                        && !spec.omits("array.rotation")
                ? 2
                : 1;
        double spareMm = 2 * (SPARE_WAVELENGTHS * spec.wavelengthMm() + SPARE_MM);
        List<Counts> fitting = new ArrayList<>();
        for (int rows = array.rows(); rows >= Math.min(2, array.rows()); rows -= stride) {
            for (int columns = array.columns(); columns > 1; columns -= stride) {
                if (largest.holds(
                        ShopSpec.Size.of(widthMm(rows, columns) + spareMm, lengthMm(rows, columns) + spareMm))) {
                    fitting.add(new Counts(rows, columns));
                }
            }
        }
        return fitting.stream()
                .max(Comparator.comparingInt(counts -> counts.rows * counts.columns))
                .map(counts -> counts.rows * counts.columns == array.elements()
                        ? String.join(" and ", removals(PLANE_KEYS))
                        : "set array.rows = " + counts.rows + " and set array.columns = " + counts.columns
                                + sideEffects())
                .filter(steps -> !steps.isEmpty());
    }

    /** Keys that suit only the present size. */
    private String sideEffects() {
        boolean listed = !spec.taper().weights().isEmpty()
                || !spec.taper().phasesDeg().isEmpty()
                || spec.states("element.ratios")
                || spec.element().s21Db().stream().distinct().count() > 1;
        return Stream.concat(
                                removals(List.of("array.elements", "array.efficiency")).stream(),
                                removals(PLANE_KEYS).stream())
                        .map(step -> " and " + step)
                        .collect(Collectors.joining())
                + (listed ? ", with its lists shortened to match" : "");
    }

    private List<String> removals(List<String> keys) {
        return keys.stream().filter(spec::states).map(key -> "remove " + key).toList();
    }

    private double widthMm(int rows, int columns) {
        double acrossMm = (columns - 1) * array.columnSpacingMm();
        return 2 * rimMm + (isRound() ? Math.hypot(acrossMm, (rows - 1) * array.spacingMm()) : acrossMm);
    }

    private double lengthMm(int rows, int columns) {
        return isRound() ? widthMm(rows, columns) : 2 * rimMm + (rows - 1) * array.spacingMm();
    }

    private static double orStated(double leastMm, @Nullable Double statedMm) {
        return statedMm == null ? leastMm : statedMm;
    }

    private boolean isRound() {
        return spec.ground().shape() == GroundSpec.Outline.CIRCLE;
    }

    private static String words(ShopSpec.Size size) {
        return Decimals.fixed(Math.ceil(size.shortMm()), 0) + " × " + Decimals.fixed(Math.ceil(size.longMm()), 0)
                + " mm";
    }
}
