package org.anserlin.internal.drawing.board;

import java.util.List;
import org.anserlin.internal.drawing.Contour;
import org.anserlin.internal.drawing.Edge;
import org.anserlin.internal.geometry.Vec2;

/** Something drawn on one layer, which belongs to no net. */
public sealed interface Figure {
    Layer layer();

    Figure translated(Vec2 offset);

    /** A straight or an arc with round ends. */
    record Stroke(Layer layer, Edge path, double widthMm) implements Figure {
        static List<Figure> along(Layer layer, Contour contour, double widthMm) {
            return contour.edges().stream()
                    .<Figure>map(edge -> new Stroke(layer, edge, widthMm))
                    .toList();
        }

        @Override
        public Stroke translated(Vec2 offset) {
            return new Stroke(
                    layer, new Edge(path.start().plus(offset), path.end().plus(offset), path.bulge()), widthMm);
        }
    }

    /** A filled polygon. Its first corner is not repeated. */
    record Area(Layer layer, List<Vec2> corners) implements Figure {
        static Area inside(Layer layer, Contour contour) {
            return new Area(layer, contour.flattened(Rules.CHORD_ERROR_MM));
        }

        @Override
        public Area translated(Vec2 offset) {
            return new Area(layer, corners.stream().map(offset::plus).toList());
        }
    }

    /** One line of ASCII, with capitals {@code heightMm} high. On the back it reads from the back. */
    record Label(Layer layer, String text, Vec2 centre, double heightMm) implements Figure {
        @Override
        public Label translated(Vec2 offset) {
            return new Label(layer, text, centre.plus(offset), heightMm);
        }

        /** The letters' shapes, for a format that has no font. */
        public List<Area> letters() {
            return Lettering.of(this).stream()
                    .map(corners -> new Area(layer, corners))
                    .toList();
        }

        /** Room enough for the text in any common font. */
        Contour box() {
            return Contour.rectangle(centre, heightMm * (text.length() + 0.4), 1.7 * heightMm);
        }
    }
}
