package org.anserlin.internal.bom;

import java.util.List;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.parts.Price;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;

/** The six-element design with a user's buying data. */
public final class PricedDesigns {
    private PricedDesigns() {}

    public static ArrayDesign with(Price... prices) {
        Spec plain = TestSpecs.chebyshev6();
        return TestDesigns.of(new Spec(
                plain.name(),
                plain.frequencyHz(),
                null,
                null,
                plain.polarization(),
                plain.impedanceOhm(),
                plain.inputPowerW(),
                plain.array(),
                plain.taper(),
                plain.element(),
                plain.interconnect(),
                plain.ground(),
                plain.shop(),
                plain.drawings(),
                plain.budget(),
                List.of(prices),
                plain.statedKeys()));
    }
}
