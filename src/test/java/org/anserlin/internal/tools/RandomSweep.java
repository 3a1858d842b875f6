package org.anserlin.internal.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.feed.RouteSegment;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.testing.Commands;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.units.Decimals;
import org.apache.commons.io.FileUtils;

/**
 * Builds random valid requests. Each must end in a sound package, or in a refusal whose fix, applied as written, leads
 * to one. Arguments: the first seed and the last, and {@code panels} for those in place of lines.
 */
public final class RandomSweep {
    private static final int MOST_FIXES = 3;
    private static final List<String> FILES = List.of(
            "build-sheet.xlsx",
            "bom.csv",
            "drawings.pdf",
            "preview.svg",
            "report.html",
            "dxf",
            "kicad",
            "step",
            "stl",
            "touchstone");

    private RandomSweep() {}

    public enum Ending {
        BUILT,
        BUILT_AFTER_ONE_FIX,
        BUILT_AFTER_MORE_FIXES,
        FAILED
    }

    public record Outcome(Ending ending, boolean verdictsMet, String story) {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        for (int seed = Integer.parseInt(arguments[0]); seed <= Integer.parseInt(arguments[1]); seed++) {
            long start = System.nanoTime();
            Outcome outcome = arguments.length > 2 ? runPanel(seed) : run(seed);
            System.out.println(seed + " " + outcome.ending + " in " + (System.nanoTime() - start) / 1_000_000_000
                    + " s " + outcome.story);
            counts.merge(outcome.ending.name(), 1, Integer::sum);
            counts.merge("meeting every requirement", outcome.verdictsMet ? 1 : 0, Integer::sum);
        }
        System.out.println(counts);
        System.exit(counts.containsKey(Ending.FAILED.name()) ? 1 : 0);
    }

    public static Outcome run(int seed) throws IOException {
        return run(draw(new Random(new Random(seed).nextLong())));
    }

    public static Outcome runPanel(int seed) throws IOException {
        return run(drawPanel(new Random(new Random(seed).nextLong())));
    }

