package org.anserlin.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.geometry.Vec2;

/** An element's metal seen from above, about its own centre. Every contour runs counter-clockwise. */
public final class ElementOutline {
    /** A bend gain below this would only leave an edge too short to cut. */
    private static final double SHORTEST_EDGE_MM = 0.005;

    private ElementOutline() {}

    /** The folded element's underside: sector and both fins. */
    public static Contour plan(Shape shape) {
        return withFins(shape, 0, shape.finLengthMm());
    }

    public static Contour sector(Shape shape) {
        return closed(shape, List.of());
    }

    /** The trapezoid of one port's fin. */
    public static Contour fin(Shape shape, int port) {
        Contour first = Contour.polygon(List.of(
                onFin(shape, shape.innerRadiusMm(), 0),
                onFin(shape, shape.meanRadiusMm() - shape.tipWidthMm() / 2, shape.finLengthMm()),
                onFin(shape, shape.meanRadiusMm() + shape.tipWidthMm() / 2, shape.finLengthMm()),
                onFin(shape, shape.outerRadiusMm(), 0)));
        return port == 1 ? first : first.mirrored();
    }

    /** A point of port 1's fin: {@code radialMm} out along the sector's edge, then {@code runMm} into the gap. */
    public static Vec2 onFin(Shape shape, double radialMm, double runMm) {
        return shape.edgeDirection().times(radialMm).plus(shape.finDirection().times(runMm));
    }

    /** The sector with fins that keep their full width for {@code shoulderMm} and end at {@code tipRunMm}. */
    static Contour withFins(Shape shape, double shoulderMm, double tipRunMm) {
        List<Vec2> fin = new ArrayList<>(List.of(
                onFin(shape, shape.meanRadiusMm() - shape.tipWidthMm() / 2, tipRunMm),
                onFin(shape, shape.meanRadiusMm() + shape.tipWidthMm() / 2, tipRunMm)));
        if (shoulderMm > SHORTEST_EDGE_MM) {
            fin.add(0, onFin(shape, shape.innerRadiusMm(), shoulderMm));
            fin.add(onFin(shape, shape.outerRadiusMm(), shoulderMm));
        }
        return closed(shape, fin);
    }

    /** Each arc is split on the axis of symmetry: no piece exceeds a half turn, which some readers mishandle. */
    private static Contour closed(Shape shape, List<Vec2> finFromInside) {
        double bulge = Math.tan(Math.toRadians(shape.sectorDeg()) / 8);
        Vec2 inner = onFin(shape, shape.innerRadiusMm(), 0);
        Vec2 outer = onFin(shape, shape.outerRadiusMm(), 0);
        List<Contour.Vertex> vertices = new ArrayList<>();
        vertices.add(new Contour.Vertex(inner, 0));
        finFromInside.forEach(corner -> vertices.add(new Contour.Vertex(corner, 0)));
        vertices.add(new Contour.Vertex(outer, bulge));
        vertices.add(new Contour.Vertex(new Vec2(0, shape.outerRadiusMm()), bulge));
        vertices.add(new Contour.Vertex(outer.mirrored(), 0));
        for (int i = finFromInside.size() - 1; i >= 0; i--) {
            vertices.add(new Contour.Vertex(finFromInside.get(i).mirrored(), 0));
        }
        vertices.add(new Contour.Vertex(inner.mirrored(), -bulge));
        vertices.add(new Contour.Vertex(new Vec2(0, shape.innerRadiusMm()), -bulge));
        return new Contour(vertices);
    }
}
