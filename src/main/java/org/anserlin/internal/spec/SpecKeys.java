package org.anserlin.internal.spec;

import static org.anserlin.internal.settings.ValueTypes.choice;
import static org.anserlin.internal.settings.ValueTypes.count;
import static org.anserlin.internal.settings.ValueTypes.decibelsDown;
import static org.anserlin.internal.settings.ValueTypes.flag;
import static org.anserlin.internal.settings.ValueTypes.listOf;
import static org.anserlin.internal.settings.ValueTypes.millimetres;
import static org.anserlin.internal.settings.ValueTypes.number;
import static org.anserlin.internal.settings.ValueTypes.quantity;
import static org.anserlin.internal.settings.ValueTypes.text;
import static org.anserlin.internal.settings.ValueTypes.wavelengths;

import java.util.List;
import org.anserlin.internal.parts.PartKeys;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.KeyList;
import org.anserlin.internal.units.Quantity;

/** The keys of a design file that describe the antenna. */
final class SpecKeys {
    static final KeyList KEYS = new KeyList();
    static final String BY_BAND = "by band";

    static final Key<Integer> FORMAT = KEYS.add("format", count(1, 1), "1", "The version of the design file's format.");
    static final Key<String> NAME =
            KEYS.add("name", text(), "the file's name", "Titles the drawings and names the KiCad project.");
    static final Key<Double> FREQUENCY = KEYS.add(
            "frequency",
            OtherWords.oneFrequency(NeedTypes.frequencyOrBand()),
            "the band's middle",
            "The design frequency. A range means the same as band.");
    static final Key<BandSpec> BAND = KEYS.add(
            "band", NeedTypes.band(), "", "The edges between which the goals must hold, such as 2025 to 2110 MHz.");
    static final Key<Double> BANDWIDTH = KEYS.add(
            "bandwidth", NeedTypes.bandwidth(), "", "Gives the band by its whole width, centred on frequency.");
    static final Key<Polarization> POLARIZATION = KEYS.add(
            "polarization",
            choice(
                    Polarization.class,
                    "RHCP RHC RH right right-hand right-handed",
                    "LHCP LHC LH left left-hand left-handed"),
            "RHCP",
            "The sense, as the IEEE defines it.",
            "polarisation");
    static final Key<Double> IMPEDANCE = KEYS.add(
            "impedance",
            PartKeys.IMPEDANCE.type(),
            "50 ohm, or the named cable's",
            "Of the elements, cables and loads.");
    static final Key<Double> INPUT_POWER = KEYS.add(
            "input_power",
            quantity(Quantity.POWER, 0, 10_000),
            "",
            "Continuous. Loads, dividers and resistors are chosen for it, and judged against it.",
            "power");
    static final Key<List<String>> PARTS =
            KEYS.add("parts", listOf(text(), 20), "", "Your part files, relative to the design file. Later ones win.");

    static final Key<Double> GAIN = KEYS.add(
            "goal.gain",
            NeedTypes.gain(),
            "10 dBic; most with a size; none with a count",
            "At least, in the wanted direction. Most asks for all that the size allows.");
    static final Key<Double> AXIAL_RATIO = KEYS.add(
            "goal.axial_ratio",
            quantity(Quantity.LEVEL, 0.05, 20),
            "3 dB; 1 dB with no band or goal",
            "At most, in the wanted direction.");
    static final Key<Double> RETURN_LOSS = KEYS.add(
            "goal.return_loss", decibelsDown(3, 50), "15 dB; 20 dB with no band or goal", "At least, at the input.");
    static final Key<Double> GOAL_SIDELOBE = KEYS.add(
            "goal.sidelobe", decibelsDown(3, 60), "", "At most, anywhere in front.", "sidelobes", "sidelobe_level");
    static final Key<ShopSpec.Size> SIZE = KEYS.add(
            "goal.size", NeedTypes.size(), "", "The largest ground plane, either way round, such as 600 x 400 mm.");
    static final List<Key<?>> GOALS = List.of(GAIN, AXIAL_RATIO, RETURN_LOSS, GOAL_SIDELOBE, SIZE);

