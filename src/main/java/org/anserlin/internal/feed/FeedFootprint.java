package org.anserlin.internal.feed;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.spec.Spec;

/** The room that a feed takes, seen from above. */
public final class FeedFootprint {
    /** Beside a printed line, for its field and for the edge connector's legs. */
    private static final double PRINTED_LINE_ROOM_MM = 5;

    /** From a printed feed's copper to the board's edge: room for the fixing holes. */
    private static final double PRINTED_BORDER_MM = 14;

    /** Something that takes up room. */
    public record Disc(Vec2 centre, double radiusMm) {}

    private FeedFootprint() {}

    /** Overlapping discs along every route and fitting, and one for each screw's head. */
    public static List<Disc> of(Spec spec, Feed feed) {
        List<Disc> discs = new ArrayList<>();
        feed.mountingHoles().forEach(hole -> discs.add(new Disc(hole.centre(), hole.diameterMm())));
        feed.fittings()
                .forEach(fitting -> cover(fitting.start().plan(), fitting.end().plan(), fitting.widthMm() / 2, discs));
        feed.links().forEach(link -> cover(link.route(), lineRadiusMm(spec, feed), discs));
        return discs;
    }

    /**
     * What the ground plane must cover. Cables and their fittings may reach to its edge, and a load or the input,
     * which are held by their connectors, beyond it.
     * A printed feed needs a border, but for the first straight from its connector, which runs to the edge wherever that is.
     */
    public static List<Disc> onThePlane(Spec spec, Feed feed) {
        boolean printed = feed.artwork() != null;
        double lineMm = lineRadiusMm(spec, feed) + (printed ? PRINTED_BORDER_MM - PRINTED_LINE_ROOM_MM : 0);
        List<Disc> discs = new ArrayList<>();
        feed.mountingHoles().forEach(hole -> discs.add(new Disc(hole.centre(), 2 * hole.diameterMm())));
        for (Fitting fitting : feed.fittings()) {
            if (fitting.kind() != Fitting.Kind.INPUT_CONNECTOR && (printed || fitting.kind() != Fitting.Kind.LOAD)) {
                addCorners(fitting, printed ? PRINTED_BORDER_MM : 0, discs);
            }
        }
        for (Link link : feed.links()) {
            if (printed && link.from().equals(Feeds.INPUT)) {
                discs.add(new Disc(
                        link.route().get(link.route().size() - 1).end().plan(), lineMm + PRINTED_LINE_ROOM_MM));
                // On a panel it may first go round the other lines.
                cover(link.route().subList(1, link.route().size()), lineMm, discs);
            } else {
                cover(link.route(), lineMm, discs);
            }
        }
        return discs;
    }

    private static double lineRadiusMm(Spec spec, Feed feed) {
        Artwork artwork = feed.artwork();
        return artwork == null
                ? spec.interconnect().cable().outerDiameterMm() / 2
                : artwork.lineWidthMm() + PRINTED_LINE_ROOM_MM;
    }

    private static void addCorners(Fitting fitting, double borderMm, List<Disc> discs) {
        Vec2 start = fitting.start().plan();
        Vec2 end = fitting.end().plan();
        if (start.distanceTo(end) < 1e-6) {
            discs.add(new Disc(start, fitting.widthMm() / 2 + borderMm));
            return;
        }
        Vec2 side = end.minus(start).unit().left().times(fitting.widthMm() / 2);
        for (Vec2 corner : List.of(start.plus(side), start.minus(side), end.plus(side), end.minus(side))) {
            discs.add(new Disc(corner, borderMm));
        }
    }

    private static void cover(List<RouteSegment> route, double radiusMm, List<Disc> discs) {
        for (RouteSegment segment : route) {
            Vec3 mid = segment.mid() != null ? segment.mid() : segment.start();
            cover(segment.start().plan(), mid.plan(), radiusMm, discs);
            cover(mid.plan(), segment.end().plan(), radiusMm, discs);
        }
    }

    private static void cover(Vec2 from, Vec2 to, double radiusMm, List<Disc> discs) {
        int steps = 1 + (int) (from.distanceTo(to) / 4);
        for (int i = 0; i <= steps; i++) {
            discs.add(new Disc(from.toward(to, (double) i / steps), radiusMm));
        }
    }
}
