package org.anserlin.internal.export.kicad;

import static org.anserlin.internal.export.kicad.Sexpr.list;
import static org.anserlin.internal.export.kicad.Sexpr.numbers;
import static org.anserlin.internal.export.kicad.Sexpr.option;
import static org.anserlin.internal.export.kicad.Sexpr.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.manufacture.Bounds;
import org.anserlin.internal.manufacture.board.Board;
import org.anserlin.internal.manufacture.board.Placement;
import org.anserlin.internal.manufacture.board.Rules;
import org.anserlin.internal.manufacture.board.Track;
import org.anserlin.internal.manufacture.board.Via;
import org.anserlin.internal.manufacture.board.Zone;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.spec.Spec;

/** Writes a .kicad_pcb file. The drill and grid origins are the origin of the drawings. */
final class BoardWriter {

    /** KiCad 6's technical layers, which it numbers from 32 in this order. */
    private static final List<String> TECHNICAL_LAYERS = List.of(
            "B.Adhes",
            "F.Adhes",
            "B.Paste",
            "F.Paste",
            "B.SilkS",
            "F.SilkS",
            "B.Mask",
            "F.Mask",
            "Dwgs.User",
            "Cmts.User",
            "Eco1.User",
            "Eco2.User",
            "Edge.Cuts",
            "Margin",
            "B.CrtYd",
            "F.CrtYd",
            "B.Fab",
            "F.Fab");

    /** Round the board: room for the sheet's frame and title block. */
    private static final double PAGE_MARGIN_MM = 50;

    private static final double LARGEST_PAGE_MM = 1200;

    private final Board board;
    private final List<String> nets;
    private final Vec2 pageMm;
    private final GraphicsWriter canvas;

    private BoardWriter(Board board, boolean onPage) {
        this.board = board;
        nets = Stream.concat(Stream.of(""), board.nets().stream()).toList();
        Bounds bounds = board.outline().bounds();
        pageMm = new Vec2(pageSide(bounds.widthMm(), 297), pageSide(bounds.lengthMm(), 210));
        canvas = new GraphicsWriter(
                "gr",
                onPage
                        ? new Vec2(middle(pageMm.x(), bounds.widthMm()), middle(pageMm.y(), bounds.lengthMm()))
                        : Vec2.ORIGIN);
    }

    static String file(Board board, Spec spec, String library) {
        return new BoardWriter(board, true)
                .document(spec, Links.inPackage(library))
                .print();
    }

    /** As KiCad's own Copy writes it: a board with no set-up, whose origin follows the cursor when it is pasted. */
    static String clipping(Board board, Links links) {
        BoardWriter writer = new BoardWriter(board, false);
        return writer.withItems(head().with(layers()), links).print();
    }

    /** The same, of some of a board's footprints alone. */
    static String clipping(Board board, List<Placement> placements, Links links) {
        return new BoardWriter(board, false)
                .withFootprints(head().with(layers()), placements, links)
                .print();
    }

    /** As KiCad names it from the schematic, where a label's net carries its sheet's path. */
    static String netName(String net) {
        return net.isEmpty() || net.equals(Board.GROUND_NET) ? net : "/" + net;
    }

    private static double pageSide(double boardMm, double leastMm) {
        return Math.min(LARGEST_PAGE_MM, Math.max(leastMm, Math.ceil(boardMm + 2 * PAGE_MARGIN_MM)));
    }

    /** A board longer than any page is centred on zero, since KiCad clips coordinates at about ±1.5 m. */
    private static double middle(double pageMm, double boardMm) {
        return boardMm > pageMm ? 0 : Math.rint(pageMm / 2);
    }

    private static Sexpr head() {
        return list("kicad_pcb").with(Headers.format(Headers.BOARD_VERSION));
    }

    private Sexpr document(Spec spec, Links links) {
        return withItems(
                head().with(
                                list("general").with(numbers("thickness", board.thicknessMm())),
                                text("paper", "User").number(pageMm.x()).number(pageMm.y()),
                                Headers.titleBlock(spec, board.name()),
                                layers(),
                                setup()),
                links);
    }

    private Sexpr withFootprints(Sexpr file, List<Placement> placements, Links links) {
        return file.with(nets.stream().map(this::namedNet))
                .with(placements.stream()
                        .map(placement -> FootprintWriter.placed(placement, links, canvas, this::namedNet)));
    }