    private static Outcome run(Map<String, String> keys) throws IOException {
        StringBuilder story = new StringBuilder(keys.toString());
        Path folder = Files.createTempDirectory("anserlin-sweep");
        try {
            String toml = keys.entrySet().stream()
                    .map(key -> key.getKey() + " = " + key.getValue())
                    .collect(Collectors.joining("\n"));
            for (int fixes = 0; fixes <= MOST_FIXES; fixes++) {
                Path file = Files.writeString(folder.resolve("array.toml"), toml);
                Tools.Result result =
                        Commands.anserlin("build", file, "-o", folder.resolve("out"), "--quiet", "--no-cache");
                if (result.status() == 0) {
                    return judge(folder.resolve("out"), fixes, story);
                }
                story.append("\n    ").append(result.err().strip().replace("\n", " "));
                List<String> mended = Fixes.applied(toml, result.err());
                if (result.status() != 2 || mended.isEmpty()) {
                    break;
                }
                toml = mended.get(0);
            }
            return new Outcome(Ending.FAILED, false, story.toString());
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static Outcome judge(Path out, int fixes, StringBuilder story) {
        ArrayDesign design = DesignJson.read(out.resolve(DesignJson.FILE_NAME));
        List<String> faults = new ArrayList<>();
        FILES.stream().filter(name -> !Files.exists(out.resolve(name))).forEach(name -> faults.add("no " + name));
        MadeParts.of(design).elementParts().stream()
                .filter(part -> !part.cut().outline().toJts(0.005).isValid())
                .forEach(part -> faults.add(part.name() + " crosses itself"));
        design.feed().cables().stream()
                .filter(link -> Math.abs(link.route().stream()
                                        .mapToDouble(RouteSegment::lengthMm)
                                        .sum()
                                - link.jacketLengthMm())
                        > 0.05)
                .forEach(link -> faults.add(link.id() + " is not routed to its length"));
        design.elements().stream()
                .filter(e ->
                        !design.spec().array().refine() && Math.abs(e.alone().s21Db() - e.targetS21Db()) > 0.06)
                .forEach(e -> faults.add(e.id() + " misses its target"));
        faults.forEach(fault -> story.append("\n    fault: ").append(fault));
        List<Analysis.Verdict> missed = design.analysis().verdicts().stream()
                .filter(verdict -> !verdict.met())
                .toList();
        missed.forEach(v ->
                story.append("\n    short: ").append(v.requirement() + " " + v.predicted() + ", wanted " + v.wanted()));
        Ending built = List.of(Ending.BUILT, Ending.BUILT_AFTER_ONE_FIX, Ending.BUILT_AFTER_MORE_FIXES)
                .get(Math.min(2, fixes));
        return new Outcome(faults.isEmpty() ? built : Ending.FAILED, missed.isEmpty(), story.toString());
    }

    /** Frequency and count are even in their logarithms, so small arrays are the commoner, as they are in use. */
    private static Map<String, String> draw(Random random) {
        Map<String, String> keys = new LinkedHashMap<>();
        int count = (int) Math.pow(33, random.nextDouble());
        keys.put("frequency", quoted(Decimals.fixed(0.4 * Math.pow(20, random.nextDouble()), 3) + " GHz"));
        keys.put("polarization", quoted(pick(random, "RHCP", "LHCP")));
        keys.put("array.elements", Integer.toString(count));
        keys.put("array.spacing", quoted(Decimals.fixed(random.nextDouble(0.55, 0.9), 2) + " wavelengths"));
        keys.put("array.feed", quoted(pick(random, "center", "center", "end", "corporate")));
        keys.put("array.refine", pick(random, "true", "false", "false"));
        keys.put("interconnect.kind", quoted(pick(random, "cable", "cable", "cable", "printed")));
        if (random.nextInt(3) == 0 && count > 1) {
            keys.put("array.steer", quoted(random.nextInt(-25, 26) + " deg"));
        }
        if (random.nextInt(3) == 0) {
            keys.put("array.efficiency", Decimals.fixed(random.nextDouble(0.3, 0.95), 2));
        }
        String taper = pick(random, "uniform", "chebyshev", "taylor", "binomial", "cosine", "custom");
        keys.put("taper.kind", quoted(taper));
        if (taper.equals("chebyshev") || taper.equals("taylor")) {
            keys.put("taper.sidelobe", quoted(-random.nextInt(18, 31) + " dB"));
        } else if (taper.equals("custom")) {
            keys.put(
                    "taper.weights",
                    random.doubles(count, 0.5, 1)
                            .mapToObj(w -> Decimals.fixed(w, 2))
                            .toList()
                            .toString());
        }
        return keys;
    }

    /** Up to 8 each way, and again the small ones are the commoner. */
    private static Map<String, String> drawPanel(Random random) {
        Map<String, String> keys = new LinkedHashMap<>();
        int rows = (int) (2 * Math.pow(4.5, random.nextDouble() * random.nextDouble()));
        int columns = (int) (2 * Math.pow(4.5, random.nextDouble() * random.nextDouble()));
        keys.put("frequency", quoted(Decimals.fixed(0.9 * Math.pow(7, random.nextDouble()), 3) + " GHz"));
        keys.put("polarization", quoted(pick(random, "RHCP", "LHCP")));
        keys.put("array.rows", Integer.toString(rows));
        keys.put("array.columns", Integer.toString(columns));
        keys.put("array.spacing", quoted(Decimals.fixed(random.nextDouble(0.65, 0.9), 2) + " wavelengths"));
        keys.put("array.refine", pick(random, "true", "true", "false"));
        keys.put("interconnect.kind", quoted(pick(random, "cable", "cable", "printed")));
        if (rows % 2 + columns % 2 == 0) {
            keys.put("array.rotation", quoted(pick(random, "sequential", "none")));
        }
        for (String key : List.of("array.steer", "array.steer_x")) {
            if (random.nextInt(4) == 0) {
                keys.put(key, quoted(random.nextInt(-20, 21) + " deg"));
            }
        }
        if (random.nextInt(4) == 0) {
            keys.put("taper.sidelobe", quoted(-random.nextInt(16, 25) + " dB"));
        }
        return keys;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }
}
