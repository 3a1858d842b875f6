package org.anserlin.internal.testing;

import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.SpecReader;

/** Requests for tests. */
public final class TestSpecs {
    /** The paper's six-element array, unrefined. Further tables may be appended. */
    public static final String CHEBYSHEV_6 = """
            name = "chebyshev-6"
            frequency = "2.2 GHz"

            [array]
            elements = 6
            spacing = "0.77 wavelengths"
            efficiency = 0.87
            refine = false

            [taper]
            kind = "chebyshev"
            sidelobe = "-20 dB"
            """;

    private TestSpecs() {}

    /** From a design file's text. Dotted keys keep it short: {@code array.elements = 4}. */
    public static Spec of(String toml) {
        return SpecReader.parse(toml, "test.toml");
    }

    public static Spec chebyshev6() {
        return of(CHEBYSHEV_6);
    }
}
