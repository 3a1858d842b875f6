package org.anserlin.internal.spec;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Settings;
import org.anserlin.internal.units.Waves;
import org.jspecify.annotations.Nullable;

/** Reads the keys of {@code [array]} that count and arrange the elements. */
final class GridTable {

    private static final double MOST_STEER_DEG = 60;
    /** What a chain of like elements passes on from each. */
    private static final double PASSED = Waves.dbToPower(-3.5);
    /** A longer chain has a narrower band, which is worth this much gain for each element. */
    private static final double BAND_COST_DB = 0.45;
    /** Beyond so many chains, their loads and cables count against a layout too. */
    private static final int MANY_CHAINS = 32;

    private static final double PARTS_COST_DB = 0.8;

    private final Settings given;
    private final boolean printed;
    private final int columns;
    private final int rows;

    GridTable(Settings given) {
        this.given = given;
        printed = given.get(SpecKeys.INTERCONNECT) == InterconnectSpec.Kind.PRINTED;
        int total = given.or(SpecKeys.ELEMENTS, 0);
        columns = given.or(SpecKeys.COLUMNS, Math.max(1, total / given.or(SpecKeys.ROWS, Math.max(1, total))));
        rows = given.or(SpecKeys.ROWS, Math.max(1, total / columns));
    }

    /** How many elements the file asks for; null if it does not say. */
    static @Nullable Integer elements(Settings given) {
        GridTable table = new GridTable(given);
        return Stream.of(SpecKeys.ELEMENTS, SpecKeys.ROWS, SpecKeys.COLUMNS).allMatch(key -> given.get(key) == null)
                ? null
                : table.rows * table.columns;
    }

    static boolean isPanel(Settings given) {
        return new GridTable(given).columns > 1;
    }

    /** The key to name where the count is at fault. */
    static Key<Integer> countKey(Settings given) {
        return Stream.of(SpecKeys.ELEMENTS, SpecKeys.ROWS)
                .filter(given::has)
                .findFirst()
                .orElse(SpecKeys.COLUMNS);
    }

    int rows() {
        return rows;
    }

    /** Null for a line that is fed from an end, from its centre, or from one divider. */
    @Nullable
    GridSpec read(double wavelengthMm) {
        checkCounts();
        if (columns == 1) {
            Stream.<Key<?>>of(SpecKeys.COLUMN_SPACING, SpecKeys.STEER_X)
                    .filter(given::has)
                    .forEach(key -> given.reject(
                            key,
                            "needs more than one column.",
                            "Remove " + key.path() + ", or give array.rows and array.columns."));
        }
        boolean manySingles =
                given.get(SpecKeys.FEED) == ArraySpec.FeedKind.CORPORATE && rows > GridSpec.mostWithoutTree(printed);
        boolean sequential = checkRotation();
        if (rows * columns == 1 || (columns == 1 && !manySingles && !given.has(SpecKeys.CHAIN_LENGTH))) {
            return null;
        }
        if (given.or(SpecKeys.FEED, ArraySpec.FeedKind.CORPORATE) != ArraySpec.FeedKind.CORPORATE) {
            given.contradict(
                    SpecKeys.FEED,
                    columns == 1
                            ? SpecKeys.CHAIN_LENGTH
                            : given.has(SpecKeys.COLUMNS) ? SpecKeys.COLUMNS : SpecKeys.ROWS,
                    "short chains are fed by a corporate tree of dividers",
                    "Remove array.feed.");
        }
        double steerXDeg = checkedSteerXDeg();
        double spacingMm = given.or(
                SpecKeys.COLUMN_SPACING,
                given.or(SpecKeys.SPACING, Spacings.withoutGratingLobe(columns, steerXDeg) * wavelengthMm));
        GridSpec facingOneWay = best(spacingMm, steerXDeg, GridSpec.Rotation.NONE, manySingles);
        if (!canTurn() || (given.has(SpecKeys.ROTATION) && !sequential)) {
            return facingOneWay;
        }
        GridSpec turned = best(spacingMm, steerXDeg, GridSpec.Rotation.SEQUENTIAL, false);
        // Turning cancels the cross-polar field at broadside only, and is not worth chains of one element.
        boolean serves = steerXDeg == 0
                && given.or(SpecKeys.STEER, 0.0) == 0
                && meritDb(turned) > meritDb(facingOneWay) - BAND_COST_DB;
        return sequential || serves ? turned : facingOneWay;
    }

