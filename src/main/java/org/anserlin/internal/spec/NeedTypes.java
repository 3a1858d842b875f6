package org.anserlin.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.settings.ValueType;
import org.anserlin.internal.settings.ValueTypes;
import org.anserlin.internal.units.Quantity;
import org.anserlin.internal.units.ValueException;

/** Reads bands, gains and sizes as people write them. */
final class NeedTypes {
    private static final ValueType<Double> FREQUENCY = ValueTypes.quantity(Quantity.FREQUENCY, 0.3e9, 12e9);

    /** Stands for {@code "most"}. */
    static final double MOST_GAIN = Double.POSITIVE_INFINITY;

    private static final ValueType<Double> SIDE = ValueTypes.millimetres(10, 100_000);
    private static final ValueType<Double> GAIN = ValueTypes.quantity(Quantity.LEVEL, -10, 40);
    private static final Set<String> MOST = Set.of("most", "max", "maximum", "highest", "best");
    private static final String BAND_EXAMPLE = "2025 to 2110 MHz";
    private static final String SIZE_EXAMPLE = "600 x 600 mm";
    private static final int LONGEST = 120;

    private static final Pattern RANGE = Pattern.compile("(?i)(.*?[\\dz])\\h*(?:to|[\\p{Pd}−~…]|\\.{2,3})\\h*(\\d.*)");
    private static final Pattern ABOUT = Pattern.compile("(.*?[\\dzZ])\\h*(?:±|\\+/?-)\\h*(\\d.*)");
    private static final Pattern BY = Pattern.compile("(?i)(.*?\\d.*?)\\h*(?:[x×*]|by)\\h*(\\d.*)");
    private static final Pattern UNIT = Pattern.compile(".*[\\d¼-¾⅐-⅞]\\h*([^\\d¼-¾⅐-⅞]*)");

    private NeedTypes() {}

    static ValueType<BandSpec> band() {
        return new ValueType<>("two frequencies of " + FREQUENCY.description(), pairSchema(), (value, wavelengthMm) -> {
            double[] edges = edgesHz(value);
            if (edges[0] == edges[1]) {
                throw new ValueException("has no width.", "Give two edges, or give frequency in its place.");
            }
            return new BandSpec(Math.min(edges[0], edges[1]), Math.max(edges[0], edges[1]));
        });
    }

    /** A band stands for its middle. */
    static ValueType<Double> frequencyOrBand() {
        return new ValueType<>(
                FREQUENCY.description(),
                FREQUENCY.schema(),
                (value, wavelengthMm) -> isBand(value)
                        ? band().reader().read(value, wavelengthMm).middleHz()
                        : FREQUENCY.reader().read(value, wavelengthMm));
    }

    /** Whether a value is written as a band, be it a sound one or not. */
    static boolean isBand(Object value) {
        return pair(value, RANGE).or(() -> pair(value, ABOUT)).isPresent();
    }

    /** In hertz or, if under 1, as a share of the frequency. */
    static ValueType<Double> bandwidth() {
        ValueType<Double> share = ValueTypes.quantity(Quantity.FRACTION, 1e-6, 2 * BandSpec.WIDEST);
        ValueType<Double> width = ValueTypes.quantity(Quantity.FREQUENCY, 1, 5e9);
        return new ValueType<>(
                "a frequency, or up to 40 %",
                Map.of("type", "string"), (value, wavelengthMm) -> {
                    if (value instanceof Number) {
                        throw new ValueException(
                                "has no unit.", "Add MHz or %.", List.of(value + " MHz", value + " %"));
                    }
                    return (value.toString().matches("(?i).*(%|percent)\\h*") ? share : width)
                            .reader()
                            .read(value, wavelengthMm);
                });
    }

