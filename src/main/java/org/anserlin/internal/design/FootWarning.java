package org.anserlin.internal.design;

import java.util.Optional;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;

/** Says where the standoff element's model is least sure. The figures are docs/standoff-model.md's, rounded up. */
final class FootWarning {
    private FootWarning() {}

    static Optional<String> of(Spec spec) {
        if (spec.element().standoff() == null || spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED) {
            return Optional.empty();
        }
        return Optional.of(
                "A standoff's foot for a cable is not confirmed: openEMS differs by up to 0.3 dB and 9 deg in an "
                        + "element's S21. Measure one element of each kind and run anserlin rephase before cutting cables.");
    }
}
