package org.anserlin.internal.export.step;

import org.anserlin.internal.design.Design;
import org.anserlin.internal.drawing.Drawing;
import org.anserlin.internal.drawing.ElementPart;
import org.anserlin.internal.drawing.solid.Assembly;
import org.anserlin.internal.drawing.solid.Part;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;

/** Writes {@code step/}: each made part, each element's jig, and the assembly. */
public final class StepExporter implements Exporter {
    @Override
    public String format() {
        return "step";
    }

    @Override
    public void export(Design design, Templates templates, PackageFiles files) {
        Drawing drawing = Drawing.of(design);
        for (Part part : Part.made(drawing)) {
            files.add("step/" + part.name() + ".step", ProductWriter.of(part));
        }
        Part.onBoard(design).forEach(part -> files.add("step/" + part.name() + ".step", ProductWriter.of(part)));
        for (ElementPart part : drawing.elementParts()) {
            Assembly jig = Assembly.jig(part);
            files.add("step/" + jig.name() + ".step", ProductWriter.of(jig));
        }
        files.add("step/assembly.step", ProductWriter.of(Assembly.of(design)));
    }
}
