package org.anserlin.internal.feed.planning.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.feed.Artwork;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.Feeds;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.feed.printed.Wilkinson;
import org.anserlin.internal.geometry.Vec2;

/**
 * The Wilkinson dividers of a panel, which give every chain the same power and its true delay. The chains are halved
 * again and again, and the halves are joined from the chains up. Where two cannot be joined, they are laid another way.
 */
final class PanelTree {
    /** In states of the search: what all trees together may take, and what the search for a shorter one may. */
    private static final long WORK = 1_000_000;

    private static final long WORK_PER_CHAIN = 100_000;
    private static final long WORK_TO_SHORTEN = 400_000;
    /** If by then no two chains could be joined, the search is given up. */
    private static final long WORK_TO_START = 300_000;

    private static final int MOST_TREES = 12;
    private static final int TRIES_PER_DIVIDER = 2;

    /** Of the two halves' options: how many pairs are tried at most, and how many that can be joined are compared. */
    private static final int MOST_PAIRS = 6;

    private static final int COMPARED_PAIRS = 2;

    private final Tracks tracks;
    private final Copper copper;
    private final Vec2 reach;
    private final Progress progress;
    private final Seats seats;
    private final List<FedElement> heads;
    private final Map<String, Inlet> inlets;
    private final Random random = new Random(1);

    /** The most chains that any divider has fed so far. A search that gets nowhere is given up early. */
    private int mostJoined;

    private boolean roundabout;

    /**
     * Part of a tree.
     *
     * @param forks each before those that it feeds
     */
    record Branch(Inlet inlet, List<Fork.Laid> forks) {
        private static Branch of(Fork.Laid fork, Branch one, Branch other) {
            return new Branch(
                    fork.inlet(),
                    Stream.of(List.of(fork), one.forks, other.forks)
                            .flatMap(List::stream)
                            .toList());
        }
    }

    /** A group whose halves are on the board, with the ways to join them; or one chain, which needs no joining. */
    private record Bud(List<Branch> halves, List<Seats.Option> options) {
        int choices() {
            return Math.max(1, options.size());
        }

        double cost(int choice) {
            return options.isEmpty() ? 0 : options.get(choice).cost();
        }
    }

    /** A whole tree, with the line that feeds it. */
    record Grown(Branch root, InputLine input) {}

    /** {@code copper} holds the chains, and {@code reach} is the corner at x, y > 0 of the room for lines. */
    PanelTree(Tracks tracks, Copper copper, List<List<FedElement>> chains, Vec2 reach, Progress progress) {
        this.progress = progress;
        this.tracks = tracks;
        this.copper = copper;
        this.reach = reach;
        seats = new Seats(tracks, copper, reach);
        heads = chains.stream().map(chain -> chain.get(0)).toList();
        inlets = chains.stream()
                .map(chain -> Inlet.of(tracks, chain))
                .collect(Collectors.toMap(Inlet::id, inlet -> inlet));
    }

    /**
     * The one with the shortest way from the edge to the chains, of those that are found.
     *
     * @param roundabout whether the first lines should go round the panel, which is longer but leaves its aisles free
     */
    Optional<Grown> grow(boolean roundabout) {
        this.roundabout = roundabout;
        List<Grown> trees = new ArrayList<>();
        Vec2 edge = new Vec2(tracks.spec.polarization().inputSide() * reach.x(), 0);
        for (int i = 0; i < MOST_TREES && !exhausted() && (trees.isEmpty() || seats.work() < WORK_TO_SHORTEN); i++) {
            int mark = copper.mark();
            grow(heads, 1, edge, i).ifPresent(bud -> {
                for (int choice = 0; choice < bud.choices(); choice++) {
                    int budded = copper.mark();
                    lay(bud, choice).flatMap(this::fed).ifPresent(trees::add);

                    copper.backTo(budded);
                }
            });
            copper.backTo(mark);
        }
        return trees.stream().min(Comparator.comparingLong(this::cost));
    }

