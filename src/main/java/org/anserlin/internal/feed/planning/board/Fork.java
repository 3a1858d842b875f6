package org.anserlin.internal.feed.planning.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.anserlin.internal.feed.Artwork;
import org.anserlin.internal.feed.printed.Wilkinson;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.units.Waves;
import org.locationtech.jts.geom.Envelope;

/**
 * A divider of a panel's tree with its two lines. They leave it at 45° and then run opposite ways, so that sliding the
 * divider between them phases them and adds no length.
 *
 * @param upper the corners of the upper output's line, without the first
 */
record Fork(Artwork.PlacedDivider placed, Inlet upperInlet, List<Vec2> upper, Inlet lowerInlet, List<Vec2> lower) {
    private static final double PRECISION_DEG = 1e-7;
    private static final int MOST_SLIDES = 12;

    /** A fork that is on the board. */
    record Laid(Artwork.PlacedDivider placed, List<Run> runs, Inlet inlet) {}

    /** Slid to the nearest place where both lines get their phase, and put on the board; empty if there is no room. */
    Optional<Laid> lay(Tracks tracks, Copper copper) {
        Fork fitted = new Fork(
                placed,
                upperInlet,
                Corners.fitted(shoulder(tracks, 1), upper, upperInlet),
                lowerInlet,
                Corners.fitted(shoulder(tracks, -1), lower, lowerInlet));
        int mark = copper.mark();
        Optional<Laid> laid = fitted.phased(tracks).flatMap(fork -> fork.put(tracks, copper));
        if (laid.isEmpty()) {
            copper.backTo(mark);
        }
        return laid;
    }

    private Optional<Fork> phased(Tracks tracks) {
        Fork fork = this;
        for (int i = 0; i < MOST_SLIDES; i++) {
            double excessDeg = fork.lagDeg(tracks, -1) - fork.lagDeg(tracks, 1);
            if (Double.isNaN(excessDeg)) {
                break;
            }
            if (Math.abs(Waves.wrapDeg(excessDeg)) < PRECISION_DEG) {
                return Optional.of(fork);
            }
            Vec2 origin = fork.placed.at(new Vec2(0, Waves.wrapDeg(excessDeg) / tracks.degPerMm / 2));
            fork = new Fork(placed.movedTo(origin), upperInlet, upper, lowerInlet, lower);
        }
        return Optional.empty();
    }

    private Optional<Laid> put(Tracks tracks, Copper copper) {
        Wilkinson ring = placed.divider();
        Vec2 centre = placed.at(ring.centre());
        Envelope fed = new Envelope(upperInlet.fed());
        fed.expandToInclude(lowerInlet.fed());
        Inlet inlet = new Inlet(
                placed.id(),
                placed.at(ring.input()),
                List.of(placed.facing()),
                tracks.stubMm(placed.id()),
                lagDeg(tracks, upperInlet.chains() >= lowerInlet.chains() ? 1 : -1),
                upperInlet.chains() + lowerInlet.chains(),
                upperInlet.dropped()
                        + lowerInlet.dropped()
                        + (int) Math.abs(Math.round((lagDeg(tracks, 1) - lagDeg(tracks, -1)) / 360)),
                fed);
        if (!copper.clears(centre, centre, widthMm(ring), Copper.NOTHING)) {
            return Optional.empty();
        }
        copper.add(placed.id(), centre, centre, widthMm(ring));
        List<Run> runs = List.of(run(tracks, 1), run(tracks, -1));
        runs.forEach(copper::add);
        for (int half : List.of(1, -1)) {
            List<Vec2> corners = corners(tracks, half);
            Vec2 onward = corners.get(2).minus(corners.get(1));
            // Up to its second bend a line only draws away from its divider.
            double ownMm =
                    corners.get(0).distanceTo(corners.get(1)) + Math.max(0, onward.length() - tracks.bendRadiusMm);
            boolean opposite = half * onward.unit().dot(placed.across()) > Math.cos(Math.PI / 6);
            if (!opposite
                    || !copper.keepsApart(corners)
                    || !copper.clears(
                            runs.get(half > 0 ? 0 : 1), ownMm, inlet(half).stubMm() + tracks.bendRadiusMm)) {
                return Optional.empty();
            }
        }
        if (!copper.clears(
                inlet.point(),
                inlet.stubEnd(),
                tracks.line.widthMm(),
                piece -> piece.to().equals(placed.id()))) {
            return Optional.empty();
        }
        copper.reserve(inlet);
        return Optional.of(new Laid(placed, runs, inlet));
    }

    /** Over the copper of the ring. */
    static double widthMm(Wilkinson ring) {
        return 2 * ring.radiusMm() + Math.max(ring.upperWidthMm(), ring.lowerWidthMm());
    }

    /** How far the wave into the divider must lag, for the sake of one output; NaN if that line's bends do not fit. */
    private double lagDeg(Tracks tracks, int half) {
        Run run = run(tracks, half);
        return run.route().isEmpty()
                ? Double.NaN
                : inlet(half).lagDeg()
                        - tracks.delayDeg(placed.divider(), half)
                        - tracks.delayDeg(run.from(), run.to(), run.route());
    }

    private Run run(Tracks tracks, int half) {
        Inlet to = inlet(half);
        return new Run(
                placed.id(),
                to.id(),
                tracks.route(placed.id(), to.id(), corners(tracks, half)),
                (double) to.chains() / (upperInlet.chains() + lowerInlet.chains()));
    }

    private List<Vec2> corners(Tracks tracks, int half) {
        List<Vec2> corners = new ArrayList<>(List.of(placed.output(half), shoulder(tracks, half)));
        corners.addAll(half > 0 ? upper : lower);
        corners.add(inlet(half).point());
        return corners;
    }

    private Vec2 shoulder(Tracks tracks, int half) {
        return placed.at(new Vec2(-tracks.stepMm(), half * (placed.divider().pitchMm() / 2 + tracks.stepMm())));
    }

    private Inlet inlet(int half) {
        return half > 0 ? upperInlet : lowerInlet;
    }
}
