package org.anserlin.internal.testing;

import java.util.List;
import org.anserlin.internal.parts.Cable;
import org.anserlin.internal.parts.Connector;
import org.anserlin.internal.parts.Divider;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.parts.Load;
import org.anserlin.internal.parts.Metal;
import org.anserlin.internal.parts.Plastic;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.DrawingSpec;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.ErrorBudget;
import org.anserlin.internal.spec.GroundSpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Pins;
import org.anserlin.internal.spec.Polarization;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.TaperSpec;

/** Requests for tests. */
public final class TestSpecs {
    private TestSpecs() {}

    /** The paper's six-element array, unrefined. */
    public static Spec chebyshev6() {
        Metal brass = new Metal("brass", 1.6e7, 0.41, true);
        return new Spec(
                "chebyshev-6",
                2.2e9,
                Polarization.RHCP,
                50,
                null,
                new ArraySpec(6, 104.927, ArraySpec.FeedKind.CENTER, 0.87, 0, ArraySpec.Method.EXACT, false),
                new TaperSpec(TaperSpec.Kind.CHEBYSHEV, -20.0, null, List.of(), List.of()),
                new ElementSpec(
                        brass, 0.4, 0.5, 3, 3, new Plastic("nylon", 3.1), Pins.NONE, List.of(), List.of(), List.of()),
                new InterconnectSpec(
                        InterconnectSpec.Kind.CABLE,
                        InterconnectSpec.Launch.SOLDERED,
                        new Cable("RG-405", 50, 2.197, 1.676, 0.511, 0.695, 0.583, 0.039, 3.2, true),
                        new Connector("SMA", 75, 0.05, 18, 9.3, true),
                        new Divider("two-way divider", 38, 25, 13, 25, 0.2, true),
                        new Load("SMA load", 1, 13, 9.3, true),
                        new Laminate("FR-4", 4.4, 3.8, 4.8, 0.02, 1.6, 0.035, true)),
                new GroundSpec(GroundSpec.Outline.RECTANGLE, null, null, null, brass, 1.6, false, 1.6),
                new ShopSpec(1, 0.1, 600, 1200, 0, ShopSpec.DxfDialect.MODERN, 1, 1, 0.8, 1, 0.05, 500, 1200),
                new DrawingSpec(DrawingSpec.Paper.A4, DrawingSpec.Units.MM, "", "A"),
                ErrorBudget.DEFAULT,
                List.of());
    }
}
