package org.anserlin.internal.feed.planning.board;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;

/** What lies on the back of a panel's board so far, and how much room it leaves for more. */
final class Copper {
    /** A trim may bring two lines this many laminate thicknesses closer than a fresh plan lays them. */
    private static final double GIVE_HEIGHTS = 2;

    private static final double CHORD_ERROR_MM = 0.03;

    /** Ignores nothing. */
    static final Predicate<Piece> NOTHING = piece -> false;

    /**
     * A straight stretch of something that lines keep away from.
     *
     * @param from with {@code to}, the parts that it joins; both are the same for a part, and empty for a post
     * @param keepMm from its spine to the edge of other copper
     * @param reserved whether it is only room that is held for the line into its part
     */
    record Piece(String from, String to, Vec2 start, Vec2 end, double keepMm, boolean reserved) {

        boolean touches(String id) {
            return from.equals(id) || to.equals(id);
        }
    }

    private final Tracks tracks;

    private final double giveMm;
    private final List<Piece> pieces = new ArrayList<>();
    private final CopperCells cells;
    private final Set<String> released = new HashSet<>();
    private final Deque<Runnable> undoing = new ArrayDeque<>();

    /** Starts empty. */
    Copper(Tracks tracks, boolean trimming) {
        this.tracks = tracks;
        cells = new CopperCells(
                Math.max(2 * tracks.pitchMm(), tracks.spec.array().leastSpacingMm() / 8));
        giveMm = trimming ? GIVE_HEIGHTS * tracks.heightMm() : 0;
    }

    /** Its posts, and the pads and openings of its ports. */
    void add(FedElement element) {
        for (Vec2 post : element.shape().postCentres()) {
            Vec2 centre = element.pose().place(post);
            add(new Piece(
                    "", "", centre, centre, tracks.holeKeepMm(element.shape().postDiameterMm()), false));
        }
        for (int port = 1; port <= 2; port++) {
            Vec2 pin = element.probe(port);
            add(new Piece(element.id(), element.id(), pin, pin, tracks.pinKeepMm() - giveMm / 2, false));
        }
    }

    void add(Run run) {
        List<Vec2> spine = spine(run.route());
        for (int i = 1; i < spine.size(); i++) {
            add(new Piece(run.from(), run.to(), spine.get(i - 1), spine.get(i), keepMm(tracks.line.widthMm()), false));
        }
    }

    /** A part, as a stroke of this width with round ends. */
    void add(String id, Vec2 start, Vec2 end, double widthMm) {
        add(new Piece(id, id, start, end, keepMm(widthMm), false));
    }

    /** Holds the first way out of an inlet free, until it is {@linkplain #release released}. */
    void reserve(Inlet inlet) {
        add(new Piece(inlet.id(), inlet.id(), inlet.point(), inlet.stubEnd(), keepMm(tracks.line.widthMm()), true));
    }

    void release(Inlet inlet) {
        if (released.add(inlet.id())) {
            undoing.push(() -> released.remove(inlet.id()));
        }
    }

    /** A state to {@linkplain #backTo go back to}. */
    int mark() {
        return undoing.size();
    }

    void backTo(int mark) {
        while (undoing.size() > mark) {
            undoing.pop().run();
        }
    }

    /** How much more room than it needs a stroke has, up to one pitch of lines; negative where it clashes. */
    double spareMm(Vec2 start, Vec2 end, double widthMm, Predicate<Piece> ignored) {
        return spareMm(start, end, widthMm, ignored, tracks.pitchMm());
    }

    /** Whether a stroke has room. It need not look as far as {@link #spareMm} does. */
    boolean clears(Vec2 start, Vec2 end, double widthMm, Predicate<Piece> ignored) {
        return spareMm(start, end, widthMm, ignored, 0) >= 0;
    }

    private double spareMm(Vec2 start, Vec2 end, double widthMm, Predicate<Piece> ignored, double mostMm) {
        IntPredicate counts = number -> {
            Piece piece = pieces.get(number);
            return !(piece.reserved && released.contains(piece.to)) && !ignored.test(piece);
        };
        return cells.gapMm(start, end, widthMm / 2, mostMm + widthMm / 2, counts) - widthMm / 2;
    }

    boolean clears(List<RouteSegment> route, Predicate<Piece> ignored) {
        List<Vec2> spine = spine(route);
        return IntStream.range(1, spine.size())
                .allMatch(i -> clears(spine.get(i - 1), spine.get(i), tracks.line.widthMm(), ignored));
    }

    /** Within these lengths of its ends, a line need not keep away from what else meets the part at that end. */
    boolean clears(Run run, double fromMm, double toMm) {
        List<Vec2> spine = spine(run.route());
        double wholeMm = IntStream.range(1, spine.size())
                .mapToDouble(i -> spine.get(i).distanceTo(spine.get(i - 1)))
                .sum();
        double doneMm = 0;
        for (int i = 1; i < spine.size(); i++) {
            double lengthMm = spine.get(i).distanceTo(spine.get(i - 1));
            double[] cuts = {0, (fromMm - doneMm) / lengthMm, (wholeMm - toMm - doneMm) / lengthMm, 1};
            Arrays.sort(cuts);
            for (int cut = 1; cut < cuts.length; cut++) {
                if (cuts[cut - 1] < 0 || cuts[cut] > 1) {
                    continue;
                }
                double middleMm = doneMm + lengthMm * (cuts[cut - 1] + cuts[cut]) / 2;
                Predicate<Piece> own = piece -> (piece.from.equals(run.from()) && piece.to.equals(run.to()))
                        || (middleMm < fromMm && piece.touches(run.from()))
                        || (middleMm > wholeMm - toMm && piece.touches(run.to()));
                Vec2 start = spine.get(i - 1).toward(spine.get(i), cuts[cut - 1]);
                Vec2 end = spine.get(i - 1).toward(spine.get(i), cuts[cut]);
                if (!clears(start, end, tracks.line.widthMm(), own)) {
                    return false;
                }
            }
            doneMm += lengthMm;
        }
        return true;
    }

    /** Whether a line with these corners keeps away from itself. */
    boolean keepsApart(List<Vec2> corners) {
        for (int i = 1; i < corners.size(); i++) {
            for (int j = i + 3; j < corners.size(); j++) {
                if (CopperCells.distanceMm(corners.get(i - 1), corners.get(i), corners.get(j - 1), corners.get(j))
                        < tracks.pitchMm() - giveMm - 1e-6) {
                    return false;
                }
            }
        }
        return true;
    }

    private double keepMm(double widthMm) {
        return widthMm / 2 + tracks.pitchMm() - tracks.line.widthMm() - giveMm;
    }

    private void add(Piece piece) {
        pieces.add(piece);
        cells.add(piece.start, piece.end, piece.keepMm);
        undoing.push(() -> {
            pieces.remove(pieces.size() - 1);
            cells.removeLast();
        });
    }

    private static List<Vec2> spine(List<RouteSegment> route) {
        return RouteSegment.sample(route, CHORD_ERROR_MM).stream()
                .map(Vec3::plan)
                .toList();
    }
}