    /** An earlier plan's tree, with each divider slid to its new phase. Only what no longer fits is laid anew. */
    Optional<Grown> keep(Feed previous) {
        Link lead = previous.links().stream()
                .filter(link -> link.from().equals(Feeds.INPUT))
                .findFirst()
                .orElseThrow();
        return keep(previous, lead.to())
                .filter(root -> root.inlet.chains() == heads.size())
                .flatMap(root -> {
                    copper.release(root.inlet);
                    return InputLine.kept(tracks, copper, lead, root.inlet)
                            // Its slant toward the old connector may start beyond the room.
                            .filter(input -> input.reachMm(tracks) <= reach.x() + tracks.bendRadiusMm)
                            .map(input -> new Grown(root, input))
                            .or(() -> fed(root));
                });
    }

    private Optional<Branch> keep(Feed previous, String id) {
        if (!Feeds.isDivider(id)) {
            return Optional.ofNullable(inlets.get(id)).map(inlet -> new Branch(inlet, List.of()));
        }
        Artwork.PlacedDivider old = Objects.requireNonNull(previous.artwork()).divider(id);
        List<Link> lines = previous.links().stream()
                .filter(link -> link.from().equals(id))
                .sorted(Comparator.comparingInt(link -> -old.halfOf(link)))
                .toList();
        return keep(previous, lines.get(0).to())
                .flatMap(upper -> keep(previous, lines.get(1).to()).flatMap(lower -> {
                    copper.release(upper.inlet);
                    copper.release(lower.inlet);
                    Wilkinson ring = tracks.divider(
                            (double) upper.inlet.chains() / (upper.inlet.chains() + lower.inlet.chains()));
                    Artwork.PlacedDivider placed = Artwork.PlacedDivider.facing(id, old.origin(), old.facing(), ring);
                    Vec2 ahead = old.origin()
                            .plus(old.facing().times(tracks.spec.array().leastSpacingMm() / 2));
                    return new Fork(
                                    placed,
                                    upper.inlet,
                                    afterShoulder(lines.get(0)),
                                    lower.inlet,
                                    afterShoulder(lines.get(1)))
                            .lay(tracks, copper)
                            .or(() -> seats.options(id, upper.inlet, lower.inlet, ahead).stream()
                                    .findFirst()
                                    .flatMap(option -> option.fork().lay(tracks, copper)))
                            .map(fork -> Branch.of(fork, upper, lower));
                }));
    }

    private static List<Vec2> afterShoulder(Link line) {
        return Corners.of(line.route()).stream().skip(1).toList();
    }

    /** Variant 0 takes the likeliest choices, and the others draw theirs by lot. */
    private Optional<Bud> grow(List<FedElement> group, int number, Vec2 toward, int variant) {
        if (group.size() == 1) {
            return Optional.of(new Bud(List.of(new Branch(inlet(group.get(0)), List.of())), List.of()));
        }
        List<Halves> cuts = Halves.of(group);
        for (int attempt = 0;
                attempt < (group.size() == 2 || number == 1 ? 1 : TRIES_PER_DIVIDER) && !exhausted();
                attempt++) {
            int mark = copper.mark();
            int next = variant + attempt;
            Halves cut = cuts.get(next == 0 ? 0 : random.nextInt(3) / 2 % cuts.size());
            Vec2 meeting = middle(cut.one()).toward(middle(cut.other()), 0.5);
            Vec2 aim = roundabout && 3 * group.size() > heads.size()
                    ? rim(number == 1 ? toward : meeting)
                    : aim(meeting, toward, next);
            Optional<Bud> joined = grow(cut.one(), number + 1, aim, next)
                    .flatMap(one -> grow(cut.other(), number + cut.one().size(), aim, next)
                            .flatMap(other -> join("D" + number, one, other, toward)));
            if (joined.isPresent()) {
                return joined;
            }
            copper.backTo(mark);
        }
        return Optional.empty();
    }

    /** Where two halves should lead: between them, and a little toward their divider's own line. */
    private Vec2 aim(Vec2 meeting, Vec2 toward, int variant) {
        Vec2 lean = toward.minus(meeting);
        Vec2 aim = meeting.plus(lean.times(0.3 * spacingMm() / Math.max(lean.length(), 1)));
        return variant == 0
                ? aim
                : aim.plus(Vec2.polar(0.6 * spacingMm() * random.nextDouble(), 2 * Math.PI * random.nextDouble()));
    }

