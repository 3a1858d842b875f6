package org.anserlin.internal.export.pdf;

import org.anserlin.internal.bom.Bom;
import org.anserlin.internal.bom.BomItem;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.drawing.Bounds;
import org.anserlin.internal.drawing.Drawing;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;

/** What every sheet is drawn from. */
record Job(Design design, Drawing drawing, Bom bom, Paper paper, Measures measures, Typeface typeface) {
    static Job of(Design design, Typeface typeface) {
        return new Job(
                design,
                Drawing.of(design),
                Bom.of(design),
                Paper.of(design.spec().drawings().paper()),
                Measures.of(design.spec()),
                typeface);
    }

    Spec spec() {
        return design.spec();
    }

    boolean printedFeed() {
        return spec().interconnect().kind() == InterconnectSpec.Kind.PRINTED;
    }

    /** Such as {@code brass, 0.4 mm thick}. */
    String stock(String material, double thicknessMm) {
        return material + ", " + measures.withUnit(thicknessMm) + " thick";
    }

    /** Such as {@code Item 1, 2 per array}. */
    String itemOf(String partName) {
        BomItem item = bom.item(partName).orElseThrow();
        return "Item " + item.number() + ", " + Decimals.trimmed(item.perArray(), 2) + " per array";
    }

    Flow flow(Bounds column) {
        return new Flow(typeface, column.widthMm());
    }

    /** A few sentences left of the title block. */
    void footnote(Canvas canvas, String words) {
        flow(paper.corner()).paragraph(words).paint(canvas, Boxes.topLeft(paper.corner()));
    }
}
