package org.anserlin.internal.feed;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.anserlin.internal.parts.Load;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/** Holds the power that reaches each load against what it can take. */
public final class LoadRatings {
    private LoadRatings() {}

    /**
     * By the chain formula, at the design frequency. Empty when the request states no input power.
     *
     * @param s21Db each element's, by its id
     */
    public static List<String> warnings(Spec spec, Feed feed, Map<String, Double> s21Db) {
        Double inputW = spec.inputPowerW();
        if (inputW == null) {
            return List.of();
        }
        List<String> loads = feed.fittings().stream()
                .filter(fitting -> fitting.kind() == Fitting.Kind.LOAD)
                .map(Fitting::id)
                .toList();
        ToDoubleFunction<String> share = id -> Waves.dbToPower(levelDb(feed, s21Db, id)) / loads.size();
        String hottest = loads.stream().max(Comparator.comparingDouble(share)).orElseThrow();
        double watts = inputW * share.applyAsDouble(hottest);
        Load load = spec.interconnect().load();
        if (watts <= load.ratedPowerW()) {
            return List.of();
        }
        return List.of("With " + Decimals.trimmed(inputW, 3) + " W at the input, load " + hottest + " takes about "
                + Decimals.trimmed(watts, 3) + " W, and is rated for " + Decimals.trimmed(load.ratedPowerW(), 3)
                + " W. Keep the input under "
                + Decimals.trimmed(Math.floor(1000 * inputW * load.ratedPowerW() / watts) / 1000, 3)
                + " W, or name a larger part in interconnect.load.");
    }

    /** What lines and elements leave of the power on its way to a part, the dividers' split aside. */
    private static double levelDb(Feed feed, Map<String, Double> s21Db, String id) {
        return feed.lineTo(id)
                .map(line -> levelDb(feed, s21Db, line.from()) + s21Db.getOrDefault(line.from(), 0.0) - line.lossDb())
                .orElse(0.0);
    }
}
