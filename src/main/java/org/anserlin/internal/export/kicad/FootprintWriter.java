package org.anserlin.internal.export.kicad;

import static org.anserlin.internal.export.kicad.Sexpr.list;
import static org.anserlin.internal.export.kicad.Sexpr.numbers;
import static org.anserlin.internal.export.kicad.Sexpr.option;
import static org.anserlin.internal.export.kicad.Sexpr.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.manufacture.board.Board;
import org.anserlin.internal.manufacture.board.Footprint;
import org.anserlin.internal.manufacture.board.Graphic;
import org.anserlin.internal.manufacture.board.KeepOut;
import org.anserlin.internal.manufacture.board.Layer;
import org.anserlin.internal.manufacture.board.Pad;
import org.anserlin.internal.manufacture.board.Placement;

/** Writes a footprint, as a library file or on a board. */
final class FootprintWriter {
    private static final double FIELD_HEIGHT_MM = 1;

    /** KiCad's code for a pad that a pour joins without thermal spokes. */
    private static final int SOLID_CONNECTION = 2;

    private FootprintWriter() {}

    static String libraryFile(Footprint footprint, Links links) {
        return text("footprint", footprint.name())
                .with(Headers.format(Headers.BOARD_VERSION))
                .with(GraphicsWriter.layer(Layer.FRONT_COPPER))
                .with(body(new Placement("REF**", footprint, Pose.ORIGIN, Map.of()), links, GraphicsWriter.FOOTPRINT))
                .with(footprint.pads().stream().map(pad -> pad(pad, 0)))
                .print();
    }

    static Sexpr placed(Placement placement, Links links, GraphicsWriter board, Function<String, Sexpr> netNamed) {
        Footprint footprint = placement.mounted();
        Pose pose = written(placement.pose());
        // A part with a signal net has a symbol, which this ties it to.
        Stream<Sexpr> symbol = placement.nets().values().stream()
                .filter(net -> !links.guest() && !net.equals(Board.GROUND_NET))
                .limit(1)
                .map(unused -> text("path", "/" + SchematicWriter.uuid(placement.reference())));
        return text("footprint", links.identifier(footprint))
                .with(
                        GraphicsWriter.layer(placement.back() ? Layer.BACK_COPPER : Layer.FRONT_COPPER),
                        turned(board.point("at", pose.centre()), pose.rotationDeg()))
                .with(symbol)
                .with(body(placement, links, board))
                .with(footprint.pads().stream()
                        .map(pad -> placement.net(pad).isEmpty()
                                ? pad(pad, pose.rotationDeg())
                                : pad(pad, pose.rotationDeg()).with(netNamed.apply(placement.net(pad)))));
    }

    /** Unlike all else in a footprint, its zones are in the coordinates of the file: {@code zoneCanvas}. */
    private static Stream<Sexpr> body(Placement placement, Links links, GraphicsWriter zoneCanvas) {
        Footprint footprint = placement.mounted();
        List<Sexpr> items = new ArrayList<>(List.of(text("descr", footprint.description())));
        if (footprint.kind() == Footprint.Kind.NET_TIE || footprint.kind() == Footprint.Kind.DIVIDER) {
            items.add(text("tags", "net tie"));
        }
        items.add(attributes(footprint.kind(), links));
        Layer fields = placement.back() ? Layer.BACK_ASSEMBLY : Layer.FRONT_ASSEMBLY;
        items.add(field("reference", placement.reference(), fields, FIELD_HEIGHT_MM));
        items.add(field("value", placement.value(), fields, -FIELD_HEIGHT_MM));
        footprint.figures().forEach(figure -> items.add(GraphicsWriter.FOOTPRINT.figure(figure)));
        // KiCad wants the library's corners to the nanometre, so they are rounded at each step at which it rounds them.
        Pose pose = written(placement.pose());
        UnaryOperator<Vec2> place =
                corner -> pose.centre().plus(written(written(corner).rotatedDeg(pose.rotationDeg())));
        footprint.keepOuts().forEach(keepOut -> items.add(keepOut(keepOut.moved(place, false), zoneCanvas)));
        if (footprint.solid() != null) {
            items.add(text("model", "${KIPRJMOD}/" + links.modelFolder() + "/" + footprint.solid() + ".step")
                    .with(
                            list("offset").with(numbers("xyz", 0, 0, 0)),
                            list("scale").with(numbers("xyz", 1, 1, 1)),
                            list("rotate").with(numbers("xyz", 0, 0, 0))));
        }
        return items.stream();
    }

