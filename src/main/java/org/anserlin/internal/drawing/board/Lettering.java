package org.anserlin.internal.drawing.board;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.drawing.Jts;
import org.anserlin.internal.drawing.PackedFont;
import org.anserlin.internal.geometry.Vec2;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.locationtech.jts.awt.ShapeReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Turns a label into polygons. */
final class Lettering {

    private static final double CHORD_ERROR_MM = 0.005;

    /** Added all round, as a share of the height: small regular type is too thin for a silk screen. */
    private static final double EMBOLDENING = 0.02;

    private static final TrueTypeFont TYPEFACE = PackedFont.load();

    /** By code point. Outlining a letter is costly, and boards use only a few dozen. */
    private static final Map<Integer, Letter> LETTERS = new HashMap<>();

    /** For capitals 1 mm high, from the left end of the baseline. */
    private record Letter(List<List<Vec2>> polygons, double advanceMm) {}

    private Lettering() {}

    static List<List<Vec2>> of(Figure.Label label) {
        List<Letter> letters =
                label.text().codePoints().mapToObj(Lettering::letter).toList();
        List<List<Vec2>> polygons = new ArrayList<>();
        double x = -letters.stream().mapToDouble(Letter::advanceMm).sum() / 2;
        for (Letter letter : letters) {
            Vec2 origin = new Vec2(x, -0.5);
            for (List<Vec2> polygon : letter.polygons) {
                polygons.add(polygon.stream()
                        .map(corner -> corner.plus(origin).times(label.heightMm()))
                        .map(corner -> label.centre().plus(label.layer().isBack() ? corner.mirrored() : corner))
                        .toList());
            }
            x += letter.advanceMm;
        }
        return polygons;
    }

    /** Synchronised also because the font reads its glyphs lazily from one stream. */
    private static synchronized Letter letter(int codePoint) {
        return LETTERS.computeIfAbsent(codePoint, Lettering::outline);
    }

    private static Letter outline(int codePoint) {
        try {
            int glyph = TYPEFACE.getUnicodeCmapLookup().getGlyphId(codePoint);
            double scale = 1.0 / TYPEFACE.getOS2Windows().getCapHeight();
            Path2D shape = TYPEFACE.getGlyph().getGlyph(glyph).getPath();
            Geometry ink = Shapes.union(List.of());
            for (Object ring : ShapeReader.toCoordinates(
                    shape.getPathIterator(AffineTransform.getScaleInstance(scale, scale), CHORD_ERROR_MM))) {
                Geometry inside = Jts.FACTORY.createPolygon((Coordinate[]) ring);
                ink = ink.isEmpty() ? inside : ink.symDifference(inside);
            }
            return new Letter(Fracture.of(ink.buffer(EMBOLDENING, 2)), scale * TYPEFACE.getAdvanceWidth(glyph));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
