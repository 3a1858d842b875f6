package org.anserlin.internal.export.kicad;

import java.util.List;
import java.util.regex.Pattern;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.manufacture.Bounds;
import org.anserlin.internal.manufacture.board.Board;
import org.anserlin.internal.manufacture.board.Placement;
import org.anserlin.internal.units.Decimals;

/**
 * An array as text that KiCad's board editor pastes, with the array's centre at the cursor.
 *
 * @param advice sentences on what it holds, and what the user's board must be like
 */
public record KicadClipboard(String text, String advice) {
    /** The holes that fix the plane itself. */
    private static final Pattern FIXING_HOLE = Pattern.compile("F\\d+");

    /** For a project that does not list the design's {@link GuestLibrary}. */
    public static KicadClipboard of(ArrayDesign design) {
        return of(design, false);
    }

    /** A cable feed gives its elements and the feed's screws; a printed feed, its whole board. */
    public static KicadClipboard of(ArrayDesign design, boolean libraryListed) {
        if (design.spec().ground().tiles()) {
            throw new InputException(Problem.ofKey(
                    "ground.tiles",
                    "these elements stand on tiles, not on one board.",
                    "Open the tiles' projects in the package's kicad folder, or set ground.tiles = false and remove ground.metal"
                            + " and remove ground.tile_thickness."));
        }
        Board plane = new ExportSource(design, Templates.BUILT_IN).boards().plane();
        if (plane == null) {
            throw new InputException(Problem.ofKey(
                    "array.elements",
                    "the array is too large for a KiCad board.",
                    "Use fewer elements, or the DXF files."));
        }
        Links links = new GuestLibrary(design.spec().name()).links(libraryListed);
        String thickness = Decimals.trimmed(plane.thicknessMm(), 3) + " mm";
        String caution = " Move it only as a whole, and do not flip it.";
        if (!plane.tracks().isEmpty()) {
            return new KicadClipboard(
                    BoardWriter.clipping(plane, links),
                    "Paste it into an empty board: a printed feed comes whole, with its outline. Its lines are right only on "
                            + Decimals.trimmed(plane.coreMm(), 3) + " mm of "
                            + plane.laminate().name() + ", so set that in Board Setup. Then press B to fill its zones."
                            + caution);
        }
        Bounds size = plane.outline().bounds();
        List<Placement> parts = plane.placements().stream()
                .filter(placement -> !FIXING_HOLE.matcher(placement.reference()).matches())
                .toList();
        return new KicadClipboard(
                BoardWriter.clipping(plane, parts, links),
                "Paste it into your board, and pour GND on both sides. It was simulated at the centre of a ground of "
                        + Decimals.trimmed(size.widthMm(), 1) + " × " + Decimals.trimmed(size.lengthMm(), 1)
                        + " mm, and its cables suit a board " + thickness + " thick." + caution);
    }
}
