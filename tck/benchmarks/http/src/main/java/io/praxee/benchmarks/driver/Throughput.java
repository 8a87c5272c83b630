package io.praxee.benchmarks.driver;

import io.praxee.tck.runner.Launcher;
import io.praxee.tck.runner.Launcher.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compares Praxee with a plain resource and the server's limit, and embedded also with its rivals.
 */
final class Throughput {
  private static final String PRAXEE = "Praxee";

  private Throughput() {}

  static void run(String runtime, Launcher launcher) throws IOException {
    Site praxee = launcher.deploy("praxee", Applications.praxee().build(), true);
    Site plain = launcher.deploy("plain", Applications.plain().build(), false);
    Map<String, Site> rivals = runtime.equals("embedded") ? rivals() : Map.of();
    List<Lane> lanes = new ArrayList<>();
    for (Work work : List.of(Work.SHOW, Work.LIST, Work.CREATE)) {
      lanes.add(new Lane("Limit", plain, "limit/", work));
      lanes.add(new Lane(PRAXEE, praxee, "", work));
      lanes.add(new Lane("Plain", plain, "plain/", work));
      rivals.forEach((name, site) -> lanes.add(new Lane(name, site, "", work)));
    }
    lanes.add(new Lane(PRAXEE, praxee, "", Work.REJECT));
    lanes.add(new Lane("Plain", plain, "plain/", Work.REJECT));
    Pattern chosen = Pattern.compile(System.getProperty("bench.only", ""));
    lanes.removeIf(lane -> !chosen.matcher(lane.contestant + " " + lane.work.name()).find());

    lanes.forEach(lane -> checkAnswer(lane, praxeeAt(lane, lanes)));
    Race.run(lanes);
    System.out.println(
        "| Work | Contestant | Requests a second | CPU µs | p99 ms | Praxee ÷ this |\n|---|---|---|---|---|---|");
    for (Lane lane : lanes) {
      Lane ours = praxeeAt(lane, lanes);
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          lane.work.name(),
          lane.contestant,
          lane.cells(),
          lane.equals(ours) ? "" : Figures.withSpread(ours.ratiosTo(lane), "%.2f"));
    }
    for (Site site : Stream.concat(Stream.of(praxee, plain), rivals.values().stream()).toList()) {
      site.close();
    }
  }

  private static Lane praxeeAt(Lane lane, List<Lane> lanes) {
    return lanes.stream()
        .filter(other -> other.work.equals(lane.work) && other.contestant.equals(PRAXEE))
        .findFirst()
        .orElse(lane);
  }

  /** Each framework words its errors in its own way, so only successes are compared. */
  private static void checkAnswer(Lane lane, Lane ours) {
    io.praxee.tck.support.Answer answer = lane.tryOnce();
    if (answer.status() < 400) {
      answer.expectJson(ours.tryOnce().text());
    }
  }

  private static Map<String, Site> rivals() throws IOException {
    Path folder = Path.of(System.getProperty("tck.project"), "tck/benchmarks");
    Map<String, Site> rivals = new LinkedHashMap<>();
    rivals.put(
        "Spring MVC",
        Launcher.java(
            "spring",
            "server.port",
            List.of("-jar", folder.resolve("spring/target/spring.jar").toString()),
            "Started SpringContestant"));
    rivals.put(
        "Quarkus REST",
        Launcher.java(
            "quarkus",
            "quarkus.http.port",
            List.of(
                "-jar", folder.resolve("quarkus/target/quarkus-app/quarkus-run.jar").toString()),
            "Listening on"));
    return rivals;
  }
}
