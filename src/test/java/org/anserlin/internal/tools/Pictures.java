package org.anserlin.internal.tools;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.anserlin.internal.testing.Commands;
import org.anserlin.internal.testing.Tools;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/**
 * Makes the pictures of docs/images that come from the samples' packages, as Chromium, poppler and gerbv show them. The argument is
 * a folder to work in, by default target/pictures.
 */
public final class Pictures {
    private static final Path IMAGES = Path.of("docs/images");
    private static final int SHEET_DOTS_PER_INCH = 110;
    private static final int BOARD_DOTS_PER_INCH = 130;
    private static final int MARGIN_PX = 12;

    /** A report that holds only the 3D view, in the pose that the address's fragment names. */
    private static final String VIEW_PAGE = """
            <!DOCTYPE html><meta charset="utf-8"><body style="margin: 0">
            <canvas id="view" style="width: 1100px; height: 400px"></canvas>
            <button hidden id="oblique" data-pose="oblique"></button><button hidden id="below" data-pose="below"></button>
            {{{scripts}}}
            <script>document.querySelector(location.hash).click()</script>
            """;

    private final Path work;

    private Pictures(Path work) {
        this.work = work;
    }

    public static void main(String[] arguments) throws IOException {
        Path work = Path.of(arguments.length > 0 ? arguments[0] : "target/pictures");
        Pictures pictures = new Pictures(Files.createDirectories(work.toAbsolutePath()));

        Path folded = pictures.build("chebyshev-6", "html,pdf");
        save("assembly", stacked(pictures.view(folded, "oblique"), pictures.view(folded, "below")));
        save("assembly-sheet", pictures.sheet(folded, "Assembly"));
        save("element-sheet", pictures.sheet(folded, "element-A"));

        Path need = pictures.build("hrpt", "html");
        save("hrpt", stacked(pictures.view(need, "oblique"), pictures.view(need, "below")));
        Path standoff = pictures.build("board-house-2400", "html,pdf");
        save("easy-build", stacked(pictures.view(standoff, "oblique"), pictures.view(standoff, "below")));
        save("standoff-sheet", pictures.sheet(standoff, "element-A"));

        save("printed-feed", pictures.backOfBoard(pictures.build("printed-5800", "gerber")));
    }

    private Path build(String sample, String formats) throws IOException {
        Path templates = Files.createDirectories(work.resolve("templates"));
        Files.writeString(templates.resolve("report.html"), VIEW_PAGE);
        Path folder = work.resolve(sample);
        Tools.Result result = Commands.anserlin(
                "build", "samples/" + sample + ".toml", "-o", folder, "--formats", formats, "--templates", templates);
        if (result.status() != 0) {
            throw new IllegalStateException(result.err());
        }
        System.out.println(result.out());
        return folder;
    }

    private BufferedImage view(Path folder, String pose) throws IOException {
        Path image = work.resolve("view.png");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + work.resolve("browser"),
                "--virtual-time-budget=2000",
                "--window-size=1120,600",
                "--screenshot=" + image,
                folder.resolve("report.html").toUri() + "#" + pose));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Tools.output(command.toArray());
        return trimmed(take(image));
    }

    /** The first sheet of the drawings whose title starts so. */
    private BufferedImage sheet(Path folder, String title) throws IOException {
        Path pdf = folder.resolve("drawings.pdf");
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            for (PDOutlineItem bookmark :
                    document.getDocumentCatalog().getDocumentOutline().children()) {
                if (bookmark.getTitle().startsWith(title)) {
                    int page = 1 + document.getPages().indexOf(bookmark.findDestinationPage(document));
                    Path stem = work.resolve("sheet");
                    Tools.output("pdftoppm", "-png", "-singlefile", "-r", SHEET_DOTS_PER_INCH, "-f", page, pdf, stem);
                    return trimmed(take(work.resolve("sheet.png")));
                }
            }
        }
        throw new IllegalStateException(pdf + " has no sheet " + title);
    }

    /** Seen from the back, with +y to the right. */
    private BufferedImage backOfBoard(Path folder) throws IOException {
        String stem = folder.getFileName() + "-ground-plane";
        Path layers = work.resolve("layers");
        Tools.output("unzip", "-o", folder.resolve("gerber/" + stem + ".zip"), "-d", layers);
        Path image = work.resolve("board.png");
        List<Object> command = new ArrayList<>(List.of("gerbv", "--export=png", "--antialias", "--border=0"));
        command.addAll(List.of("--dpi=" + BOARD_DOTS_PER_INCH, "--background=#1F5A34", "--output=" + image));
        // From the top of the pile down, each layer with its colour.
        Stream.of("101010", "101010", "FFFFFF", "D8A850").forEach(rgb -> command.add("--foreground=#" + rgb + "FF"));
        Stream.of("PTH.drl", "NPTH.drl", "B_Silkscreen.gbo", "B_Cu.gbl")
                .forEach(ending -> command.add(layers.resolve(stem + "-" + ending)));
        Tools.output(command.toArray());
        BufferedImage front = take(image);
        BufferedImage back = new BufferedImage(front.getHeight(), front.getWidth(), BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < back.getWidth(); x++) {
            for (int y = 0; y < back.getHeight(); y++) {
                back.setRGB(x, y, front.getRGB(front.getWidth() - 1 - y, front.getHeight() - 1 - x));
            }
        }
        return back;
    }

    /** Deletes the file, so that a program that writes nothing cannot pass off the picture before. */
    private static BufferedImage take(Path file) throws IOException {
        BufferedImage image = ImageIO.read(file.toFile());
        Files.delete(file);
        return image;
    }

    /** Without its white border. */
    private static BufferedImage trimmed(BufferedImage image) {
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                if (image.getRGB(x, y) != Color.WHITE.getRGB()) {
                    ink.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        if (ink.isEmpty()) {
            throw new IllegalStateException("a picture is blank");
        }
        return stacked(image.getSubimage(ink.x, ink.y, ink.width, ink.height));
    }

    /** One above the other on white, with a margin. */
    private static BufferedImage stacked(BufferedImage... images) {
        int width = Stream.of(images).mapToInt(BufferedImage::getWidth).max().orElseThrow();
        int height = Stream.of(images).mapToInt(BufferedImage::getHeight).sum();
        BufferedImage all =
                new BufferedImage(width + 2 * MARGIN_PX, height + 2 * MARGIN_PX, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = all.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, all.getWidth(), all.getHeight());
        int top = MARGIN_PX;
        for (BufferedImage image : images) {
            pen.drawImage(image, MARGIN_PX, top, null);
            top += image.getHeight();
        }
        pen.dispose();
        return all;
    }

    /** Passing through GIF chooses a palette of 256 colours, which makes the file much smaller. */
    private static void save(String name, BufferedImage image) throws IOException {
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        ImageIO.write(image, "gif", gif);
        Path file = IMAGES.resolve(name + ".png");
        ImageIO.write(ImageIO.read(new ByteArrayInputStream(gif.toByteArray())), "png", file.toFile());
        System.out.println(file + ": " + Files.size(file) / 1024 + " KiB");
    }
}
