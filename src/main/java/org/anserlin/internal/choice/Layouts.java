package org.anserlin.internal.choice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.GridSpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/** Lists the layouts that keep what a design file pins, and fit its room. */
final class Layouts {
    private static final int LONGEST_CHAIN = 8;

    /** Bought dividers with more of their outputs spare than this waste over a decibel. */
    private static final double MOST_SPARE_OUTPUTS = 0.25;

    /** Chains of like elements have lower sidelobes than this without being asked. */
    private static final double FREE_SIDELOBE_DB = -13;

    private static final int MOST_KINDS_FOR_SIDELOBES = 4;

    private final Spec spec;
    private final ArraySpec array;

    private final boolean printed;

    /** By their parts, then their kinds, then their size. If none fits the room, the smallest that do not. */
    final List<Layout> all;

    /** {@code spec} is the request as it was read, with a stand-in for what is open. */
    Layouts(Spec spec, Shape element) {
        this.spec = spec;
        array = spec.array();
        printed = spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED;
        List<Layout> fitting = listed(new Room(spec, element, true));
        all = fitting.isEmpty() ? fewestElements(listed(new Room(spec, element, false))) : fitting;
    }

    int parts(Layout layout) {
        return layout.parts(printed, layout.plannedKinds());
    }

    private static List<Layout> fewestElements(List<Layout> layouts) {
        int fewest = layouts.stream().mapToInt(Layout::elements).min().orElseThrow();
        return layouts.stream().filter(layout -> layout.elements() == fewest).toList();
    }

    private List<Layout> listed(Room room) {
        record Ranked(Layout layout, int parts, double areaMm2) {}
        return columnCounts()
                .boxed()
                .flatMap(columns -> rowCounts(columns).boxed().flatMap(rows -> of(rows, columns, room)))
                .map(layout -> new Ranked(layout, parts(layout), room.areaMm2(layout)))
                .sorted(Comparator.comparingInt(Ranked::parts)
                        .thenComparingInt(ranked -> ranked.layout.plannedKinds())
                        .thenComparingDouble(Ranked::areaMm2))
                .map(Ranked::layout)
                .toList();
    }

    private Stream<Layout> of(int rows, int columns, Room room) {
        List<Vec2> spacings = room.spacings(rows, columns);
        return spacings.isEmpty()
                ? Stream.empty()
                : wirings(rows, columns)
                        .flatMap(this::withKinds)
                        .flatMap(layout -> spacings.stream().map(each -> layout.spaced(each.y(), each.x())));
    }

    private IntStream columnCounts() {
        if (spec.states("array.columns") || spec.states("array.elements")) {
            return IntStream.of(array.columns());
        }
        boolean lineOnly = (spec.states("array.feed") && array.feed() != ArraySpec.FeedKind.CORPORATE)
                || spec.ground().tiles()
                || array.rows() > GridSpec.MOST_EACH_WAY;
        return IntStream.rangeClosed(array.columns(), lineOnly ? array.columns() : GridSpec.MOST_EACH_WAY);
    }

    /** A single row is a line with a divider output to each element, and so serves only to steer along x. */
    private IntStream rowCounts(int columns) {
        if (spec.states("array.rows") || spec.states("array.elements")) {
            return IntStream.of(array.rows());
        }
        boolean oneServes = array.steerDeg() == 0
                && (columns == 1
                        ? !spec.states("array.feed") && !spec.states("array.chain_length")
                        : array.steerXDeg() != 0);
        return IntStream.rangeClosed(
                oneServes ? 1 : 2, columns == 1 ? ArraySpec.MOST_IN_A_LINE : GridSpec.MOST_EACH_WAY);
    }

    private Stream<Layout> wirings(int rows, int columns) {
        if (rows * columns == 1) {
            return Stream.of(new Layout(1, ArraySpec.FeedKind.END, null, null, null, 0, 0));
        }
        boolean feedPinned = spec.states("array.feed");
        Stream<Layout> lines = columns > 1 || spec.states("array.chain_length")
                ? Stream.empty()
                : Stream.of(ArraySpec.FeedKind.END, ArraySpec.FeedKind.CENTER, ArraySpec.FeedKind.CORPORATE)
                        .filter(feed ->
                                feedPinned ? feed == array.feed() : rows > 2 || feed != ArraySpec.FeedKind.CORPORATE)
                        .filter(feed ->
                                feed != ArraySpec.FeedKind.CORPORATE || rows <= GridSpec.mostWithoutTree(printed))
                        .map(feed -> new Layout(rows, feed, null, null, null, 0, 0));
        // A line that is given as corporate, with no chain length, keeps a line to each element.
        boolean singlesOnly = feedPinned && columns == 1 && !spec.states("array.chain_length");
        return feedPinned && array.feed() != ArraySpec.FeedKind.CORPORATE
                ? lines
                : Stream.concat(
                        lines,
                        rotations(rows, columns).flatMap(rotation -> trees(rows, columns, rotation, singlesOnly)));
    }

