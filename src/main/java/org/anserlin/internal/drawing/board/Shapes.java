package org.anserlin.internal.drawing.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.drawing.Contour;
import org.anserlin.internal.drawing.Edge;
import org.anserlin.internal.geometry.Vec2;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Between the board's shapes and JTS. */
final class Shapes {
    static final GeometryFactory JTS = new GeometryFactory();

    private Shapes() {}

    static Polygon area(Contour contour) {
        return contour.toJts(Rules.CHORD_ERROR_MM);
    }

    static Polygon disc(Vec2 centre, double diameterMm) {
        return area(Contour.circle(centre, diameterMm));
    }

    static LineString line(Edge edge) {
        return JTS.createLineString(Stream.concat(edge.flattened(Rules.CHORD_ERROR_MM).stream(), Stream.of(edge.end()))
                .map(Shapes::coordinate)
                .toArray(Coordinate[]::new));
    }

    static Geometry union(List<? extends Geometry> parts) {
        return parts.isEmpty() ? JTS.createPolygon() : OverlayNGRobust.union(List.<Geometry>copyOf(parts));
    }

    static List<Polygon> polygons(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }

    /** The outer ring, then the holes. */
    static List<LineString> rings(Polygon polygon) {
        List<LineString> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
        IntStream.range(0, polygon.getNumInteriorRing()).forEach(i -> rings.add(polygon.getInteriorRingN(i)));
        return rings;
    }

    /** Without the repeated last one. */
    static List<Vec2> corners(LineString ring) {
        return Arrays.stream(ring.getCoordinates())
                .limit(ring.getNumPoints() - 1L)
                .map(Shapes::point)
                .toList();
    }

    static Coordinate coordinate(Vec2 point) {
        return new Coordinate(point.x(), point.y());
    }

    static Vec2 point(Coordinate coordinate) {
        return new Vec2(coordinate.x, coordinate.y);
    }
}