    private Sexpr withItems(Sexpr file, Links links) {
        return withFootprints(file, board.placements(), links)
                .with(board.edges().stream().map(canvas::figure))
                .with(board.figures().stream()
                        .filter(figure -> !figure.layer().isMask())
                        .map(canvas::figure))
                .with(board.tracks().stream().map(this::track))
                .with(board.vias().stream().map(this::via))
                .with(board.keepOuts().stream().map(keepOut -> FootprintWriter.keepOut(keepOut, canvas)))
                .with(board.zones().stream().map(this::zone))
                // These openings span nets on purpose. KiCad looks for mask bridges in every opening but a zone.
                .with(board.openings().stream().map(this::zone));
    }

    private static Sexpr layers() {
        return list("layers")
                .with(text("0", "F.Cu").keyword("signal"), text("31", "B.Cu").keyword("signal"))
                .with(IntStream.range(0, TECHNICAL_LAYERS.size())
                        .mapToObj(i -> text(String.valueOf(32 + i), TECHNICAL_LAYERS.get(i))
                                .keyword("user")));
    }

    private Sexpr setup() {
        Laminate laminate = board.laminate();
        Sexpr copper = numbers("thickness", laminate.copperThicknessMm());
        Sexpr stackUp = list("stackup")
                .with(
                        stacked("F.SilkS", "Top Silk Screen"),
                        stacked("F.Mask", "Top Solder Mask").with(numbers("thickness", 0)),
                        stacked("F.Cu", "copper").with(copper),
                        stacked("dielectric 1", "core")
                                .with(
                                        numbers("thickness", board.coreMm()),
                                        text("material", laminate.name()),
                                        numbers("epsilon_r", laminate.permittivity()),
                                        numbers("loss_tangent", laminate.lossTangent())),
                        stacked("B.Cu", "copper").with(copper),
                        stacked("B.Mask", "Bottom Solder Mask").with(numbers("thickness", 0)),
                        stacked("B.SilkS", "Bottom Silk Screen"),
                        text("copper_finish", board.finish()));
        return list("setup")
                .with(
                        stackUp,
                        numbers("pad_to_mask_clearance", 0),
                        canvas.point("aux_axis_origin", Vec2.ORIGIN),
                        canvas.point("grid_origin", Vec2.ORIGIN),
                        list("pcbplotparams").with(option("viasonmask", "false"), option("useauxorigin", "true")));
    }

    private static Sexpr stacked(String layer, String type) {
        return text("layer", layer).with(text("type", type));
    }

    private Sexpr net(String name) {
        return numbers("net", nets.indexOf(name));
    }

    private Sexpr namedNet(String name) {
        return net(name).quoted(netName(name));
    }

    private Sexpr track(Track track) {
        return list(track.path().isArc() ? "arc" : "segment")
                .with(canvas.path(track.path()))
                .with(numbers("width", track.widthMm()), GraphicsWriter.layer(track.layer()), net(track.net()));
    }

    private Sexpr via(Via via) {
        return list("via")
                .with(
                        canvas.point("at", via.centre()),
                        numbers("size", Rules.VIA_DIAMETER_MM),
                        numbers("drill", Rules.VIA_DRILL_MM),
                        text("layers", "F.Cu").quoted("B.Cu"),
                        net(via.net()));
    }

    private Sexpr zone(Zone zone) {
        return list("zone")
                .with(
                        net(zone.net()),
                        text("net_name", zone.net().isEmpty() ? "" : netName(zone.net())),
                        GraphicsWriter.layer(zone.layer()),
                        option("hatch", "edge").number(0.5),
                        option("connect_pads", "yes")
                                .with(numbers("clearance", zone.gaps().copperMm())),
                        numbers("min_thickness", Rules.NARROWEST_COPPER_MM),
                        option("filled_areas_thickness", "no"),
                        option("fill", "yes").with(numbers("thermal_gap", 0.5), numbers("thermal_bridge_width", 0.5)))
                .with(zone.outline().stream().map(ring -> list("polygon").with(canvas.points(ring))))
                .with(zone.fill().stream()
                        .map(piece ->
                                list("filled_polygon").with(GraphicsWriter.layer(zone.layer()), canvas.points(piece))));
    }
}
