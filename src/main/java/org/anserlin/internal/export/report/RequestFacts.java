package org.anserlin.internal.export.report;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.anserlin.internal.manufacture.Arrangement;
import org.anserlin.internal.manufacture.Words;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.BandSpec;
import org.anserlin.internal.spec.Construction;
import org.anserlin.internal.spec.GridSpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;

/** What any page may say of the request. */
final class RequestFacts {
    private RequestFacts() {}

    static Map<String, Object> of(Spec spec) {
        Map<String, Object> facts = new HashMap<>();
        GridSpec grid = spec.array().grid();
        int count = spec.array().elements();
        facts.put("name", spec.name());
        facts.put("frequency", Words.frequency(spec.frequencyHz()));
        BandSpec band = spec.band();
        facts.put("wanted_band", band == null ? "" : band.title() + ", designed at ");
        facts.put("polarization", spec.polarization().name());
        facts.put("input_port", spec.polarization().inputPort());
        facts.put("impedance_ohm", Decimals.trimmed(spec.impedanceOhm(), 2));
        facts.put("elements", count);
        facts.put("array", count > 1);
        facts.put("grid", spec.array().grid() != null);
        facts.put("arrangement", Arrangement.count(spec.array()) + ", " + Arrangement.spacingInFull(spec));
        facts.put("spacing_mm", Decimals.trimmed(spec.array().spacingMm(), 2));
        facts.put("spacing_wavelengths", Decimals.trimmed(spec.array().spacingMm() / spec.wavelengthMm(), 3));
        facts.put("feed", spec.array().feed().name().toLowerCase(Locale.ROOT).replace("center", "centre"));
        facts.put("metal", spec.element().material());
        facts.put("standoff", spec.element().construction() == Construction.STANDOFF);
        facts.put("thickness_mm", Decimals.trimmed(spec.element().thicknessMm(), 3));
        boolean printed = spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED;
        facts.put("printed", printed);
        facts.put(
                "corporate",
                spec.array().feed() == ArraySpec.FeedKind.CORPORATE && (grid == null || grid.chainLength() == 1));
        facts.put(
                "line",
                printed
                        ? spec.interconnect().laminate().name()
                        : spec.interconnect().cable().name());
        facts.put(
                "nominal",
                printed
                        ? spec.interconnect().laminate().nominal()
                        : spec.interconnect().cable().nominal());
        return facts;
    }
}
