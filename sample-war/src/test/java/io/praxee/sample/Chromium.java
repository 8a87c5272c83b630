package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The machine's own Chromium, headless. It downloads nothing, and resolves no host name. */
final class Chromium implements AutoCloseable {
  private final ChromeDriver driver;

  /** Skips the test unless a browser and its driver are on the path. */
  Chromium() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--hide-scrollbars",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    Assumptions.assumeTrue(found.isPresent(), names[0] + " is not on the path.");
    return found.get();
  }

  void open(String url) {
    driver.get(url);
  }

  String url() {
    return driver.getCurrentUrl();
  }

  String title() {
    return driver.getTitle();
  }

  Object run(String script) {
    return driver.executeScript(script);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  void type(String field, String text) {
    WebElement control = driver.findElement(By.name(field));
    control.clear();
    control.sendKeys(text);
  }

  /** Clicks the last link or button with that text, and waits for the next page. */
  void press(String label) {
    run("window.left = true");
    driver
        .findElement(By.xpath("(//a|//button)[normalize-space()='" + label + "'][last()]"))
        .click();
    new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50))
        .until(any -> run("return !window.left && document.readyState == 'complete'"));
  }

  /** Saves the page, wide and narrow, beside the WAR, and asserts that it fits both widths. */
  void photograph(String name) throws IOException {
    Path folder =
        Files.createDirectories(
            Path.of(System.getProperty("sample.war")).resolveSibling("screenshots"));
    for (int width : new int[] {360, 1000}) {
      driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 720, "deviceScaleFactor", 1, "mobile", false));
      Files.write(
          folder.resolve(name + "-" + width + ".png"), driver.getScreenshotAs(OutputType.BYTES));
      assertThat(run("return document.documentElement.scrollWidth"))
          .as("the width of " + name)
          .isEqualTo((long) width);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
