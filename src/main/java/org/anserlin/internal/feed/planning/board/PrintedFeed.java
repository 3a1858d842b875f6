package org.anserlin.internal.feed.planning.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.feed.Artwork;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.Feeds;
import org.anserlin.internal.feed.Fitting;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.feed.printed.ChipLoad;
import org.anserlin.internal.feed.printed.Microstrip;
import org.anserlin.internal.feed.printed.PinTransition;
import org.anserlin.internal.feed.printed.Wilkinson;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.parts.Load;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** Plans a feed of microstrip on the back of the ground plane: loops, dividers, chip loads and an edge connector. */
public final class PrintedFeed {

    private static final double LONGEST_CHIP_MM = 7;
    private static final double CHIP_HEIGHT_MM = 0.5;
    private static final int MOST_LOAD_STEPS = 40;

    private final Spec spec;
    private final List<FedElement> fedElements;
    private final @Nullable Feed previous;
    private final BoardSize size;
    private final Tracks tracks;
    private final ChipLoad load;

    /** Whether lines must find their way between columns. Those of one column cannot meet. */
    private final boolean panel;

    private final Copper copper;

    private final Map<String, Link> lineTo = new HashMap<>();
    private final List<Link> leads = new ArrayList<>();
    private final List<Fitting> fittings = new ArrayList<>();

    /** The loads, whole turns and layout of a {@code previous} plan stay as far as they can. */
    public PrintedFeed(Spec spec, List<FedElement> fedElements, @Nullable Feed previous) {
        this.spec = spec;
        this.fedElements = fedElements;
        this.previous = previous;
        size = new BoardSize(spec, fedElements);
        size.check();
        checkChip();
        Artwork earlier = previous == null ? null : previous.artwork();
        tracks = new Tracks(spec, fedElements, earlier == null ? null : earlier.load());
        panel = spec.array().columns() > 1;
        copper = new Copper(tracks, previous != null);
        load = tracks.parts.load();
        fedElements.forEach(this::checkProbes);
    }

    /** Room for both openings with ground between them, and a laminate's thickness from a line to the other pad. */
    public static double leastProbeSpacingMm(Spec spec) {
        Laminate laminate = spec.interconnect().laminate();
        double padMm = PinTransition.padFor(spec.interconnect().cable().pinDiameterMm());
        double lineMm =
                Microstrip.of(laminate, spec.impedanceOhm(), spec.frequencyHz()).widthMm();
        return Math.max(padMm + 2 * PinTransition.GAP_MM + 0.6, (padMm + lineMm) / 2 + laminate.thicknessMm() + 0.3);
    }

    public Feed plan(Progress progress) {
        List<List<FedElement>> chains = FedElement.chains(fedElements);
        return feed(panel ? layPanel(chains, progress) : layLine(chains));
    }

    /** A panel's loops and loads, with no dividers and no input. */
    public Feed chainsAlone() {
        List<List<FedElement>> chains = FedElement.chains(fedElements);
        addChains(chains, layPanelChains(chains));
        return feed(List.of());
    }

    private Feed feed(List<Artwork.PlacedDivider> dividers) {
        return new Feed(
                fedElements.stream()
                        .flatMap(fedElement -> Stream.ofNullable(lineTo.get(fedElement.id())))
                        .toList(),
                List.copyOf(leads),
                List.copyOf(fittings),
                List.of(),
                new Artwork(tracks.line.widthMm(), tracks.parts.bendWidthMm(), tracks.parts.passage(), load, dividers));
    }

    private List<Artwork.PlacedDivider> layLine(List<List<FedElement>> chains) {
        DividerTree tree = new DividerTree(
                tracks, chains.stream().map(chain -> chain.get(0)).toList());
        addTree(tree.dividers(), tree.runs());
        addChains(chains, layChains(chains));
        Vec2 root = tree.root().input();
        addInput(new InputLine(
                root.x() > 0 ? 1 : -1, root.y(), List.of(root), tree.root().id()));
        return tree.dividers();
    }

    /** The chains come first, as they have the least choice. */
    private List<Artwork.PlacedDivider> layPanel(List<List<FedElement>> chains, Progress progress) {
        List<Run> chainRuns = layPanelChains(chains);
        PanelTree.Grown grown = tree(chains, progress)
                .orElseThrow(() -> tracks.tooThick("the dividers and their lines find no way between the chains"));
        List<Fork.Laid> forks = grown.root().forks();
        List<Artwork.PlacedDivider> dividers =
                forks.stream().map(Fork.Laid::placed).toList();
        addTree(dividers, forks.stream().flatMap(fork -> fork.runs().stream()).toList());
        addChains(chains, chainRuns);
        addInput(grown.input());
        size.checkLength(copperMm(Vec3::y));
        return dividers;
    }