    static final Key<Integer> ELEMENTS = KEYS.add(
            "array.elements",
            OtherWords.oneCount(count(1, ArraySpec.MOST_ELEMENTS)),
            "chosen to meet the goals",
            "How many elements stand in a line, up to 64. With rows or columns it is the total. 4x4 gives rows and columns.");
    static final Key<Integer> ROWS =
            KEYS.add("array.rows", count(1, ArraySpec.MOST_IN_A_LINE), "", "Along y; up to 16 in a panel.");
    static final Key<Integer> COLUMNS = KEYS.add(
            "array.columns", count(1, GridSpec.MOST_EACH_WAY), "1", "Along x. More than one makes a panel.", "cols");
    static final Key<Double> SPACING = KEYS.add(
            "array.spacing",
            wavelengths(0.25, 5),
            "0.75 wavelengths, or less to avoid a grating lobe",
            "Between neighbours' centres, along y.");
    static final Key<Double> COLUMN_SPACING =
            KEYS.add("array.column_spacing", wavelengths(0.25, 5), "as spacing", "The same along x.");
    static final Key<GridSpec.Rotation> ROTATION = KEYS.add(
            "array.rotation",
            choice(GridSpec.Rotation.class, "none", "sequential"),
            "sequential where it serves",
            "Whether each quadrant of a panel is turned 90° from the last.");
    static final Key<Integer> CHAIN_LENGTH = KEYS.add(
            "array.chain_length",
            count(1, ArraySpec.MOST_IN_A_LINE),
            "chosen for gain and band",
            "The most elements in one chain behind a corporate tree. A line with this key gets such a feed too.");
    static final Key<ArraySpec.FeedKind> FEED = KEYS.add(
            "array.feed",
            choice(ArraySpec.FeedKind.class, "center centre center-fed centre-fed", "end end-fed", "corporate"),
            "center",
            "Two chains behind a divider, one chain from the −y end, or a line to each element.");
    static final Key<Double> EFFICIENCY = KEYS.add(
            "array.efficiency",
            quantity(Quantity.FRACTION, 0.01, 0.999),
            "the highest that can be built well",
            "One less the share left for the loads; a minimum when refined.");
    static final Key<Double> STEER = KEYS.add(
            "array.steer", quantity(Quantity.ANGLE, -60, 60), "0 deg", "The beam's angle from broadside, toward +y.");
    static final Key<Double> STEER_X =
            KEYS.add("array.steer_x", quantity(Quantity.ANGLE, -60, 60), "0 deg", "The same toward +x, for a panel.");
    static final Key<ArraySpec.Method> SYNTHESIS = KEYS.add(
            "array.synthesis",
            choice(ArraySpec.Method.class, "exact", "approximate approx"),
            "exact",
            "The exact method allows for cable loss; the other is the 1991 paper's shortcut.");
    static final Key<Boolean> REFINE =
            KEYS.add("array.refine", flag(), "true", "Correct for coupling, with the whole array solved.");

    static final Key<TaperSpec.Kind> TAPER = KEYS.add(
            "taper.kind",
            choice(
                    TaperSpec.Kind.class,
                    "uniform none",
                    "chebyshev dolph-chebyshev dolph chebychev chebyshew chebysheff tchebyshev tchebychev tchebycheff tchebysheff"
                            + " tschebyscheff tschebyschew tschebyschow dolph-tschebyscheff dolph-tchebycheff",
                    "taylor",
                    "binomial",
                    "cosine cos",
                    "custom"),
            "what the other keys imply, else free",
            "The family of amplitudes.");
    static final Key<Double> SIDELOBE = KEYS.add(
            "taper.sidelobe",
            decibelsDown(10, 80),
            "",
            "Needed by a Chebyshev or Taylor taper.",
            "sidelobes",
            "sidelobe_level");
    static final Key<Integer> NBAR = KEYS.add(
            "taper.nbar",
            count(2, 32),
            "chosen from the level",
            "A Taylor taper's count of nearly equal sidelobes, plus one.");
    static final Key<List<Double>> WEIGHTS = KEYS.add(
            "taper.weights",
            listOf(number(0.0001, 1e6), ArraySpec.MOST_ELEMENTS),
            "",
            "A custom taper's amplitudes (field, not power).");
    static final Key<List<Double>> PHASES = KEYS.add(
            "taper.phases",
            listOf(quantity(Quantity.ANGLE, -3600, 3600), ArraySpec.MOST_ELEMENTS),
            "",
            "Added to the steering phases; positive leads.");

