package org.anserlin.internal.drawing.board;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.anserlin.internal.drawing.Jts;
import org.anserlin.internal.drawing.PackedFont;
import org.anserlin.internal.geometry.Vec2;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.locationtech.jts.awt.ShapeReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Turns a label into polygons. */
final class Lettering {

    private static final double CHORD_ERROR_MM = 0.01;

    /** Added all round, as a share of the height: small regular type is too thin for a silk screen. */
    private static final double EMBOLDENING = 0.02;

    private static final TrueTypeFont TYPEFACE = PackedFont.load();

    private Lettering() {}

    static List<List<Vec2>> of(Figure.Label label) {
        Geometry ink = Shapes.union(List.of());
        for (Object ring : ShapeReader.toCoordinates(outline(label).getPathIterator(null, CHORD_ERROR_MM))) {
            ink = ink.symDifference(Jts.FACTORY.createPolygon((Coordinate[]) ring))
                    .buffer(0);
        }
        return Fracture.of(ink.buffer(EMBOLDENING * label.heightMm(), 2));
    }

    /** Synchronised, as the font reads its glyphs lazily from one stream. */
    private static synchronized Path2D outline(Figure.Label label) {
        try {
            Path2D line = new Path2D.Double();
            double width = 0;
            for (int letter : label.text().codePoints().toArray()) {
                int glyph = TYPEFACE.getUnicodeCmapLookup().getGlyphId(letter);
                Path2D shape = TYPEFACE.getGlyph().getGlyph(glyph).getPath();
                line.append(shape.getPathIterator(AffineTransform.getTranslateInstance(width, 0)), false);
                width += TYPEFACE.getAdvanceWidth(glyph);
            }
            double capHeight = TYPEFACE.getOS2Windows().getCapHeight();
            double scale = label.heightMm() / capHeight;
            AffineTransform place = AffineTransform.getTranslateInstance(
                    label.centre().x(), label.centre().y());
            place.scale(label.layer().isBack() ? -scale : scale, scale);
            place.translate(-width / 2, -capHeight / 2);
            line.transform(place);
            return line;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
