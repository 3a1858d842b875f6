package org.anserlin.internal.drawing.solid;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.drawing.Contour;
import org.anserlin.internal.drawing.Drawing;
import org.anserlin.internal.drawing.ElementPart;
import org.anserlin.internal.drawing.Hole;
import org.anserlin.internal.drawing.Plate;

/**
 * A named solid in its own coordinates.
 *
 * @param name unique in its assembly; that of a made part is safe as a file name
 */
public record Part(String name, Role role, Solid solid) {
    /** What the part is for, which gives it its colour. */
    public enum Role {
        ELEMENT(0xD9A441),
        GROUND(0xB4BCC6),
        TILE(0xC9B98F),
        POST(0xF4F1E8),
        CABLE(0xC8683A),
        FITTING(0x3F6C9E),
        FASTENER(0x6B717A),
        JIG(0x4C9F70);

        private final int rgb;

        Role(int rgb) {
            this.rgb = rgb;
        }

        /** As 0xRRGGBB. */
        public int rgb() {
            return rgb;
        }
    }

    /** About the element's centre, with the ground's top at z = 0. */
    public static Part of(ElementPart part) {
        return new Part(part.name(), Role.ELEMENT, FoldedElement.of(part.shape()));
    }

    /** Those that are cut from sheet: the elements, any tiles, and the ground plane. */
    public static List<Part> made(Drawing drawing) {
        List<Part> parts = new ArrayList<>();
        drawing.elementParts().forEach(part -> parts.add(of(part)));
        drawing.tiles().forEach(tile -> parts.add(of(tile.plate(), Role.TILE)));
        parts.add(of(drawing.ground(), Role.GROUND));
        return List.copyOf(parts);
    }

    static Part of(Plate plate, Role role) {
        List<Contour> holes = plate.holes().stream().map(Hole::contour).toList();
        double topMm = plate.topMm();
        return new Part(plate.name(), role, Solid.prism(plate.outline(), holes, topMm - plate.thicknessMm(), topMm));
    }
}
