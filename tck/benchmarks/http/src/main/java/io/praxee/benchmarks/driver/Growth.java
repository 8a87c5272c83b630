package io.praxee.benchmarks.driver;

import io.praxee.tck.runner.Launcher;
import io.praxee.tck.runner.Launcher.Site;
import io.praxee.tck.support.Http;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Measures how costs grow with routes, callbacks and sizes. */
final class Growth {
  private static final int STARTS = Integer.getInteger("bench.starts", 5);
  private static final int MILLION = 1_000_000;

  private Growth() {}

  static void run(String runtime, Launcher launcher) throws IOException {
    WebArchive ten = WideApplications.of(10, true);
    WebArchive thousand = WideApplications.of(1000, true);
    System.out.println("| Measure | Result |\n|---|---|");
    compareStarts(
        "Deploying 1,000 actions ÷ 1,000 plain methods",
        launcher,
        thousand,
        WideApplications.of(1000, false));
    if (runtime.equals("embedded")) {
      compareStarts(
          "Starting with 10 actions ÷ bare Weld and Jersey",
          launcher,
          ten,
          WideApplications.of(10, false));
    }
    if (Race.ROUNDS > 0) {
      try (Site few = launcher.deploy("ten", ten, true);
          Site many = launcher.deploy("thousand", thousand, true)) {
        Work show = new Work("show", "a0/7?drafts=true", null, 200);
        compareCosts(
            "A request among 1,000 actions ÷ among 10",
            new Lane("10", few, "wide0/", show),
            new Lane("1,000", many, "wide50/", show));
      }
    }
    if (Race.ROUNDS > 0 && runtime.equals("embedded")) {
      try (Site site = launcher.deploy("praxee", Applications.praxee().build(), true)) {
        compareCosts(
            "Show with ten callbacks ÷ with none",
            new Lane("", site, "", Work.SHOW),
            new Lane("", site, "", Work.HOOKED));
        compareCosts(
            "A payload of 2,000 posts ÷ of 200",
            new Lane("", site, "", Work.batch(200)),
            new Lane("", site, "", Work.batch(2000)));
      }
      streamInSmallHeap(launcher);
    }
  }

  /** The first pair is left out, since it also warms the server up. */
  private static void compareStarts(
      String measure, Launcher launcher, WebArchive ours, WebArchive plain) throws IOException {
    double[] seconds = new double[STARTS];
    double[] ratios = new double[STARTS];
    for (int round = -1; round < STARTS; round++) {
      double plainSeconds = secondsToFirstAnswer(launcher, plain, false);
      double ourSeconds = secondsToFirstAnswer(launcher, ours, true);
      if (round >= 0) {
        seconds[round] = ourSeconds;
        ratios[round] = ourSeconds / plainSeconds;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s; Praxee takes %.1f s |%n",
        measure,
        Figures.withSpread(ratios, "%.2f"),
        Figures.median(seconds));
  }

  /** A server may put work off until the first request. */
  private static double secondsToFirstAnswer(Launcher launcher, WebArchive war, boolean withPraxee)
      throws IOException {
    try (Site site = launcher.deploy("wide", war, withPraxee)) {
      long start = System.nanoTime();
      new Http(site.root()).get("/wide0/a0/7?drafts=true").expect(200);
      return (site.startup().toNanos() + System.nanoTime() - start) / 1e9;
    }
  }

  private static void compareCosts(String measure, Lane less, Lane more) throws IOException {
    less.tryOnce();
    more.tryOnce();
    Race.run(List.of(less, more));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s; CPU %.0f µs ÷ %.0f µs |%n",
        measure,
        Figures.withSpread(less.ratiosTo(more), "%.2f"),
        more.cpuMicros(),
        less.cpuMicros());
  }

  private static void streamInSmallHeap(Launcher launcher) throws IOException {
    String options = System.setProperty("tck.server-options", "-Xmx128m");
    try (Site site = launcher.deploy("small", Applications.praxee().build(), true)) {
      Http http = new Http(site.root());
      long itemBytes = http.get("/many?count=1").expect(200).bytes().length - 1L;
      try (InputStream body = http.request("GET", "/many?count=" + MILLION).stream().body()) {
        long bytes = body.transferTo(OutputStream.nullOutputStream());
        if (bytes != itemBytes * MILLION + 1) {
          throw new IllegalStateException("The reply ended after " + bytes + " bytes.");
        }
        System.out.printf(
            "| A million items in a 128 MB heap | %d MB arrived whole |%n", bytes / MILLION);
      }
    } finally {
      System.setProperty("tck.server-options", options);
    }
  }
}
