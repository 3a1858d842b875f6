package org.anserlin.internal.spec;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Settings;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Quantity;
import org.anserlin.internal.units.Waves;
import org.jspecify.annotations.Nullable;

/** Reads the frequency, the band and {@code [goal]}, and refuses at once a gain that no antenna of the size could have. */
final class NeedTables {
    /** In wavelengths: the side of the largest panel, at the widest spacing that has no grating lobe. */
    private static final double LARGEST_SIDE = GridSpec.MOST_EACH_WAY;

    /** A good panel's gain lies about this far below its aperture's, for the loads and the lines. */
    private static final double USUAL_SHORTFALL_DB = 2.5;

    private final Settings given;

    /** The key that gives the band by its edges. */
    private final Key<?> bandKey;

    /** Null if it is missing or at fault. */
    final @Nullable Double frequencyHz;

    final @Nullable BandSpec band;

    NeedTables(Settings given) {
        this.given = given;
        Double statedHz = given.get(SpecKeys.FREQUENCY);
        boolean ranged = statedHz != null
                && NeedTypes.isBand(given.setting(SpecKeys.FREQUENCY).value());
        bandKey = ranged ? SpecKeys.FREQUENCY : SpecKeys.BAND;
        BandSpec stated = ranged
                ? NeedTypes.band().reader().read(given.setting(bandKey).value(), Double.NaN)
                : given.get(SpecKeys.BAND);
        if (ranged && given.has(SpecKeys.BAND)) {
            given.contradict(SpecKeys.FREQUENCY, SpecKeys.BAND, "each gives a band");
        }
        frequencyHz = statedHz != null || stated == null ? statedHz : Double.valueOf(stated.middleHz());
        band = stated != null ? checked(stated) : aboutFrequency();
        if (given.has(SpecKeys.BANDWIDTH) && given.has(bandKey)) {
            given.contradict(SpecKeys.BANDWIDTH, bandKey, "a band has its own width", "Remove bandwidth.");
        }
    }

    /** Null if no goal is stated. */
    @Nullable
    GoalSpec goal() {
        if (SpecKeys.GOALS.stream().noneMatch(given::has)) {
            return null;
        }
        Double gainDbic = given.get(SpecKeys.GAIN);
        boolean most = gainDbic != null && gainDbic == NeedTypes.MOST_GAIN;
        Double sidelobeDb = given.get(SpecKeys.GOAL_SIDELOBE);
        GoalSpec goal = new GoalSpec(
                most ? null : gainDbic,
                most,
                given.get(SpecKeys.AXIAL_RATIO),
                given.get(SpecKeys.RETURN_LOSS),
                sidelobeDb == null ? null : -sidelobeDb,
                given.get(SpecKeys.SIZE));
        checkGround(goal);
        if (most && !isBounded()) {
            given.reject(
                    SpecKeys.GAIN,
                    "needs a size to fill.",
                    "Give the room that you have. For example, set goal.size = \"600 x 600 mm\".");
        } else if (!most && gainDbic != null && frequencyHz != null) {
            checkAperture(gainDbic, goal, band == null ? frequencyHz : band.lowHz());
        }
        return goal;
    }

    private boolean isBounded() {
        return given.has(SpecKeys.SIZE)
                || given.has(SpecKeys.DIAMETER)
                || (given.has(SpecKeys.WIDTH) && given.has(SpecKeys.LENGTH))
                || given.hasOwn(SpecKeys.ELEMENTS)
                || (given.hasOwn(SpecKeys.ROWS) && given.hasOwn(SpecKeys.COLUMNS));
    }

    private @Nullable BandSpec aboutFrequency() {
        Double width = given.get(SpecKeys.BANDWIDTH);
        if (width == null || frequencyHz == null) {
            return null;
        }
        double halfHz = Math.rint((width < 1 ? width * frequencyHz : width) / 2);
        if (halfHz > BandSpec.WIDEST * frequencyHz) {
            given.reject(
                    SpecKeys.BANDWIDTH,
                    "is wider than the 40 % that can be solved.",
                    "An array serves about 10 %. For example, set bandwidth = \"10 %\".");
            return null;
        }
        return new BandSpec(frequencyHz - halfHz, frequencyHz + halfHz);
    }

