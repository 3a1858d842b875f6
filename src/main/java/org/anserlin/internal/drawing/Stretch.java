package org.anserlin.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.geometry.Vec2;

/**
 * A piece of the array that is short enough to draw legibly.
 *
 * @param elements from −y to +y
 * @param window holds them and the feed; it holds the plane too, unless that is much larger
 */
public record Stretch(List<Element> elements, Bounds window) {
    /** How much bare plane is worth showing, beyond the parts. */
    private static final double SHOWN_MARGIN_WAVELENGTHS = 0.6;

    /** The whole array from −y to +y, in stretches of nearly equal length. */
    public static List<Stretch> of(Design design, Drawing drawing, int mostElements) {
        List<Element> row = design.elements().stream()
                .sorted(Comparator.comparingDouble(Element::yMm))
                .toList();
        Bounds whole = shown(design, drawing);
        int count = (row.size() + mostElements - 1) / mostElements;
        double halfPitch = design.spec().array().spacingMm() / 2;
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Element> own = row.subList(i * row.size() / count, (i + 1) * row.size() / count);
            double from = i == 0 ? whole.min().y() : own.get(0).yMm() - halfPitch;
            double to =
                    i == count - 1 ? whole.max().y() : own.get(own.size() - 1).yMm() + halfPitch;
            stretches.add(new Stretch(
                    own,
                    new Bounds(
                            new Vec2(whole.min().x(), from),
                            new Vec2(whole.max().x(), to))));
        }
        return stretches;
    }

    private static Bounds shown(Design design, Drawing drawing) {
        Bounds parts = Stream.of(
                        design.elements().stream()
                                .map(e -> new Bounds(e.centre(), e.centre())
                                        .grown(e.shape().outerRadiusMm())),
                        design.feed().fittings().stream()
                                .map(fitting -> FeedOutline.plan(fitting).bounds()),
                        design.feed().links().stream()
                                .filter(link -> !link.route().isEmpty())
                                .map(link -> Bounds.of(FeedOutline.plan(link))))
                .flatMap(Function.identity())
                .reduce(Bounds::union)
                .orElseThrow();
        Bounds plane = drawing.ground().outline().bounds();
        double margin = Math.max(25, SHOWN_MARGIN_WAVELENGTHS * design.spec().wavelengthMm());
        double partsX = Math.max(parts.max().x(), -parts.min().x());
        double partsY = Math.max(parts.max().y(), -parts.min().y());
        Vec2 corner = new Vec2(
                plane.max().x() <= partsX + margin ? plane.max().x() : partsX + margin / 3,
                plane.max().y() <= partsY + margin ? plane.max().y() : partsY + margin / 2);
        return new Bounds(corner.times(-1), corner).union(parts);
    }
}