    static final Key<Construction> CONSTRUCTION = KEYS.add(
            "element.construction",
            choice(Construction.class, "folded bent", "standoff standoffs stand-off flat"),
            "folded",
            "One blank with folded fins, or a flat sector screwed onto standoffs.");
    static final Key<String> METAL = KEYS.add(
            "element.metal", text(), "brass", "A metal of the catalogue; a solderable one, if folded.", "material");
    static final Key<Double> THICKNESS = KEYS.add(
            "element.thickness", millimetres(0.02, 5), BY_BAND, "Of the sheet, or of a sector that is a board.");
    static final Key<Double> TIP_HEIGHT =
            KEYS.add("element.tip_height", millimetres(0.05, 10), BY_BAND, "From the ground to a fin's tip.");
    static final Key<Integer> KINDS = KEYS.add(
            "element.kinds",
            count(1, ArraySpec.MOST_ELEMENTS),
            "the fewest that serve",
            "The most distinct elements that the array may have.");
    static final Key<Integer> POSTS =
            KEYS.add("element.posts", count(0, 5), BY_BAND, "Support posts under each element.");
    static final Key<Double> POST_DIAMETER =
            KEYS.add("element.post_diameter", millimetres(0.5, 20), BY_BAND, "Of each post.");
    static final Key<String> POST_MATERIAL =
            KEYS.add("element.post_material", text(), "nylon", "A plastic of the catalogue.");
    static final Key<String> STANDOFF = KEYS.add(
            "element.standoff", text(), BY_BAND, "A standoff of the catalogue, with its screw, nut and spacer.");
    static final Key<String> SECTOR_LAMINATE = KEYS.add(
            "element.laminate",
            text(),
            "FR-4 with a printed feed and no metal; else none",
            "Makes a standoff element's sector a circuit board of this laminate.");
    static final Key<Double> FOOT_PAD = KEYS.add(
            "element.foot_pad", millimetres(2, 60), "by frequency", "The diameter of the pads under a standoff.");
    static final Key<Double> OUTER_RADIUS =
            KEYS.add("element.outer_radius", wavelengths(0.1, 0.5), "solved", "The sector's outer radius, b.");
    static final Key<Double> INNER_RADIUS =
            KEYS.add("element.inner_radius", wavelengths(0.005, 0.5), "solved", "The sector's inner radius, a.");
    static final Key<Double> HEIGHT = KEYS.add(
            "element.height", wavelengths(0.003, 0.2), "solved", "h, from the ground to the sector's underside.");
    static final Key<Double> W_OVER_H =
            KEYS.add("element.w_over_h", number(1, 20), "solved", "Strip width b − a, over h.");
    static final Key<Double> SECTOR =
            KEYS.add("element.sector", quantity(Quantity.ANGLE, 180, 355), "solved", "The angle that the metal spans.");
    static final Key<Double> FIN_LENGTH =
            KEYS.add("element.fin_length", wavelengths(0.001, 0.3), "solved", "A fin's run, seen from above.");
    static final Key<Double> TIP_WIDTH =
            KEYS.add("element.tip_width", wavelengths(0.001, 0.3), "solved", "Of a fin's small end.");
    static final Key<Double> RATIO = KEYS.add(
            "element.ratio", CurveSetting.RATIO, "solved", "One Λ = b/a for all elements, in place of a taper.");
    static final Key<List<Double>> RATIOS = KEYS.add(
            "element.ratios",
            listOf(CurveSetting.RATIO, ArraySpec.MOST_ELEMENTS),
            "",
            "Each element's Λ, in place of a taper.");
    static final Key<List<Double>> S21 = KEYS.add(
            "element.s21",
            listOf(CurveSetting.S21, ArraySpec.MOST_ELEMENTS),
            "",
            "Each element's S21, or one for all, in place of a taper.");
    static final Key<CurveSetting> MEASURED_CURVE = KEYS.add(
            "element.measured_curve",
            CurveSetting.TYPE,
            "",
            "Your own measured S21 against Λ, which corrects the solver.");

