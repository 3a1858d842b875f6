package org.anserlin.internal.numerics;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** Gauss-Legendre rules. Hipparchus's {@code GaussIntegratorFactory} would first work out constants for rules of higher precision. */
public final class GaussRules {
    /** Finds each rule once, and is safe to share between threads. */
    private static final LegendreRuleFactory RULES = new LegendreRuleFactory();

    private GaussRules() {}

    public static GaussIntegrator legendre(int count, double from, double to) {
        var rule = RULES.getRule(count);
        double half = (to - from) / 2;
        return new GaussIntegrator(
                Arrays.stream(rule.getFirst())
                        .map(point -> point * half + (from + half))
                        .toArray(),
                Arrays.stream(rule.getSecond()).map(weight -> weight * half).toArray());
    }
}
