package org.anserlin.internal.feed.planning.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anserlin.internal.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/** The shortest ways from one or two inlets to every node of a grid round them, along x and y, and past all copper. */
final class Maze {
    /** Headings, counter-clockwise. A state is four times a node, plus the heading with which a line arrives there. */
    static final List<Vec2> HEADINGS = List.of(new Vec2(1, 0), new Vec2(0, 1), new Vec2(-1, 0), new Vec2(0, -1));

    /** A step that only just clears something costs this much more than its length, so that trims have room. */
    private static final double CROWDING = 0.35;

    private static final double CORNER_STEPS = 1.5;
    private static final double LEAST_SPARE_MM = 0.1;
    private static final int NONE = -1;

    private final Tracks tracks;
    private final Copper copper;
    private final double stepMm;
    private final double[] xs;
    private final double[] ys;

    /** Of the step from each node toward +x and toward +y; 0 until it is asked for. */
    private final double[] stepCosts;

    private long work;

    /**
     * @param reach the corner at x, y > 0 of the rectangle about the origin in which lines may run
     * @param radiusMm how far the grid extends beyond the two points, through both of which its lines pass
     */
    Maze(Tracks tracks, Copper copper, Vec2 reach, Vec2 one, Vec2 other, double radiusMm) {
        this.tracks = tracks;
        this.copper = copper;
        stepMm = stepMm(tracks);
        xs = lines(one.x(), other.x(), radiusMm, reach.x());
        ys = lines(one.y(), other.y(), radiusMm, reach.y());
        stepCosts = new double[2 * nodes()];
    }

    /** At the finest, two steps just make room for two bends. */
    static double stepMm(Tracks tracks) {
        return Math.max(tracks.bendRadiusMm * (1 + 1e-4), tracks.spec.array().leastSpacingMm() / 22);
    }

    /** A point within half a step of the first one's line gets no line of its own. */
    private double[] lines(double oneMm, double otherMm, double radiusMm, double reachMm) {
        double lowMm = Math.min(oneMm, otherMm);
        double highMm = Math.max(oneMm, otherMm);
        int first = (int) Math.ceil((Math.max(-reachMm, lowMm - radiusMm) - oneMm) / stepMm);
        int last = (int) Math.floor((Math.min(reachMm, highMm + radiusMm) - oneMm) / stepMm);
        int moved = (int) Math.rint((otherMm - oneMm) / stepMm);
        return IntStream.rangeClosed(Math.min(first, Math.min(0, moved)), Math.max(last, Math.max(0, moved)))
                .mapToDouble(i -> i == moved && i != 0 ? otherMm : oneMm + i * stepMm)
                .toArray();
    }

    int nodes() {
        return xs.length * ys.length;
    }

    /** How many states have been visited, which bounds a search the same way on every machine. */
    long work() {
        return work;
    }

    Vec2 point(int node) {
        return new Vec2(xs[node % xs.length], ys[node / xs.length]);
    }

    /** Negative beyond the grid. */
    int beside(int node, int heading, int steps) {
        int column = node % xs.length + (heading == 0 ? steps : heading == 2 ? -steps : 0);
        int row = node / xs.length + (heading == 1 ? steps : heading == 3 ? -steps : 0);
        return column < 0 || column >= xs.length || row < 0 || row >= ys.length ? NONE : row * xs.length + column;
    }

    /** What a step costs for each millimetre; infinite where it has no room. */
    private double crowding(int node, int next, int heading) {
        int index = 2 * Math.min(node, next) + heading % 2;
        if (stepCosts[index] == 0) {
            double spareMm = copper.spareMm(point(node), point(next), tracks.line.widthMm(), Copper.NOTHING);
            stepCosts[index] = spareMm < LEAST_SPARE_MM
                    ? Double.POSITIVE_INFINITY
                    : 1 + CROWDING * (1 - spareMm / tracks.pitchMm());
        }
        return stepCosts[index];
    }

    private static int nearest(double[] lines, double placeMm) {
        int best = 0;
        for (int i = 1; i < lines.length; i++) {
            best = Math.abs(lines[i] - placeMm) < Math.abs(lines[best] - placeMm) ? i : best;
        }
        return best;
    }

    /** Dijkstra's search from one inlet, or A* toward a place. A line may have a corner at every state that it reaches. */
    final class Flood {
        /** 0 for a state that is not reached. */
        private final float[] costs = new float[4 * nodes()];

        private final float[] lengthsMm = new float[4 * nodes()];
        private final int[] before = new int[4 * nodes()];
        private final boolean[] done = new boolean[4 * nodes()];

        /** The states that wait, by cost. Each bucket is narrower than a step, so the order within it hardly matters. */
        private int[] buckets = new int[64];

        /** The buckets' entries, from 1 up: a state, then the entry that waits behind it. A bucket holds its first, or 0. */
        private int[] entries = new int[512];

        private int entryCount;