    static final Key<InterconnectSpec.Kind> INTERCONNECT = KEYS.add(
            "interconnect.kind",
            choice(InterconnectSpec.Kind.class, "cable coax", "printed microstrip"),
            "cable",
            "What the delay lines are made of.");
    static final Key<InterconnectSpec.Launch> LAUNCH = KEYS.add(
            "interconnect.launch",
            choice(
                    InterconnectSpec.Launch.class,
                    "soldered solder direct",
                    "connectors connector connectorised connectorized"),
            "soldered",
            "Connectors on short pigtails let each element be measured alone.");
    static final Key<String> CABLE = KEYS.add("interconnect.cable", text(), "RG-405", "A cable of the catalogue.");
    static final Key<Double> VELOCITY_FACTOR = KEYS.add(
            "interconnect.velocity_factor", PartKeys.VELOCITY_FACTOR.type(), "the cable's", "As you measured it.");
    static final Key<String> CONNECTOR =
            KEYS.add("interconnect.connector", text(), "SMA", "A connector of the catalogue, such as N.");
    static final Key<Double> CONNECTOR_DELAY = KEYS.add(
            "interconnect.connector_delay",
            PartKeys.DELAY.type(),
            "the connector's",
            "Of one mated pair, as you measured it.");
    static final Key<String> DIVIDER =
            KEYS.add("interconnect.divider", text(), "by connector and input_power", "A divider of the catalogue.");
    static final Key<String> LOAD =
            KEYS.add("interconnect.load", text(), "by connector and input_power", "A load of the catalogue.");
    static final Key<String> RESISTOR = KEYS.add(
            "interconnect.resistor",
            text(),
            "by input_power, when printed",
            "An 0603 load of the catalogue, for the printed dividers.");
    static final Key<String> LAMINATE = KEYS.add(
            "interconnect.laminate",
            text(),
            "FR-4; RO4003C when printed",
            "Of a printed feed, and of a ground or tiles made as boards.");
    static final Key<Double> LAMINATE_THICKNESS = KEYS.add(
            "interconnect.laminate_thickness", PartKeys.THICKNESS.type(), "the laminate's", "Of the dielectric.");
    static final Key<Double> COPPER_THICKNESS = KEYS.add(
            "interconnect.copper_thickness",
            PartKeys.COPPER_THICKNESS.type(),
            "the laminate's",
            "On each side of the board.");

    static final Key<GroundSpec.Outline> SHAPE = KEYS.add(
            "ground.shape",
            choice(GroundSpec.Outline.class, "circle circular disc disk round", "rectangle rectangular"),
            "rectangle; circle with a diameter",
            "The plane's outline.");
    static final Key<Double> DIAMETER =
            KEYS.add("ground.diameter", millimetres(10, 100_000), "fits the array", "Of a circle.");
    static final Key<Double> WIDTH =
            KEYS.add("ground.width", millimetres(10, 100_000), "fits the array", "Of a rectangle, along x.");
    static final Key<Double> LENGTH = KEYS.add(
            "ground.length",
            millimetres(10, 100_000),
            "fits the array",
            "Of a rectangle, along y, the line of the array.");
    static final Key<String> GROUND_METAL =
            KEYS.add("ground.metal", text(), "brass; copper when printed", "A metal of the catalogue.", "material");
    static final Key<Double> GROUND_THICKNESS = KEYS.add(
            "ground.thickness",
            millimetres(0.1, 25),
            "1 or 1.6 mm; the board's when printed",
            "Of the plane. The cables' jackets pass through it. The default is thin where that is stiff enough.");
    static final Key<Boolean> TILES = KEYS.add(
            "ground.tiles",
            flag(),
            "true if the metal cannot be soldered",
            "Stand each element on its own solderable tile.");
    static final Key<Double> TILE_THICKNESS =
            KEYS.add("ground.tile_thickness", millimetres(0.2, 10), "1.6 mm", "Of each tile.");
    static final Key<Double> MAST = KEYS.add(
            "ground.mast_diameter",
            millimetres(15, 120),
            "no mast",
            "Adds holes for two U-bolts round a mast of this size.",
            "mast");
    static final Key<Double> MAST_PITCH = KEYS.add(
            "ground.mast_pitch",
            millimetres(23, 140),
            "to suit the mast",
            "Between the centres of a U-bolt's legs. It adds the holes too.");

    private SpecKeys() {}
}