    /** Near the edge of the room, in this direction from the middle. */
    private Vec2 rim(Vec2 way) {
        double insetMm = spacingMm() / 2;
        return Math.abs(way.x()) / reach.x() > Math.abs(way.y()) / reach.y()
                ? new Vec2(Math.copySign(reach.x() - insetMm, way.x()), way.y())
                : new Vec2(way.x(), Math.copySign(reach.y() - insetMm, way.y()));
    }

    /** Lays the dividers of both halves, in the way that lets them be joined best. */
    private Optional<Bud> join(String id, Bud one, Bud other, Vec2 toward) {
        int count = one.choices();
        List<Integer> pairs = IntStream.range(0, count * other.choices())
                .boxed()
                .sorted(Comparator.comparingLong(pair -> Math.round(one.cost(pair % count) + other.cost(pair / count))))
                .toList();
        int mark = copper.mark();
        Map<Integer, Bud> found = new LinkedHashMap<>();
        int tried = 0;
        int exact = 0;
        for (int pair : pairs) {
            if (tried == MOST_PAIRS || exact == COMPARED_PAIRS || exhausted()) {
                break;
            }
            List<Branch> halves = lay(one, pair % count, other, pair / count);
            halves.forEach(half -> copper.release(half.inlet));
            if (!halves.isEmpty()
                    && halves.stream()
                            .allMatch(half -> 6 * half.inlet.chains() < heads.size() || seats.reachesRim(half.inlet))) {
                tried++;
                List<Seats.Option> options = seats.options(id, halves.get(0).inlet, halves.get(1).inlet, toward);
                if (!options.isEmpty()) {
                    found.put(pair, new Bud(halves, options));

                    mostJoined = Math.max(
                            mostJoined,
                            halves.get(0).inlet.chains() + halves.get(1).inlet.chains());
                    exact += options.get(0).exact() ? 1 : 0;
                }
            }
            copper.backTo(mark);
        }
        return found.entrySet().stream()
                .min(Comparator.comparingLong(
                        entry -> Math.round(entry.getValue().cost(0))))
                .map(best -> new Bud(
                        lay(one, best.getKey() % count, other, best.getKey() / count), best.getValue().options));
    }

    /** Empty if they are in each other's way. */
    private List<Branch> lay(Bud one, int choice, Bud other, int otherChoice) {
        return lay(one, choice)
                .flatMap(first -> lay(other, otherChoice).map(second -> List.of(first, second)))
                .orElse(List.of());
    }

    private Optional<Branch> lay(Bud bud, int choice) {
        if (bud.options.isEmpty()) {
            return Optional.of(bud.halves.get(0));
        }
        bud.halves.forEach(half -> copper.release(half.inlet));
        return bud.options
                .get(choice)
                .fork()
                .lay(tracks, copper)
                .map(fork -> Branch.of(fork, bud.halves.get(0), bud.halves.get(1)));
    }

    private Optional<Grown> fed(Branch root) {
        copper.release(root.inlet);
        return InputLine.found(tracks, copper, reach, root.inlet).map(input -> new Grown(root, input));
    }

    private long cost(Grown tree) {
        return Math.round(
                tree.root.inlet.costMm(tracks) + RouteSegment.lengthMm(tree.input.route(tracks, 2 * reach.x())));
    }

    private boolean exhausted() {
        progress.stopIfCancelled();
        long allowed = (roundabout ? 2 : 1) * (WORK + WORK_PER_CHAIN * Math.min(heads.size(), 4 * mostJoined));
        return seats.work() > (mostJoined == 0 ? WORK_TO_START : allowed);
    }

    private double spacingMm() {
        return tracks.spec.array().leastSpacingMm();
    }

    private Vec2 middle(List<FedElement> group) {
        return group.stream()
                .map(head -> inlet(head).point())
                .reduce(Vec2.ORIGIN, Vec2::plus)
                .times(1.0 / group.size());
    }

    private Inlet inlet(FedElement head) {
        return Objects.requireNonNull(inlets.get(head.id()));
    }
}