    private Stream<GridSpec.Rotation> rotations(int rows, int columns) {
        boolean even = rows % 2 == 0 && columns % 2 == 0;
        GridSpec grid = array.grid();
        boolean sequential = grid != null && grid.rotation() == GridSpec.Rotation.SEQUENTIAL;
        if (spec.states("array.rotation")) {
            return !sequential
                    ? Stream.of(GridSpec.Rotation.NONE)
                    : even ? Stream.of(GridSpec.Rotation.SEQUENTIAL) : Stream.empty();
        }
        // Of two that are otherwise equal, the turned one has the purer polarisation.
        return even && !array.steered()
                ? Stream.of(GridSpec.Rotation.SEQUENTIAL, GridSpec.Rotation.NONE)
                : Stream.of(GridSpec.Rotation.NONE);
    }

    private Stream<Layout> trees(int rows, int columns, GridSpec.Rotation rotation, boolean singlesOnly) {
        GridSpec given = array.grid();
        Function<Integer, Layout> tree = length -> new Layout(
                rows, ArraySpec.FeedKind.CORPORATE, new GridSpec(columns, 0, 0, rotation, length), null, null, 0, 0);
        if (given != null && spec.states("array.chain_length")) {
            return Stream.of(tree.apply(given.chainLength()));
        }
        List<Layout> distinct = IntStream.rangeClosed(1, singlesOnly ? 1 : LONGEST_CHAIN)
                .mapToObj(tree::apply)
                .filter(layout -> Collections.max(layout.chainLengths())
                        == Objects.requireNonNull(layout.grid()).chainLength())
                .filter(layout -> columns > 1 || !isAPlainLine(layout))
                .toList();
        List<Layout> thrifty = distinct.stream()
                .filter(layout -> layout.chainLengths().size() >= (1 - MOST_SPARE_OUTPUTS) * layout.outputs(printed))
                .toList();
        return (thrifty.isEmpty() ? distinct : thrifty).stream();
    }

    private boolean isAPlainLine(Layout layout) {
        int chains = layout.chainLengths().size();
        return chains <= 2 || (chains == layout.rows() && chains <= GridSpec.mostWithoutTree(printed));
    }

    private Stream<Layout> withKinds(Layout wired) {
        BiFunction<@Nullable Integer, @Nullable Double, Layout> with =
                (kinds, taperDb) -> new Layout(wired.rows(), wired.feed(), wired.grid(), kinds, taperDb, 0, 0);
        if (wired.elements() == 1 || spec.statesTaper()) {
            return Stream.of(wired);
        }
        int longest = Collections.max(wired.chainLengths());
        boolean pinned = spec.states("element.kinds") || !spec.array().refine();
        // Chains of one or two elements gain nothing from a second kind: all are as strong as they can be.
        Stream<Layout> free = pinned
                ? Stream.of(wired)
                : IntStream.rangeClosed(1, longest > 2 ? 2 : 1).mapToObj(kinds -> with.apply(kinds, null));
        Double sidelobeDb = GoalSpec.of(spec).sidelobeDb();
        if (sidelobeDb == null || sidelobeDb >= FREE_SIDELOBE_DB || Math.max(wired.rows(), wired.columns()) < 3) {
            return free;
        }
        // A panel's taper fixes every weight, and so needs many kinds. A line's is only a level, which like elements
        // may keep.
        if (wired.columns() > 1) {
            return Stream.concat(free, Stream.of(with.apply(null, sidelobeDb)));
        }
        return pinned
                ? Stream.of(with.apply(null, sidelobeDb))
                : IntStream.rangeClosed(1, Math.min(MOST_KINDS_FOR_SIDELOBES, wired.rows() - 1))
                        .mapToObj(kinds -> with.apply(kinds, sidelobeDb));
    }
}