    private List<Run> layPanelChains(List<List<FedElement>> chains) {
        fedElements.forEach(copper::add);
        chains.forEach(chain -> copper.reserve(Inlet.of(tracks, chain)));
        return layChains(chains);
    }

    private Optional<PanelTree.Grown> tree(List<List<FedElement>> chains, Progress progress) {
        int mark = copper.mark();
        List<Vec2> reaches = size.reaches();
        Optional<PanelTree.Grown> tree = Optional.ofNullable(previous)
                .flatMap(new PanelTree(tracks, copper, chains, reaches.get(reaches.size() - 1), progress)::keep);
        copper.backTo(mark);
        for (int i = 0; tree.isEmpty() && i < reaches.size(); i++) {
            tree = new PanelTree(tracks, copper, chains, reaches.get(i), progress).grow(i > 0);
        }
        return tree;
    }

    private void addTree(List<Artwork.PlacedDivider> dividers, List<Run> runs) {
        runs.forEach(this::addLine);
        dividers.forEach(placed -> addChip(
                placed.id(),
                Fitting.Kind.DIVIDER,
                placed.origin(),
                placed.facing().times(-Wilkinson.CHIP_WIDTH_MM),
                Wilkinson.CHIP_LENGTH_MM));
    }

    /** The lines to the loads, then the loops. A loop stays off an earlier plan's tree if it can. */
    private List<Run> layChains(List<List<FedElement>> chains) {
        List<Run> runs = new ArrayList<>();
        chains.forEach(chain -> runs.add(layLoad("R" + (runs.size() + 1), chain.get(chain.size() - 1))));
        Map<String, Link> earlier = new HashMap<>();
        Copper earlierTree = new Copper(tracks, true);
        for (Link link : previous == null ? List.<Link>of() : previous.links()) {
            earlier.put(link.to(), link);
            if (panel && !Feeds.isElement(link.from())) {
                earlierTree.add(new Run(link.from(), link.to(), link.route()));
            }
        }
        for (List<FedElement> chain : chains) {
            for (int i = 1; i < chain.size(); i++) {
                String from = chain.get(i - 1).id();
                String to = chain.get(i).id();
                Predicate<Copper.Piece> own = piece -> piece.touches(from) || piece.touches(to);
                Predicate<List<RouteSegment>> clear = panel ? route -> copper.clears(route, own) : tracks::clearsPosts;
                Run loop = new Meander(tracks, chain.get(i - 1), chain.get(i))
                        .lay(
                                earlier.get(to),
                                panel && previous != null
                                        ? List.of(clear.and(route -> earlierTree.clears(route, own)), clear)
                                        : List.of(clear));
                copper.add(loop);
                runs.add(loop);
            }
        }
        return runs;
    }

    private void addChains(List<List<FedElement>> chains, List<Run> runs) {
        runs.forEach(this::addLine);
        Load chip = spec.interconnect().load();
        for (int i = 0; i < chains.size(); i++) {
            Vec2 outward = chains.get(i).get(0).outward(spec.polarization().outputPort());
            Vec2 centre = runs.get(i).route().get(0).end().plan().plus(outward.times(load.offsetMm()));
            addChip(runs.get(i).to(), Fitting.Kind.LOAD, centre, outward.times(chip.lengthMm()), chip.diameterMm());
        }
    }

    /** Straight out from the pin, at the first place that is clear of the posts. */
    private Run layLoad(String id, FedElement last) {
        Vec2 pin = last.probe(spec.polarization().outputPort());
        Vec2 outward = last.outward(spec.polarization().outputPort());
        for (int step = 0; step <= MOST_LOAD_STEPS; step++) {
            Vec2 end = pin.plus(outward.times(
                    Math.ceil(tracks.straightMm(last.id()) + tracks.straightMm(id) + 2 * tracks.heightMm()) + step));
            Vec2 far = end.plus(outward.times(load.reachMm()));
            List<RouteSegment> route = straight(pin, end);
            double widthMm = Math.max(load.padWidthMm(), load.groundWidthMm());
            Predicate<Copper.Piece> own = piece -> piece.touches(last.id());
            if (panel
                    ? copper.clears(route, own) && copper.clears(end, far, widthMm, own)
                    : tracks.clearsPosts(route)
                            && tracks.clearsPosts(List.of(tracks.on(end), tracks.on(far)), load.padWidthMm())) {
                Run run = new Run(last.id(), id, route);
                copper.add(run);
                copper.add(id, end, far, widthMm);
                return run;
            }
        }
        throw Tracks.postInTheWay(last.id());
    }

