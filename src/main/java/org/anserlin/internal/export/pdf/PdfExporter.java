package org.anserlin.internal.export.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.ShopFiles;
import org.anserlin.internal.manufacture.Words;
import org.anserlin.internal.spec.Spec;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** Writes drawings.pdf. */
public final class PdfExporter implements Exporter {
    @Override
    public String format() {
        return "pdf";
    }

    @Override
    public void export(ExportSource source, PackageFiles files) throws IOException {
        TitleBlock titleBlock = new TitleBlock(source.templates());
        try (PDDocument document = new PDDocument()) {
            Typeface typeface = new Typeface(document);
            ArrayDesign design = source.design();
            Job job = Job.of(design, typeface);
            Spec spec = design.spec();
            Paper paper = job.paper();
            List<Sheet> sheets = sheets(job);
            PDDocumentOutline bookmarks = new PDDocumentOutline();
            for (int i = 0; i < sheets.size(); i++) {
                PDPage page = new PDPage(new PDRectangle((float) (paper.widthMm() * Canvas.POINTS_PER_MM), (float)
                        (paper.heightMm() * Canvas.POINTS_PER_MM)));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.saveGraphicsState();
                    Canvas canvas = new Canvas(content, job.typeface());
                    sheets.get(i).painting().accept(canvas);
                    canvas.outline(Pen.solid(0.5, Pen.BLACK), Boxes.contour(paper.frame()));
                    content.restoreGraphicsState();
                    titleBlock.paint(new Canvas(content, job.typeface()), paper.titleBlock(), fields(spec, sheets, i));
                }
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(sheets.get(i).title());
                bookmark.setDestination(page);
                bookmarks.addLast(bookmark);
            }
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
            describe(document, spec);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            files.add(ShopFiles.DRAWINGS, bytes.toByteArray());
        }
    }

    private static List<Sheet> sheets(Job job) {
        boolean panel = job.spec().array().isPanel();
        List<Sheet> sheets = new ArrayList<>(panel ? new PanelAssembly(job).sheets() : AssemblySheet.all(job));
        sheets.addAll(panel ? new PanelUnderside(job).sheets() : UndersideSheet.all(job));
        sheets.addAll(new DividerSheet(job).sheets());
        sheets.addAll(PartsList.sheets(job));
        job.madeParts().elementParts().forEach(part -> sheets.add(new ElementSheet(job, part).sheet()));
        job.madeParts()
                .tiles()
                .forEach(tile -> sheets.addAll(new PlateSheet(job, tile.plate(), tile.elementIds()).sheets()));
        sheets.addAll(new PlateSheet(job, job.madeParts().ground(), List.of()).sheets());
        sheets.addAll(CableTables.sheets(job));
        sheets.addAll(new TemplateSheets(job)
                .of(job.madeParts().folded().isEmpty() ? "Sector templates" : "Blank templates", FullSize.blanks(job)));
        TemplateSheets templates = new TemplateSheets(job);
        // A tree's long cables would take dozens of pages to tape together, and their bend tables serve better.
        sheets.addAll(templates.of(
                "Cable templates",
                CableTemplate.all(job).stream()
                        .filter(figure -> job.spec().array().grid() == null || templates.fits(figure))
                        .toList()));
        sheets.addAll(PerformanceSheet.sheets(job));
        return sheets;
    }

    private static Map<String, String> fields(Spec spec, List<Sheet> sheets, int index) {
        Sheet sheet = sheets.get(index);
        return Map.ofEntries(
                Map.entry("name", spec.name()),
                Map.entry("title", sheet.title()),
                Map.entry("material", sheet.material()),
                Map.entry("scale", sheet.scale()),
                Map.entry("units", Measures.of(spec).unit()),
                Map.entry("sheet", Integer.toString(index + 1)),
                Map.entry("sheets", Integer.toString(sheets.size())),
                Map.entry("revision", spec.drawings().revision()),
                Map.entry("author", spec.drawings().author()),
                Map.entry("frequency", Words.frequency(spec.frequencyHz())),
                Map.entry("polarization", spec.polarization().name()));
    }

    private static void describe(PDDocument document, Spec spec) {
        document.getDocumentInformation().setTitle(spec.name());
        document.getDocumentInformation().setCreator("Anserlin");
        // Without a seed, the file's identifier would come from the clock.
        document.setDocumentId(0L);
        PDViewerPreferences preferences = new PDViewerPreferences();
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
    }
}
