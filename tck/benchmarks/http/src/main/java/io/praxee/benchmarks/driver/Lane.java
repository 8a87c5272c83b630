package io.praxee.benchmarks.driver;

import io.praxee.tck.runner.Launcher.Site;
import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One contestant at one work, with its measurements. */
final class Lane {
  private static final Pattern RESULT =
      Pattern.compile("result (\\d+) (\\d+) (\\d+) (\\d+) (\\d+)");
  private static final String SCRIPT =
      """
      done = function(summary, latency)
        local e = summary.errors
        print(("result %d %d %d %d %d"):format(summary.requests, summary.duration, latency:percentile(99),
          e.status, e.connect + e.read + e.write))
      end
      """;

  private record Sample(double perSecond, double cpuMicros, double p99Millis) {}

  final String contestant;
  final Work work;
  private final Site site;
  private final String path;
  private final List<Sample> samples = new ArrayList<>();

  Lane(String contestant, Site site, String prefix, Work work) {
    this.contestant = contestant;
    this.site = site;
    this.path = prefix + work.path();
    this.work = work;
  }

  Answer tryOnce() {
    Call call =
        new Http(site.root())
            .request(work.payload() == null ? "GET" : "POST", "/" + path)
            .accept(work.accept());
    return (work.payload() == null ? call : call.json(work.payload())).send().expect(work.status());
  }

  void warmUp(int connections, int seconds) throws IOException {
    load(connections, seconds);
  }

  void measure(int connections, int seconds) throws IOException {
    samples.add(load(connections, seconds));
  }

  double perSecond() {
    return Figures.median(all(Sample::perSecond));
  }

  double cpuMicros() {
    return Figures.median(all(Sample::cpuMicros));
  }

  /** Returns the ratio of the rates in each round, in which the two ran next to each other. */
  double[] ratiosTo(Lane other) {
    return IntStream.range(0, samples.size())
        .mapToDouble(round -> samples.get(round).perSecond() / other.samples.get(round).perSecond())
        .toArray();
  }

  /** Returns the cells for the rate with its spread, the CPU time of a request, and p99. */
  String cells() {
    return String.format(
        Locale.ROOT,
        "%s | %.0f | %.1f",
        Figures.withSpread(all(Sample::perSecond), "%,.0f"),
        cpuMicros(),
        Figures.median(all(Sample::p99Millis)));
  }

  private double[] all(ToDoubleFunction<Sample> figure) {
    return samples.stream().mapToDouble(figure).toArray();
  }

  private Sample load(int connections, int seconds) throws IOException {
    String posting =
        work.payload() == null
            ? ""
            : "wrk.method = 'POST'\nwrk.headers['Content-Type'] = 'application/json'\nwrk.body = [==["
                + work.payload()
                + "]==]\n";
    Path script =
        Files.writeString(Path.of(System.getProperty("tck.work"), "load.lua"), posting + SCRIPT);
    Duration before = cpu();
    String output =
        Commands.output(
            "wrk",
            "-t1",
            "-c" + connections,
            "-d" + seconds + "s",
            "--timeout",
            "30s",
            "-H",
            "Accept: " + work.accept(),
            "-s",
            script.toString(),
            site.root() + path);
    Duration used = cpu().minus(before);
    Matcher result = RESULT.matcher(output);
    if (!result.find()) {
      throw new IllegalStateException(output);
    }
    double requests = Long.parseLong(result.group(1));
    // Payara closes the connection after a 400, which wrk counts as a socket error.
    boolean sound =
        work.status() >= 400
            ? result.group(4).equals(result.group(1))
            : result.group(4).equals("0");
    if (!sound || requests == 0) {
      throw new IllegalStateException(contestant + " failed at " + work.name() + ":\n" + output);
    }
    return new Sample(
        requests * 1e6 / Long.parseLong(result.group(2)),
        used.toNanos() / 1e3 / requests,
        Long.parseLong(result.group(3)) / 1e3);
  }

  private Duration cpu() {
    return ProcessHandle.of(site.pid()).orElseThrow().info().totalCpuDuration().orElseThrow();
  }
}
