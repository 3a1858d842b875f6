package org.anserlin.internal.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.testing.Tools;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The designer's page in headless Chromium, used as a person would. No other computer can be reached from it. */
public final class DesignerPage implements AutoCloseable {
    /** Stands for a site that has pointed its name at this computer. */
    static final String OTHER_NAME = "rebound.test";

    /** Wide enough for both columns, and no larger, since every pixel is drawn in software. */
    static final int WIDTH_PX = 900;

    static final int HEIGHT_PX = 520;

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** Held, so that its level is kept. Selenium warns that it has no DevTools bindings, which are not used. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;
    private final Path downloads;
    private @Nullable Map<String, Object> webGlScript;

    /** The browser keeps its profile and its downloads in the folder. */
    public DesignerPage(Path folder) throws IOException {
        Tools.requireProgram("chromium");
        Tools.requireProgram("chromedriver");
        SELENIUM_LOG.setLevel(Level.SEVERE);
        downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(where("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--enable-unsafe-swiftshader",
                        "--force-prefers-reduced-motion",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP " + OTHER_NAME + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        options.setExperimentalOption("perfLoggingPrefs", Map.of("enablePage", false));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(where("chromedriver"))
                        .build(),
                options);
        driver.get("about:blank");
        requests();
        resize(WIDTH_PX, HEIGHT_PX);
    }

    public void open(URI address) {
        driver.get(address.toString());
        await("the page", () -> shows("#welcome") || shows("#bench"));
    }

    /** Pages that are opened from now on draw no model, which spares seconds of drawing in software; or do again. */
    void withholdWebGl(boolean withheld) {
        if (withheld && webGlScript == null) {
            webGlScript = driver.executeCdpCommand(
                    "Page.addScriptToEvaluateOnNewDocument", Map.of("source", PageScripts.NO_WEB_GL));
        } else if (!withheld && webGlScript != null) {
            devTools("Page.removeScriptToEvaluateOnNewDocument", webGlScript);
            webGlScript = null;
        }
    }

    public void resize(int widthPx, int heightPx) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", widthPx, "height", heightPx, "deviceScaleFactor", 1, "mobile", false));
    }

    public void setDark(boolean dark) {
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
    }

    public void click(String selector) {
        await(selector, () -> shows(selector));
        script("arguments[0].scrollIntoView({block: 'center'})", find(selector));
        find(selector).click();
    }

    /** From the menu of further actions. */
    public void choose(String selector) {
        click("#menu summary");
        click(selector);
    }

    /** Types over a key's field, and presses Enter. */
    public void set(String key, String value) {
        type(field(key), value);
    }

    public void type(String selector, String value) {
        script("arguments[0].closest('details')?.toggleAttribute('open', true)", find(selector));
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), value.isEmpty() ? Keys.DELETE : value, Keys.ENTER);
    }

    /** To whatever has the focus. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void pressWithControl(String key) {
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys(key)
                .keyUp(Keys.CONTROL)
                .perform();
    }

    /** As from a file manager, onto the middle of the page. */
    public void drop(Path... files) {
        Map<String, Object> data = Map.of(
                "items", List.of(),
                "files",
                        Stream.of(files)
                                .map(file -> file.toAbsolutePath().toString())
                                .toList(),
                "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "dragOver", "drop")) {
            devTools("Input.dispatchDragEvent", Map.of("type", type, "x", 200, "y", 300, "data", data));
        }
    }

    /** Waits until every edit is made and the status line is in this state. */
    public void awaitState(String state) {
        await("the state " + state, () -> (boolean) script(
                "return document.querySelector('#bench').ariaBusy === 'false' && document.body.dataset.state === arguments[0]",
                state));
    }

    public void awaitText(String selector, String part) {
        await(selector + " with " + part, () -> text(selector).contains(part));
    }

    /** Takes the file out of the downloads. */
    byte[] downloaded(String name) throws IOException {
        Path file = downloads.resolve(name);
        await("the download " + name, () -> file.toFile().length() > 0);
        byte[] content = Files.readAllBytes(file);
        Files.delete(file);
        return content;
    }

    public static String field(String key) {
        return "[id='key-" + key + "']";
    }

    static String mistakesAt(String key) {
        return "[id='key-" + key + "-mistakes']";
    }

    /** Of everything that matches, whether or not it is in sight. */
    public String text(String selector) {
        return (String) script(
                "return Array.from(document.querySelectorAll(arguments[0]), each => each.textContent).join('\\n')",
                selector);
    }

    String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    public boolean shows(String selector) {
        return (boolean) script("return document.querySelector(arguments[0])?.checkVisibility() ?? false", selector);
    }

    public Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    void devTools(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand(command, parameters);
    }

    /** A PNG, once the page has drawn what it has. */
    public byte[] screenshot() {
        for (int frame = 0; frame < 4; frame++) {
            driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
        }
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    /** Warnings and errors since the last call. */
    public List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                // Chromium says this of its own compositing in software.
                .filter(message -> !message.contains("GPU stall due to ReadPixels"))
                .toList();
    }

    /** Every address that the browser was asked for since the last call. */
    List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = Json.MAPPER.readTree(entry.getMessage()).path("message");
            if (message.path("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(message.at("/params/request/url").asText());
            }
        }
        return addresses;
    }

    void go(String address) {
        driver.get(address);
    }

    public void await(String what, BooleanSupplier done) {
        long deadline = System.nanoTime() + Long.getLong("patience", PATIENCE.toSeconds()) * 1_000_000_000;
        while (!done.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Waited in vain for " + what + ". The page says: "
                        + text("#status p, #trouble, #notices, #measured") + console());
            }
            LockSupport.parkNanos(100_000_000);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    private static File where(String program) {
        return new File(Tools.output("sh", "-c", "command -v \"$0\"", program).strip());
    }
}