    private @Nullable BandSpec checked(BandSpec stated) {
        double middleHz = stated.middleHz();
        double designHz = Objects.requireNonNullElse(frequencyHz, middleHz);
        if (stated.reachFrom(middleHz) > BandSpec.WIDEST + 1e-9) {
            BandSpec part = new BandSpec(1e6 * Math.ceil(0.95e-6 * middleHz), 1e6 * Math.floor(1.05e-6 * middleHz));
            given.reject(
                    bandKey,
                    "is " + Decimals.fixed(200 * stated.reachFrom(middleHz), 0)
                            + " % wide, and at most 40 % can be solved.",
                    "An array serves about 10 %, so design one for each part. For example, set " + bandKey.path()
                            + " = \"" + part.title() + "\".");
        } else if (!stated.holds(designHz) || stated.reachFrom(designHz) > BandSpec.WIDEST + 1e-9) {
            given.contradict(
                    SpecKeys.FREQUENCY,
                    SpecKeys.BAND,
                    "the design frequency lies in the band, and within 20 % of both edges",
                    "Remove frequency, and it is the band's middle.");
        } else {
            return stated;
        }
        return null;
    }

    private void checkGround(GoalSpec goal) {
        double diameterMm = given.or(SpecKeys.DIAMETER, 0.0);
        if (!goal.allows(given.or(SpecKeys.WIDTH, diameterMm), given.or(SpecKeys.LENGTH, diameterMm))) {
            List<Key<Double>> sides = Stream.of(SpecKeys.DIAMETER, SpecKeys.WIDTH, SpecKeys.LENGTH)
                    .filter(given::has)
                    .toList();
            given.contradict(
                    sides.get(sides.size() - 1),
                    SpecKeys.SIZE,
                    "the plane would be larger than that",
                    "Remove " + sides.stream().map(Key::path).collect(Collectors.joining(" and remove "))
                            + ", or remove goal.size.");
        }
    }

    /** No aperture of area A has more gain than 4πA/λ². */
    private void checkAperture(double gainDbic, GoalSpec goal, double lowestHz) {
        double wavelengthMm = Waves.wavelengthMm(lowestHz);
        double largestMm2 = Math.pow(LARGEST_SIDE * wavelengthMm, 2);
        double areaMm2 = Math.min(largestMm2, roomMm2(goal));
        double mostDbic = Waves.powerToDb(4 * Math.PI * areaMm2 / (wavelengthMm * wavelengthMm));
        if (gainDbic <= mostDbic) {
            return;
        }
        double likelyDbic = Math.floor(mostDbic - USUAL_SHORTFALL_DB);
        String room = areaMm2 == largestMm2 ? "the largest panel, 16 x 16," : "a plane of this size";
        double sideMm = wavelengthMm * Math.sqrt(Waves.dbToPower(gainDbic + USUAL_SHORTFALL_DB) / (4 * Math.PI));
        given.reject(
                SpecKeys.GAIN,
                "is ruled out by the aperture: at " + Quantity.FREQUENCY.print(lowestHz) + ", " + room
                        + " allows at most " + Decimals.fixed(Math.floor(10 * mostDbic) / 10, 1)
                        + " dBic, and a real array has 2 to 3 dB less.",
                areaMm2 == largestMm2
                        ? "Set goal.gain = \"" + Decimals.fixed(likelyDbic - 2, 0) + " dBic\"."
                        : "Set goal.gain = \"most\". This gain needs a square of about "
                                + Decimals.fixed(10 * Math.ceil(sideMm / 10), 0) + " mm.");
    }

    private double roomMm2(GoalSpec goal) {
        double free = Double.POSITIVE_INFINITY;
        ShopSpec.Size size = goal.size();
        return Math.min(
                size == null ? free : size.shortMm() * size.longMm(),
                Math.min(
                        given.or(SpecKeys.WIDTH, free) * given.or(SpecKeys.LENGTH, free),
                        Math.PI / 4 * Math.pow(given.or(SpecKeys.DIAMETER, free), 2)));
    }
}
