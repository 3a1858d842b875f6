package org.anserlin.internal.spec;

import static org.anserlin.internal.settings.ValueTypes.choice;
import static org.anserlin.internal.settings.ValueTypes.count;
import static org.anserlin.internal.settings.ValueTypes.decibelsDown;
import static org.anserlin.internal.settings.ValueTypes.millimetres;
import static org.anserlin.internal.settings.ValueTypes.quantity;
import static org.anserlin.internal.settings.ValueTypes.text;

import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.KeyList;
import org.anserlin.internal.settings.Settings;
import org.anserlin.internal.units.Quantity;

/** The keys of a design file that concern manufacture, none of which depends on another. */
final class ShopKeys {
    static final KeyList KEYS = new KeyList();

    private static final Key<Integer> QUANTITY = KEYS.add("shop.quantity", count(1, 100), "1", "Arrays to build.");
    private static final Key<Double> SPARES = KEYS.add(
            "shop.spares", quantity(Quantity.FRACTION, 0, 1), "10 %", "Extra parts, as a share of those needed.");
    private static final Key<Double> STOCK_WIDTH =
            KEYS.add("shop.stock_width", millimetres(20, 10_000), "600 mm", "Of the sheet that blanks are nested on.");
    private static final Key<Double> STOCK_LENGTH =
            KEYS.add("shop.stock_length", millimetres(20, 10_000), "1200 mm", "Of that sheet.");
    private static final Key<Double> KERF = KEYS.add(
            "shop.kerf", millimetres(0, 3), "0 mm", "Width of cut to compensate; 0 leaves that to the cutter.");
    private static final Key<ShopSpec.DxfDialect> DXF = KEYS.add(
            "shop.dxf",
            choice(ShopSpec.DxfDialect.class, "modern", "R12", "flattened"),
            "modern",
            "Flattened is R12 with short chords in place of arcs.");
    private static final Key<Double> HOLE =
            KEYS.add("shop.smallest_hole", millimetres(0.05, 10), SpecKeys.BY_BAND, "Least diameter.");
    private static final Key<Double> SLOT = KEYS.add(
            "shop.narrowest_slot",
            millimetres(0.05, 10),
            SpecKeys.BY_BAND,
            "Least gap, as between the fins' tips on the flat blank.");
    private static final Key<Double> WEB =
            KEYS.add("shop.narrowest_web", millimetres(0.05, 10), SpecKeys.BY_BAND, "Least metal between two cuts.");
    private static final Key<Double> FLANGE = KEYS.add(
            "shop.shortest_flange", millimetres(0.05, 30), SpecKeys.BY_BAND, "Least metal beyond a bend line.");
    private static final Key<Double> FINEST = KEYS.add(
            "shop.finest_tolerance",
            millimetres(0.002, 2),
            SpecKeys.BY_BAND,
            "The tightest ± that drawings may ask for.");
    private static final Key<Double> PANEL_WIDTH = KEYS.add(
            "shop.panel_width", millimetres(20, 10_000), "500 mm", "Of the largest board that your board house makes.");
    private static final Key<Double> PANEL_LENGTH =
            KEYS.add("shop.panel_length", millimetres(20, 10_000), "1200 mm", "Of that board.");

    private static final Key<DrawingSpec.Paper> PAPER = KEYS.add(
            "drawings.paper", choice(DrawingSpec.Paper.class, "A4", "A3", "Letter US-Letter"), "A4", "The sheet size.");
    private static final Key<DrawingSpec.Units> UNITS = KEYS.add(
            "drawings.units",
            choice(DrawingSpec.Units.class, "mm millimetres millimeters metric", "in inch inches imperial"),
            "mm",
            "Of the PDF's dimensions; other files are in millimetres.");
    private static final Key<String> AUTHOR = KEYS.add("drawings.author", text(), "", "For the title block.");
    private static final Key<String> REVISION = KEYS.add("drawings.revision", text(), "A", "For the title block.");

    private static final Key<Double> PHASE = KEYS.add(
            "tolerances.phase",
            quantity(Quantity.ANGLE, 0.1, 45),
            "3 deg",
            "Error that manufacture may add to an element's S21.");
    private static final Key<Double> AMPLITUDE = KEYS.add(
            "tolerances.amplitude", decibelsDown(0.01, 3), "0.25 dB", "Error in the field that an element radiates.");
    private static final Key<Double> RETURN_LOSS = KEYS.add(
            "tolerances.return_loss",
            decibelsDown(10, 60),
            "30 dB",
            "The reflection that errors may add to an element.");
    private static final Key<Double> CABLE_PHASE = KEYS.add(
            "tolerances.cable_phase",
            quantity(Quantity.ANGLE, 0.1, 45),
            "2 deg",
            "Error in a cable's delay, from cutting.");
    private static final Key<Double> VELOCITY = KEYS.add(
            "tolerances.velocity_factor",
            quantity(Quantity.FRACTION, 0, 0.1),
            "0.5 %",
            "How far a batch of cable may be from its velocity factor.");

    private ShopKeys() {}

    static ShopSpec shop(Settings given, BandDefaults band) {
        double scale = band.shopScale();
        return new ShopSpec(
                given.or(QUANTITY, 1),
                given.or(SPARES, 0.1),
                given.or(STOCK_WIDTH, 600.0),
                given.or(STOCK_LENGTH, 1200.0),
                given.or(KERF, 0.0),
                given.or(DXF, ShopSpec.DxfDialect.MODERN),
                given.or(HOLE, scale),
                given.or(SLOT, scale),
                given.or(WEB, 0.8 * scale),
                given.or(FLANGE, scale),
                given.or(FINEST, 0.05 * scale),
                given.or(PANEL_WIDTH, 500.0),
                given.or(PANEL_LENGTH, 1200.0));
    }

    static DrawingSpec drawings(Settings given) {
        return new DrawingSpec(
                given.or(PAPER, DrawingSpec.Paper.A4),
                given.or(UNITS, DrawingSpec.Units.MM),
                given.or(AUTHOR, ""),
                given.or(REVISION, "A"));
    }

    static ErrorBudget budget(Settings given) {
        ErrorBudget usual = ErrorBudget.DEFAULT;
        return new ErrorBudget(
                given.or(PHASE, usual.phaseDeg()),
                given.or(AMPLITUDE, usual.amplitudeDb()),
                given.or(RETURN_LOSS, usual.returnLossDb()),
                given.or(CABLE_PHASE, usual.cablePhaseDeg()),
                given.or(VELOCITY, usual.velocityFactorFraction()));
    }
}