    private static Sexpr attributes(Footprint.Kind kind, Links links) {
        if (kind == Footprint.Kind.FEATURE || kind == Footprint.Kind.NET_TIE) {
            return option("attr", "board_only")
                    .keyword("exclude_from_pos_files")
                    .keyword("exclude_from_bom");
        }
        Sexpr mounting = option("attr", kind == Footprint.Kind.ELEMENT ? "through_hole" : "smd");
        return links.guest() ? mounting.keyword("board_only") : mounting;
    }

    /** As the file has it. KiCad keeps a footprint's angle above −180°, and up to 180°. */
    private static Pose written(Pose pose) {
        Vec2 centre = written(pose.centre());
        double turnDeg = Sexpr.rounded(pose.rotationDeg());
        return new Pose(centre.x(), centre.y(), turnDeg - 360 * Math.ceil(turnDeg / 360 - 0.5));
    }

    private static Vec2 written(Vec2 point) {
        return new Vec2(Sexpr.rounded(point.x()), Sexpr.rounded(point.y()));
    }

    private static Sexpr turned(Sexpr at, double angleDeg) {
        return angleDeg == 0 ? at : at.number(angleDeg);
    }

    private static Sexpr field(String kind, String value, Layer layer, double yMm) {
        return GraphicsWriter.FOOTPRINT.label(
                option("fp_text", kind), new Graphic.Label(layer, value, new Vec2(0, yMm), FIELD_HEIGHT_MM));
    }

    /** A pad's place is in the footprint's coordinates, but its angle is in the board's. */
    private static Sexpr pad(Pad pad, double footprintDeg) {
        String type =
                switch (pad.kind()) {
                    case PLATED -> "thru_hole";
                    case UNPLATED -> "np_thru_hole";
                    case SURFACE, PASTED -> "smd";
                };
        Sexpr item = text("pad", pad.number())
                .keyword(type)
                .keyword(pad.isRound() ? "circle" : "rect")
                .with(
                        turned(GraphicsWriter.FOOTPRINT.point("at", pad.centre()), footprintDeg + pad.turnDeg()),
                        numbers("size", pad.isRound() ? pad.diameterMm() : pad.lengthMm(), pad.diameterMm()));
        if (!pad.isDrilled()) {
            Sexpr layers = list("layers");
            pad.layers().forEach(layer -> layers.quoted(GraphicsWriter.name(layer)));
            return item.with(layers);
        }
        // An unplated hole lists the copper too: that is what makes a pour keep clear of it.
        item.with(numbers("drill", pad.drillMm()), text("layers", "*.Cu").quoted("*.Mask"));
        return pad.kind() == Pad.Kind.PLATED ? item.with(numbers("zone_connect", SOLID_CONNECTION)) : item;
    }

    static Sexpr keepOut(KeepOut keepOut, GraphicsWriter canvas) {
        return list("zone")
                .with(
                        numbers("net", 0),
                        text("net_name", ""),
                        GraphicsWriter.layer(keepOut.layer()),
                        option("hatch", "edge").number(0.5),
                        list("keepout")
                                .with(
                                        option(
                                                "tracks",
                                                keepOut.bans() == KeepOut.Banned.TRACKS ? "not_allowed" : "allowed"),
                                        option("vias", "allowed"),
                                        option("pads", "allowed"),
                                        option(
                                                "copperpour",
                                                keepOut.bans() == KeepOut.Banned.POUR ? "not_allowed" : "allowed"),
                                        option("footprints", "allowed")),
                        list("polygon").with(canvas.points(keepOut.corners())));
    }
}
