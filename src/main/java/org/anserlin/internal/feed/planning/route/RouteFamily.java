package org.anserlin.internal.feed.planning.route;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.anserlin.internal.feed.RouteSegment;

/** Routes of one form, which grow longer with a single size. */
public final class RouteFamily {
    private static final double PRECISION_MM = 1e-7;
    private static final int DOUBLINGS = 12;

    private final DoubleFunction<List<RouteSegment>> member;
    private final ToDoubleFunction<List<RouteSegment>> length;
    private final double bendRadiusMm;

    /** A {@code member} has a size in millimetres from 0 up, and is empty if its bends do not fit. Its {@code length} may be in any unit. */
    public RouteFamily(
            DoubleFunction<List<RouteSegment>> member,
            ToDoubleFunction<List<RouteSegment>> length,
            double bendRadiusMm) {
        this.member = member;
        this.length = length;
        this.bendRadiusMm = bendRadiusMm;
    }

    /** The length of the shortest member whose bends fit; infinite when none does. */
    public double shortest() {
        OptionalDouble size = leastSizeReaching(0);
        return size.isPresent() ? length.applyAsDouble(member.apply(size.getAsDouble())) : Double.POSITIVE_INFINITY;
    }

    /** The member with this length, if there is one. */
    public Optional<List<RouteSegment>> withLength(double wanted) {
        OptionalDouble size = leastSizeReaching(wanted);
        return size.isEmpty()
                ? Optional.empty()
                : Optional.of(member.apply(size.getAsDouble()))
                        .filter(route -> length.applyAsDouble(route) - wanted < 1e-4);
    }

    /** Bisects on a yes-or-no test, since routes whose bends do not fit have no length to interpolate. */
    private OptionalDouble leastSizeReaching(double wanted) {
        double low = 0;
        double high = 0;
        for (int i = 0; !reaches(high, wanted); i++) {
            if (i == DOUBLINGS) {
                return OptionalDouble.empty();
            }
            low = high;
            high = 2 * high + bendRadiusMm;
        }
        while (high - low > PRECISION_MM) {
            double middle = (low + high) / 2;
            if (reaches(middle, wanted)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalDouble.of(high);
    }

    private boolean reaches(double sizeMm, double wanted) {
        List<RouteSegment> route = member.apply(sizeMm);
        return !route.isEmpty() && length.applyAsDouble(route) >= wanted;
    }
}
