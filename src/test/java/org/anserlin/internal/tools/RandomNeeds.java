package org.anserlin.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.anserlin.internal.analysis.Analyser;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.analysis.Requirement;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.choice.Chooser;
import org.anserlin.internal.choice.SimplerLayouts;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/**
 * Checks the choice of layout on seeded needs. {@code RandomNeeds exhaustive FIRST LAST} solves in full every layout that is
 * simpler than the chosen one. {@code RandomNeeds fine FIRST LAST} judges each "met" again on a sweep four times as fine.
 */
public final class RandomNeeds {
    private static final List<Integer> MEGAHERTZ = List.of(915, 1296, 1700, 2250, 2440, 3400, 5800);
    private static final int FINER = 4;

    private RandomNeeds() {}

    public static void main(String[] args) {
        boolean exhaustive = args[0].equals("exhaustive");
        int faults = 0;
        for (int seed = Integer.parseInt(args[1]); seed <= Integer.parseInt(args[2]); seed++) {
            String toml = need(seed, exhaustive);
            System.out.println("seed " + seed + ": " + toml.replace("\n", "; "));
            ResultCache cache = ResultCache.OFF.remembering();
            try {
                Request request = SpecReader.request(toml, "need.toml", List.of());
                ArrayDesign design = new Chooser(Progress.SILENT, cache).design(request);
                LayoutChoice.Rival chosen = chosen(design);
                System.out.println("  chose " + chosen.layout() + ", " + chosen.parts() + " parts, "
                        + (chosen.misses().isEmpty() ? "all met" : "missing " + chosen.misses()));
                List<String> found = exhaustive ? SimplerLayouts.thatMeet(request, chosen, cache) : falselyMet(design);
                found.forEach(fault -> System.out.println("  FAULT " + fault));
                faults += found.isEmpty() ? 0 : 1;
            } catch (InputException refusal) {
                System.out.println("  refused: " + refusal.problems().get(0).cause());
            }
        }
        System.out.println(faults + " needs with faults");
        System.exit(faults == 0 ? 0 : 1);
    }

    /** A modest need has few enough simpler layouts to solve them all. */
    static String need(long seed, boolean modest) {
        Random random = new Random(new Random(seed).nextLong());
        int middle = MEGAHERTZ.get(random.nextInt(MEGAHERTZ.size()));
        long half = Math.round(middle * (0.003 + 0.05 * Math.pow(random.nextDouble(), 1.5)));
        List<String> lines = new ArrayList<>(List.of("band = '" + (middle - half) + "-" + (middle + half) + " MHz'"));
        double gainDbic = modest ? 12.5 + 3 * random.nextDouble() : 8 + 8 * random.nextDouble();
        lines.add("goal.gain = " + Decimals.fixed(gainDbic, 1));
        maybe(random, 0.4, lines, "goal.axial_ratio = " + Decimals.fixed(0.8 + 1.5 * random.nextDouble(), 1));
        maybe(random, 0.4, lines, "goal.return_loss = " + (16 + random.nextInt(9)));
        maybe(random, 0.3, lines, "goal.sidelobe = -" + (10 + random.nextInt(modest ? 5 : 9)));
        double sideMm = Waves.wavelengthMm(middle * 1e6) * Math.sqrt(Waves.dbToPower(gainDbic + 4) / (4 * Math.PI));
        maybe(random, 0.3, lines, "goal.size = '" + Math.round(sideMm * (1 + 0.6 * random.nextDouble())) + " mm'");
        maybe(random, 0.3, lines, "polarization = 'LHCP'");
        maybe(random, modest ? 0 : 0.1, lines, "interconnect.kind = 'printed'");
        maybe(random, modest ? 0 : 0.1, lines, "array.steer = " + (5 + random.nextInt(15)));
        return String.join("\n", lines);
    }

    private static void maybe(Random random, double chance, List<String> lines, String line) {
        if (random.nextDouble() < chance) {
            lines.add(line);
        }
    }

    static LayoutChoice.Rival chosen(ArrayDesign design) {
        return design.choice().rivals().stream()
                .filter(LayoutChoice.Rival::chosen)
                .findFirst()
                .orElseThrow();
    }

    public static List<String> falselyMet(ArrayDesign design) {
        List<BandPoint> judged = design.analysis().inBand();
        List<Double> between = new ArrayList<>();
        for (int i = 1; i < judged.size(); i++) {
            double fromHz = judged.get(i - 1).frequencyHz();
            for (int step = 1; step < FINER; step++) {
                between.add(fromHz + (judged.get(i).frequencyHz() - fromHz) * step / FINER);
            }
        }
        List<BandPoint> fine = new ArrayList<>(judged);
        fine.addAll(new Analyser(design.spec(), Element.members(design.elements()), design.feed(), MeshDensity.DEFAULT)
                .bandPoints(between));
        List<String> met = design.verdicts().stream()
                .filter(Analysis.Verdict::met)
                .map(Analysis.Verdict::requirement)
                .toList();
        return Requirement.of(design.spec()).stream()
                .filter(requirement -> met.contains(requirement.figure().title) && requirement.marginDb(fine) < 0)
                .map(requirement -> requirement.figure().title + " reaches only " + requirement.reached(fine))
                .toList();
    }
}