    /** The antenna is circularly polarised, so dBi is taken as dBic. */
    static ValueType<Double> gain() {
        Map<String, Object> schema = Map.of("type", List.of("string", "number"));
        return new ValueType<>("-10 to 40 dBic, or most", schema, (value, wavelengthMm) -> {
            if (MOST.contains(Spelling.fold(value.toString()))) {
                return MOST_GAIN;
            }
            Object level = value instanceof String text ? text.replaceFirst("(?i)dBic?\\h*$", "dB") : value;
            try {
                return GAIN.reader().read(level, wavelengthMm);
            } catch (ValueException e) {
                throw new ValueException(e.reason(), "Give -10 to 40 dBic, or \"most\".", List.of("15 dBic"));
            }
        });
    }

    /** One length stands for a square. */
    static ValueType<ShopSpec.Size> size() {
        return new ValueType<>("two lengths, or one for a square", pairSchema(), (value, wavelengthMm) -> {
            List<String> sides = pair(value, BY).orElse(List.of(value.toString(), value.toString()));
            if (value instanceof List<?> items && items.size() != 2) {
                throw new ValueException(
                        "has " + items.size() + " entries.", "Give the plane's two sides.", List.of(SIZE_EXAMPLE));
            }
            if (BY.matcher(sides.get(1)).matches()) {
                throw new ValueException(
                        "has more than two sides.",
                        "Give the plane's two sides, without a height.",
                        List.of(SIZE_EXAMPLE));
            }
            try {
                return ShopSpec.Size.of(
                        SIDE.reader().read(sides.get(0), wavelengthMm),
                        SIDE.reader().read(sides.get(1), wavelengthMm));
            } catch (ValueException e) {
                throw new ValueException(e.reason(), e.fix(), List.of(value + " mm", SIZE_EXAMPLE));
            }
        });
    }

    private static double[] edgesHz(Object value) {
        try {
            Optional<List<String>> about = value instanceof String ? pair(value, ABOUT) : Optional.empty();
            if (about.isPresent()) {
                double middleHz = frequencyHz(about.get().get(0));
                double reachHz = Quantity.FREQUENCY.parse(about.get().get(1));
                return new double[] {frequencyHz(middleHz - reachHz + " Hz"), frequencyHz(middleHz + reachHz + " Hz")};
            }
            return pair(value, RANGE)
                    .orElseThrow(() -> new ValueException(
                            "is not two frequencies.", "Give both edges. For one frequency, the key is frequency."))
                    .stream()
                    .mapToDouble(NeedTypes::frequencyHz)
                    .toArray();
        } catch (ValueException e) {
            String typed =
                    pair(value, RANGE).map(edges -> String.join(" to ", edges)).orElse("");
            throw new ValueException(
                    e.reason(), e.fix(), List.of(typed + " MHz", typed + " GHz", typed.replace(",", ""), BAND_EXAMPLE));
        }
    }

    private static double frequencyHz(String text) {
        return FREQUENCY.reader().read(text, Double.NaN);
    }

    /** The two halves of a text, or of a list. The first takes the second's unit if it has none. */
    private static Optional<List<String>> pair(Object value, Pattern between) {
        List<String> halves = List.of();
        if (value instanceof List<?> items && items.size() == 2) {
            halves = items.stream().map(item -> item.toString().strip()).toList();
        } else if (value instanceof String text && text.length() <= LONGEST) {
            Matcher split = between.matcher(text.strip());
            halves = split.matches() ? List.of(split.group(1), split.group(2)) : halves;
        }
        if (halves.isEmpty() || halves.stream().anyMatch(half -> half.length() > LONGEST)) {
            return Optional.empty();
        }
        String first = halves.get(0);
        return Optional.of(List.of(
                (unitOf(first).isEmpty() ? first + " " + unitOf(halves.get(1)) : first).strip(), halves.get(1)));
    }

    private static String unitOf(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.matches() ? unit.group(1).strip() : "";
    }

    private static Map<String, Object> pairSchema() {
        Map<String, Object> text = Map.of("type", "string");
        return Map.of("anyOf", List.of(text, Map.of("type", "array", "items", text, "minItems", 2, "maxItems", 2)));
    }
}