    private GridSpec best(double spacingMm, double steerXDeg, GridSpec.Rotation rotation, boolean singles) {
        Integer asked = given.get(SpecKeys.CHAIN_LENGTH);
        IntStream lengths = asked != null
                ? IntStream.of(asked)
                : singles && columns == 1 ? IntStream.of(1) : IntStream.rangeClosed(1, 8);
        return lengths.mapToObj(length -> new GridSpec(columns, spacingMm, steerXDeg, rotation, length))
                .reduce((best, next) -> meritDb(next) > meritDb(best) + 1e-9 ? next : best)
                .orElseThrow();
    }

    /** The gain of like elements by the chain formula, less what bought dividers' spare outputs, band and parts cost. */
    private double meritDb(GridSpec grid) {
        List<Integer> lengths = grid.chainLengths(rows);
        double field = lengths.stream()
                .mapToDouble(length ->
                        Math.sqrt(1 - PASSED) * (1 - Math.pow(PASSED, length / 2.0)) / (1 - Math.sqrt(PASSED)))
                .sum();
        int outputs = printed ? lengths.size() : DividerLevels.outputsFor(lengths.size());
        double doublings = Math.max(0, Math.log((double) lengths.size() / MANY_CHAINS) / Math.log(2));
        return Waves.powerToDb(field * field / outputs)
                - BAND_COST_DB * Collections.max(lengths)
                - PARTS_COST_DB * doublings * doublings;
    }

    private boolean canTurn() {
        return rows % 2 == 0 && columns % 2 == 0;
    }

    private boolean checkRotation() {
        boolean sequential = given.get(SpecKeys.ROTATION) == GridSpec.Rotation.SEQUENTIAL;
        if (sequential && !canTurn()) {
            given.reject(
                    SpecKeys.ROTATION,
                    "turns four quadrants, so it needs an even number of rows and of columns; this array has " + rows
                            + " × " + columns + ".",
                    "Set array.rotation = \"none\".");
        }
        return sequential;
    }

    private double checkedSteerXDeg() {
        double steerXDeg = given.or(SpecKeys.STEER_X, 0.0);
        double alongY = Math.sin(Math.toRadians(given.or(SpecKeys.STEER, 0.0)));
        double roomDeg = Math.toDegrees(Math.asin(Math.sqrt(
                Math.max(0, Math.pow(Math.sin(Math.toRadians(MOST_STEER_DEG)), 2) - alongY * alongY))));
        if (Math.abs(steerXDeg) > roomDeg + 1e-6) {
            given.contradict(
                    SpecKeys.STEER_X,
                    SpecKeys.STEER,
                    "together they turn the beam more than 60° from broadside",
                    "Set array.steer_x = \"" + (int) Math.copySign(roomDeg, steerXDeg) + " deg\".");
        }
        return steerXDeg;
    }

    private void checkCounts() {
        Integer total = given.get(SpecKeys.ELEMENTS);
        if (total != null && total != rows * columns) {
            given.contradict(
                    SpecKeys.ELEMENTS,
                    given.has(SpecKeys.COLUMNS) ? SpecKeys.COLUMNS : SpecKeys.ROWS,
                    "it is the total, rows times columns",
                    "Set array.elements = " + rows * columns + ".");
        } else if (columns == 1 && rows > ArraySpec.MOST_IN_A_LINE) {
            int side = (int) Math.ceil(Math.sqrt(rows));
            given.reject(
                    countKey(given),
                    "is more than the " + ArraySpec.MOST_IN_A_LINE + " that a line may have.",
                    "Set " + countKey(given).path() + " = " + ArraySpec.MOST_IN_A_LINE
                            + ". For a panel, give array.rows and array.columns, such as " + side + " of each.");
        } else if (columns > 1 && Math.max(rows, columns) > GridSpec.MOST_EACH_WAY) {
            int keptRows = Math.min(rows, GridSpec.MOST_EACH_WAY);
            int keptColumns = Math.min(columns, GridSpec.MOST_EACH_WAY);
            given.reject(
                    countKey(given),
                    "makes " + rows + " rows of " + columns + "; a panel has at most " + GridSpec.MOST_EACH_WAY
                            + " of each.",
                    "Set array.rows = " + keptRows + " and set array.columns = " + keptColumns
                            + (total == null ? "." : " and remove array.elements."));
        }
    }
}
