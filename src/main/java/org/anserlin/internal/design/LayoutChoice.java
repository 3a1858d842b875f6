package org.anserlin.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.anserlin.internal.units.Decimals;

/**
 * What was chosen to meet the goals, and what else was weighed.
 *
 * @param keys what the design file would have to add to pin this layout, by their paths
 * @param rivals the chosen layout among its nearest rivals, the simplest first
 */
public record LayoutChoice(Map<String, String> keys, List<Rival> rivals) {
    /**
     * One layout. Gains are in the wanted direction, across the band.
     *
     * @param layout in words
     * @param solved by the full solver; otherwise its figures are estimates
     * @param parts elements, dividers and loads, with two more for each further kind of element
     * @param misses the requirements that it does not meet
     */
    public record Rival(
            String layout,
            Map<String, String> keys,
            boolean chosen,
            boolean solved,
            double leastGainDbic,
            double mostGainDbic,
            double widthMm,
            double lengthMm,
            double massG,
            int parts,
            int kinds,
            double yieldFraction,
            List<String> misses) {
        /** As options of {@code anserlin build}. */
        public String options() {
            return keys.entrySet().stream()
                    .map(key -> "--set " + key.getKey() + "=" + key.getValue().replace(" ", ""))
                    .collect(Collectors.joining(" "));
        }
    }

    /** What {@link #table} leaves unsaid. */
    public static final String LEGEND = "Rows marked ~ are estimates from a coarse solve. Parts are elements, dividers"
            + " and loads, and two for each further kind.";

    /** A heading, then a row for each rival, numbered from 1. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("No.", "Layout", "Gain dBic", "Plane mm", "Mass kg", "Parts", "Kinds", "Yield %", "Verdict"));
        for (Rival rival : rivals) {
            String least = Decimals.fixed(Math.floor(10 * rival.leastGainDbic + 1e-6) / 10, 1);
            String most = Decimals.fixed(Math.floor(10 * rival.mostGainDbic + 1e-6) / 10, 1);
            String misses = rival.misses.isEmpty()
                    ? ""
                    : "misses " + String.join(", ", rival.misses).toLowerCase(Locale.ROOT);
            rows.add(List.of(
                    rows.size() + (rival.solved ? "" : "~"),
                    rival.layout,
                    least.equals(most) ? least : least + " to " + most,
                    Decimals.trimmed(rival.widthMm, 1) + " x " + Decimals.trimmed(rival.lengthMm, 1),
                    Decimals.fixed(rival.massG / 1000, rival.massG < 1000 ? 2 : 1),
                    Integer.toString(rival.parts),
                    Integer.toString(rival.kinds),
                    Decimals.fixed(100 * rival.yieldFraction, 0),
                    rival.chosen
                            ? "CHOSEN" + (misses.isEmpty() ? "" : ", " + misses)
                            : misses.isEmpty() ? "meets all" : misses));
        }
        return rows;
    }
}
