package org.anserlin.internal.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.anserlin.internal.geometry.Vec3;

/** Routes of one form between two terminals, which grow longer with a single size. */
final class RouteFamily {
    private static final double PRECISION_MM = 1e-7;
    private static final int DOUBLINGS = 12;

    private final Terminal from;
    private final Terminal to;
    private final double bendRadiusMm;
    private final DoubleFunction<List<Vec3>> corners;

    /** The {@code corners} are those between the terminals, for a size in millimetres from 0 up. */
    RouteFamily(Terminal from, Terminal to, double bendRadiusMm, DoubleFunction<List<Vec3>> corners) {
        this.from = from;
        this.to = to;
        this.bendRadiusMm = bendRadiusMm;
        this.corners = corners;
    }

    /** The jacket of the shortest member whose bends fit; infinite when none does. */
    double shortestMm() {
        OptionalDouble size = leastSizeReaching(0);
        return size.isPresent() ? RouteSegment.lengthMm(route(size.getAsDouble())) : Double.POSITIVE_INFINITY;
    }

    /** The member with this jacket length, if there is one. */
    Optional<List<RouteSegment>> withLength(double jacketMm) {
        OptionalDouble size = leastSizeReaching(jacketMm);
        return size.isEmpty()
                ? Optional.empty()
                : Optional.of(route(size.getAsDouble()))
                        .filter(route -> RouteSegment.lengthMm(route) - jacketMm < 1e-4);
    }

    /** Bisects on a yes-or-no test, since routes whose bends do not fit have no length to interpolate. */
    private OptionalDouble leastSizeReaching(double jacketMm) {
        double low = 0;
        double high = 0;
        for (int i = 0; !reaches(high, jacketMm); i++) {
            if (i == DOUBLINGS) {
                return OptionalDouble.empty();
            }
            low = high;
            high = 2 * high + bendRadiusMm;
        }
        while (high - low > PRECISION_MM) {
            double middle = (low + high) / 2;
            if (reaches(middle, jacketMm)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalDouble.of(high);
    }

    private boolean reaches(double sizeMm, double jacketMm) {
        List<RouteSegment> route = route(sizeMm);
        return !route.isEmpty() && RouteSegment.lengthMm(route) >= jacketMm;
    }

    private List<RouteSegment> route(double sizeMm) {
        List<Vec3> points = new ArrayList<>();
        points.add(from.point());
        points.addAll(corners.apply(sizeMm));
        points.add(to.point());
        return Fillets.round(points, bendRadiusMm, from.straightMm(), to.straightMm());
    }
}
