package org.anserlin.internal.drawing;

import java.util.List;
import org.anserlin.internal.design.Element;

/** A solderable tile, and the elements that each stand on the centre of one like it. */
public record TilePart(Plate plate, List<Element> elements) {
    public String name() {
        return plate.name();
    }

    public List<String> elementIds() {
        return elements.stream().map(Element::id).toList();
    }
}
