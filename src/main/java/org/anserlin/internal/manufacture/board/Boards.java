package org.anserlin.internal.manufacture.board;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.manufacture.Bounds;
import org.anserlin.internal.manufacture.ElementPart;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.manufacture.Plate;
import org.anserlin.internal.manufacture.StandoffPart;
import org.anserlin.internal.spec.PanelFit;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A design's plates as circuit boards.
 *
 * @param plane the ground plane; null when it is too large for a board's coordinates
 * @param smallBoards the distinct tiles, and the sectors that are boards
 * @param library every footprint on them, and each folded element as a flat blank, in order of name
 */
public record Boards(@Nullable Board plane, List<Board> smallBoards, List<Footprint> library) {
    /** KiCad counts nanometres in 32 bits, which ends at 2147 mm. No board house comes near that. */
    private static final double LARGEST_BOARD_MM = 2000;

    /** All but the design's name, which {@link #named} adds. */
    public static Boards unnamed(ArrayDesign design) {
        MadeParts madeParts = MadeParts.of(design);
        BoardLayout layout = new BoardLayout(design, madeParts);
        Board plane = fits(madeParts.ground(), LARGEST_BOARD_MM, LARGEST_BOARD_MM) ? layout.plane() : null;
        List<Board> smallBoards =
                new ArrayList<>(madeParts.tiles().stream().map(layout::tile).toList());
        for (ElementPart part : madeParts.elementParts()) {
            if (part instanceof StandoffPart flat) {
                flat.laminate().ifPresent(laminate -> smallBoards.add(SectorLayout.of(flat, laminate)));
            }
        }
        SortedMap<String, Footprint> library = new TreeMap<>();
        Stream.concat(
                        madeParts.elementParts().stream().map(layout::footprint),
                        madeParts.folded().stream().map(Footprints::blank))
                .forEach(footprint -> library.put(footprint.name(), footprint));
        Stream.concat(Stream.ofNullable(plane), smallBoards.stream())
                .flatMap(board -> board.placements().stream().map(Placement::footprint))
                .forEach(footprint -> library.put(footprint.name(), footprint));
        return new Boards(plane, List.copyOf(smallBoards), List.copyOf(library.values()));
    }

    public Boards named(String designName) {
        return new Boards(plane == null ? null : plane.named(designName), smallBoards, library);
    }

    /** The plane, then the small boards. */
    public List<Board> all() {
        return Stream.concat(Stream.ofNullable(plane), smallBoards.stream()).toList();
    }

    /**
     * Says so when the boards that carry the elements exceed the shop's panel, either way round. Under tiles the plane is
     * plain metal, and may have any size. Cheap: it lays no board out.
     */
    public static List<String> warnings(ArrayDesign design) {
        MadeParts madeParts = MadeParts.of(design);
        ShopSpec shop = design.spec().shop();
        boolean tiled = !madeParts.tiles().isEmpty();
        Plate carrier = tiled ? madeParts.tiles().get(0).plate() : madeParts.ground();
        List<String> warnings = new ArrayList<>();
        if (!fits(carrier, shop.panelWidthMm(), shop.panelLengthMm())) {
            Bounds bounds = carrier.outline().bounds();
            String excess = (tiled ? "each tile" : "the ground plane") + " ("
                    + size(bounds.widthMm(), bounds.lengthMm()) + ") exceeds the "
                    + size(shop.panelWidthMm(), shop.panelLengthMm()) + " panel";
            warnings.add(
                    design.spec().groundIsBoard()
                            ? "As a circuit board, " + excess
                                    + ". Find a board house with larger panels" + smaller(design.spec(), bounds)
                                    + (madeParts.folded().isEmpty()
                                                    || design.feed().artwork() == null
                                            ? "."
                                            : ", or set interconnect.kind = \"cable\".")
                            : "Only if you order circuit boards in place of sheet metal: " + excess
                                    + (tiled || design.spec().array().isPanel()
                                            ? "."
                                            : ", so set ground.tiles = true for a small board under each element."));
        }
        if (!fits(madeParts.ground(), LARGEST_BOARD_MM, LARGEST_BOARD_MM)) {
            warnings.add(
                    "The ground plane is longer than " + Decimals.trimmed(LARGEST_BOARD_MM, 0)
                            + " mm, so it has no KiCad board or Gerber files. Its DXF, the footprints and any tiles are complete.");
        }
        return warnings;
    }

    private static String smaller(Spec spec, Bounds plane) {
        return spec.array().isPanel()
                ? PanelFit.on(spec, plane.widthMm(), plane.lengthMm())
                        .stepsToFit(ShopSpec.Size.of(
                                spec.shop().panelWidthMm(), spec.shop().panelLengthMm()))
                        .map(steps -> ", or " + steps)
                        .orElse("")
                : ", or use fewer elements or a closer array.spacing";
    }

    private static boolean fits(Plate plate, double widthMm, double lengthMm) {
        Bounds bounds = plate.outline().bounds();
        return Math.min(bounds.widthMm(), bounds.lengthMm()) <= Math.min(widthMm, lengthMm)
                && Math.max(bounds.widthMm(), bounds.lengthMm()) <= Math.max(widthMm, lengthMm);
    }

    private static String size(double widthMm, double lengthMm) {
        return Decimals.trimmed(widthMm, 1) + " × " + Decimals.trimmed(lengthMm, 1) + " mm";
    }
}
