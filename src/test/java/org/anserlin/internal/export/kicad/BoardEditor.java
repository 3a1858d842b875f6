package org.anserlin.internal.export.kicad;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.anserlin.internal.testing.Kicad;
import org.anserlin.internal.testing.Tools;

/** The current KiCad's board editor, with a profile and an X server of its own, worked by mouse and keyboard. */
final class BoardEditor implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String TITLE = "PCB Editor";

    private final Path profile;
    private final Path board;
    private final List<Process> started = new ArrayList<>();
    private String display = "";

    BoardEditor(Path profile, Path board) {
        this.profile = profile;
        this.board = board;
    }

    /** Returns once it takes keys. */
    void open(Map<String, String> environment) throws Exception {
        Stream.of("Xvfb", "xdotool", "xclip").forEach(Tools::requireProgram);
        ProcessBuilder editor = Kicad.current(profile, "pcbnew", board);
        writeSettings();
        Path number = start(new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp", "-noreset"));
        await("Xvfb", () -> Files.readString(number).matches("(?sm).*^\\d+\n.*"));
        display = ":" + Files.readString(number).replaceFirst("(?sm).*^(\\d+)\n.*", "$1");
        editor.environment().putAll(environment);
        // KiCad's socket and locks go under TMPDIR, and no other desktop or bus is to be used.
        editor.environment()
                .putAll(Map.of(
                        "TMPDIR",
                        profile.toString(),
                        "GDK_BACKEND",
                        "x11",
                        "GSETTINGS_BACKEND",
                        "memory",
                        "NO_AT_BRIDGE",
                        "1",
                        "DBUS_SESSION_BUS_ADDRESS",
                        "disabled:"));
        start(editor);
        await("the board's window", () -> title().startsWith("board"));
        save();
    }

    /** KiCad puts plugins' buttons after its own, at the end of the top toolbar. */
    void clickFirstPluginButton() {
        xdotool("mousemove", "1102", "42", "click", "1");
    }

    /** Pastes the text, fills the zones and saves. */
    void paste(String text) throws Exception {
        Path file = Files.writeString(profile.resolve("clipboard.txt"), text);
        Path requests = start(new ProcessBuilder("xclip", "-selection", "clipboard", "-verbose", file.toString()));
        await("xclip", () -> Files.readString(requests).contains("request number 1"));
        xdotool("mousemove", "520", "390", "key", "ctrl+v");
        await("the paste", () -> Files.readString(requests).contains("request number 2"));
        repeat("the placing", () -> xdotool("click", "1"), this::isChanged);
        xdotool("key", "Escape", "b");
        save();
    }

    /** Deletes all, and saves. */
    void clear() throws Exception {
        repeat("the deletion", () -> xdotool("key", "ctrl+a", "Delete"), this::isChanged);
        save();
    }

    static void await(String what, Callable<Boolean> done) throws Exception {
        repeat(what, () -> {}, done);
    }

    @Override
    public void close() {
        for (int i = started.size() - 1; i >= 0; i--) {
            Process process = started.get(i);
            List<ProcessHandle> children = process.descendants().toList();
            children.forEach(ProcessHandle::destroyForcibly);
            process.destroy();
            process.onExit().join();
        }
    }

    /** With no window manager, the canvas has the keys only after a click, here on an empty corner. */
    private void save() throws Exception {
        FileTime before = Files.getLastModifiedTime(board);
        repeat(
                "the save",
                () -> xdotool(
                        "search",
                        "--name",
                        TITLE,
                        "windowfocus",
                        "mousemove",
                        "60",
                        "640",
                        "click",
                        "1",
                        "key",
                        "ctrl+s"),
                () -> !Files.getLastModifiedTime(board).equals(before) && title().startsWith("board"));
    }

    private boolean isChanged() {
        return title().startsWith("*");
    }

    private String title() {
        return xdotool("search", "--onlyvisible", "--name", TITLE, "getwindowname");
    }

    /** KiCad drops input while it is busy, so a step that does no harm twice is repeated until it shows. */
    private static void repeat(String what, Runnable step, Callable<Boolean> done) throws Exception {
        long end = System.nanoTime() + PATIENCE.toNanos();
        for (int poll = 0; !done.call(); poll++) {
            assertThat(System.nanoTime() - end).as("waiting for %s", what).isNegative();
            if (poll % 10 == 0) {
                step.run();
            }
            TimeUnit.MILLISECONDS.sleep(150);
        }
    }

    private String xdotool(String... words) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("xdotool"), Stream.of(words)).toList());
        command.environment().put("DISPLAY", display);
        return Tools.run(command).out();
    }

    /** Returns the file of its output. */
    private Path start(ProcessBuilder command) throws IOException {
        Path log = profile.resolve(started.size() + ".log");
        command.environment().put("DISPLAY", display);
        started.add(
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start());
        return log;
    }

    /** Those that the first start would ask for. The API must be on for plugins of the new kind. */
    private void writeSettings() throws IOException {
        Path folder = Files.createDirectories(profile.resolve("9.0"));
        Files.writeString(folder.resolve("kicad_common.json"), """
                {"meta": {"version": 3}, "api": {"enable_server": true},
                 "do_not_show_again": {"update_check_prompt": true, "data_collection_prompt": true}}""");
        Files.writeString(folder.resolve("pcbnew.json"), "{\"graphics\": {\"canvas_type\": 2}}");
        Files.writeString(folder.resolve("fp-lib-table"), "(fp_lib_table)");
    }
}