        private final double bucketMm = 0.45 * stepMm;
        private final @Nullable Vec2 goal;
        private int bucket;

        Flood(Inlet inlet, @Nullable Vec2 goal) {
            this.goal = goal;
            inlet.ways().forEach(way -> start(inlet, way));
        }

        /** Reaches the cheapest state that is left, and returns it; negative if there is none within this cost. */
        int next(double mostCost) {
            for (; bucket < buckets.length && bucket * bucketMm <= mostCost; bucket++) {
                while (buckets[bucket] != 0) {
                    int state = entries[2 * buckets[bucket]];
                    buckets[bucket] = entries[2 * buckets[bucket] + 1];
                    if (!done[state]) {
                        done[state] = true;
                        work++;
                        int row = state / 4 / xs.length;
                        int column = state / 4 - row * xs.length;
                        go(state, column, row, state % 4, 0);
                        go(state, column, row, (state + 1) % 4, 2 * tracks.bendRadiusMm);
                        go(state, column, row, (state + 3) % 4, 2 * tracks.bendRadiusMm);
                        return state;
                    }
                }
            }
            return NONE;
        }

        /** Reaches every state within this cost, and returns those. */
        int[] spread(double mostCost) {
            return IntStream.iterate(next(mostCost), state -> state != NONE, state -> next(mostCost))
                    .toArray();
        }

        /** From a state to the goal, were nothing in the way. */
        double leftMm(int state) {
            return goal == null
                    ? 0
                    : Math.abs(xs[state / 4 % xs.length] - goal.x()) + Math.abs(ys[state / 4 / xs.length] - goal.y());
        }

        boolean reaches(int state) {
            return state >= 0 && done[state];
        }

        double cost(int state) {
            return costs[state];
        }

        /** Of the straight line that has the same delay. */
        double lengthMm(int state) {
            return lengthsMm[state];
        }

        /** From a state back to the inlet, without either. */
        List<Vec2> corners(int state) {
            List<Vec2> corners = new ArrayList<>();
            for (int at = state; before[at] != NONE; at = before[at]) {
                if (before[at] % 4 != at % 4) {
                    corners.add(point(before[at] / 4));
                }
            }
            return corners;
        }

        private void start(Inlet inlet, Vec2 way) {
            int heading = (int) Math.floorMod(Math.round(way.azimuthRad() / (Math.PI / 2)), 4L);
            int node = nearest(ys, inlet.point().y()) * xs.length
                    + nearest(xs, inlet.point().x());
            while (node != NONE && point(node).minus(inlet.point()).dot(way) < inlet.stubMm()) {
                node = beside(node, heading, 1);
            }
            if (node != NONE) {
                double outMm = point(node).minus(inlet.point()).dot(way);
                Vec2 end = inlet.point().plus(way.times(outMm));
                if (copper.clears(inlet.point(), end, tracks.line.widthMm(), piece -> piece.touches(inlet.id()))) {
                    offer(4 * node + heading, outMm, outMm + tracks.endMm(inlet.id()), NONE);
                }
            }
        }

        /** One step, or after a corner as many as leave room for the next. */
        private void go(int state, int column, int row, int heading, double leastMm) {
            boolean corner = leastMm > 0;
            double cost = costs[state] + (corner ? CORNER_STEPS * stepMm : 0);
            int node = state / 4;
            double[] lines = heading % 2 == 0 ? xs : ys;
            int way = heading < 2 ? 1 : -1;
            int stride = way * (heading % 2 == 0 ? 1 : xs.length);
            int line = heading % 2 == 0 ? column : row;
            double runMm = 0;
            do {
                if (line + way < 0 || line + way >= lines.length) {
                    return;
                }
                double lengthMm = Math.abs(lines[line + way] - lines[line]);
                cost += lengthMm * crowding(node, node + stride, heading);
                if (cost == Double.POSITIVE_INFINITY) {
                    return;
                }
                runMm += lengthMm;
                node += stride;
                line += way;
            } while (runMm < leastMm);
            offer(4 * node + heading, cost, lengthsMm[state] + runMm - (corner ? tracks.cornerSavingMm : 0), state);
        }

        private void offer(int state, double cost, double lengthMm, int from) {
            if (cost < (costs[state] == 0 ? Double.POSITIVE_INFINITY : costs[state] - 1e-2) && !done[state]) {
                costs[state] = (float) cost;
                lengthsMm[state] = (float) lengthMm;
                before[state] = from;
                int index = Math.max(bucket, (int) ((cost + leftMm(state)) / bucketMm));
                if (index >= buckets.length) {
                    buckets = Arrays.copyOf(buckets, 2 * index);
                }
                if (2 * ++entryCount == entries.length) {
                    entries = Arrays.copyOf(entries, 2 * entries.length);
                }
                entries[2 * entryCount] = state;
                entries[2 * entryCount + 1] = buckets[index];
                buckets[index] = entryCount;
            }
        }
    }
}
