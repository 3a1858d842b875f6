package org.anserlin.internal.export.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.drawing.Words;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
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
    public void export(Design design, Templates templates, PackageFiles files) throws IOException {
        TitleBlock titleBlock = new TitleBlock(templates);
        try (PDDocument document = new PDDocument()) {
            Job job = Job.of(design, new Typeface(document));
            List<Sheet> sheets = sheets(job);
            PDDocumentOutline bookmarks = new PDDocumentOutline();
            for (int i = 0; i < sheets.size(); i++) {
                Paper paper = job.paper();
                PDPage page = new PDPage(new PDRectangle((float) (paper.widthMm() * Canvas.POINTS_PER_MM), (float)
                        (paper.heightMm() * Canvas.POINTS_PER_MM)));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    Canvas canvas = new Canvas(content, job.typeface());
                    sheets.get(i).painting().accept(canvas);
                    canvas.outline(Pen.solid(0.5, Pen.BLACK), Boxes.contour(paper.frame()));
                    titleBlock.paint(canvas, paper.titleBlock(), fields(job, sheets, i));
                }
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(sheets.get(i).title());
                bookmark.setDestination(page);
                bookmarks.addLast(bookmark);
            }
            document.getDocumentCatalog().setDocumentOutline(bookmarks);
            describe(document, design.spec());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            files.add("drawings.pdf", bytes.toByteArray());
        }
    }

    /** Starts PDFBox and reads the font, which no cache spares a package. */
    public static void loadLibrary() {
        try (PDDocument document = new PDDocument()) {
            new Typeface(document).font();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Sheet> sheets(Job job) {
        List<Sheet> sheets = new ArrayList<>(AssemblySheet.all(job));
        sheets.addAll(UndersideSheet.all(job));
        sheets.addAll(PartsList.sheets(job));
        job.drawing().elementParts().forEach(part -> sheets.add(new ElementSheet(job, part).sheet()));
        job.drawing()
                .tiles()
                .forEach(tile -> sheets.addAll(new PlateSheet(job, tile.plate(), tile.elementIds()).sheets()));
        sheets.addAll(new PlateSheet(job, job.drawing().ground(), List.of()).sheets());
        sheets.addAll(CableTables.sheets(job));
        sheets.addAll(new TemplateSheets(job).of("Blank templates", FullSize.blanks(job)));
        sheets.addAll(new TemplateSheets(job).of("Cable templates", CableTemplate.all(job)));
        sheets.addAll(PerformanceSheet.sheets(job));
        return sheets;
    }

    private static Map<String, String> fields(Job job, List<Sheet> sheets, int index) {
        Spec spec = job.spec();
        Sheet sheet = sheets.get(index);
        return Map.ofEntries(
                Map.entry("name", spec.name()),
                Map.entry("title", sheet.title()),
                Map.entry("material", sheet.material()),
                Map.entry("scale", sheet.scale()),
                Map.entry("units", job.measures().unit()),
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