    /** The connector sits on the board's edge, and so sets its width. */
    private void addInput(InputLine input) {
        int side = input.side();
        double keptMm = !panel || previous == null
                ? 0
                : previous.fittings().stream()
                        .filter(fitting -> fitting.id().equals(Feeds.INPUT))
                        .mapToDouble(connector -> Math.abs(connector.start().x()))
                        .sum();
        double edgeMm = size.halfWidthMm(Math.max(input.reachMm(tracks), copperMm(Vec3::x)), keptMm);
        List<RouteSegment> route = input.route(tracks, edgeMm - Artwork.CONNECTOR_INSET_MM);
        if (route.isEmpty()) {
            throw tracks.tooThick("the line from the connector has no room for its bends");
        }
        if (!panel && !tracks.clearsPosts(route)) {
            throw Tracks.postInTheWay(input.to());
        }
        leads.add(tracks.link("T" + (leads.size() + 1), new Run(Feeds.INPUT, input.to(), route)));
        Vec3 edge = tracks.on(new Vec2(side * edgeMm, input.yMm()));
        Vec3 mouth = edge.plus(new Vec3(side * Artwork.CONNECTOR_LENGTH_MM, 0, 0));
        fittings.add(new Fitting(
                Feeds.INPUT,
                Fitting.Kind.INPUT_CONNECTOR,
                edge,
                mouth,
                Artwork.CONNECTOR_DIAMETER_MM,
                Artwork.CONNECTOR_DIAMETER_MM));
    }

    /** How far what is laid so far reaches from the middle. */
    private double copperMm(ToDoubleFunction<Vec3> along) {
        return Stream.concat(
                        Stream.concat(lineTo.values().stream(), leads.stream())
                                .flatMap(link -> link.route().stream())
                                .map(RouteSegment::end),
                        fittings.stream().map(Fitting::end))
                .mapToDouble(point -> Math.abs(along.applyAsDouble(point)))
                .reduce(0, Math::max);
    }

    private List<RouteSegment> straight(Vec2 start, Vec2 end) {
        return List.of(new RouteSegment(tracks.on(start), null, tracks.on(end)));
    }

    private void addLine(Run run) {
        if (Feeds.isElement(run.to())) {
            lineTo.put(run.to(), tracks.link(Feeds.lineTo(run.to()), run));
        } else {
            leads.add(tracks.link("T" + (leads.size() + 1), run));
        }
    }

    private void addChip(String id, Fitting.Kind kind, Vec2 centre, Vec2 axis, double acrossMm) {
        Vec3 middle = tracks.on(centre).minus(Vec3.UP.times(CHIP_HEIGHT_MM / 2));
        Vec3 half = axis.times(0.5).atHeight(0);
        fittings.add(new Fitting(id, kind, middle.minus(half), middle.plus(half), acrossMm, CHIP_HEIGHT_MM));
    }

    private void checkChip() {
        Load chip = spec.interconnect().load();
        if (Math.max(chip.lengthMm(), chip.diameterMm()) > LONGEST_CHIP_MM) {
            throw new InputException(Problem.ofKey(
                    "interconnect.load",
                    "a printed feed ends in chip resistors of at most " + Decimals.fixed(LONGEST_CHIP_MM, 0) + " mm.",
                    "Remove interconnect.load, or set interconnect.load = \"2512 chip\"."));
        }
    }

    private void checkProbes(FedElement fedElement) {
        double neededMm = leastProbeSpacingMm(spec);
        if (fedElement.shape().probeSpacingMm() < neededMm - 1e-6) {
            throw new InputException(Problem.ofKey(
                    "element.sector",
                    "the probes of " + fedElement.id() + " stand "
                            + Decimals.fixed(fedElement.shape().probeSpacingMm(), 2)
                            + " mm apart; their pads and lines need " + Decimals.fixed(neededMm, 2) + " mm.",
                    "Remove element.sector and remove element.fin_length, or choose a thinner laminate."));
        }
    }
}
