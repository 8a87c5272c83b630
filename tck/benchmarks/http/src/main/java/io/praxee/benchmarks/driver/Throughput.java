package io.praxee.benchmarks.driver;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.runner.Launcher;
import io.praxee.tck.runner.Launcher.Site;
import io.praxee.tck.support.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Compares Praxee with a plain resource and the server's limit, and embedded also with its rivals.
 */
final class Throughput {
  private static final String PRAXEE = "Praxee";

  private Throughput() {}

  static void run(String runtime, Launcher launcher) throws IOException {
    Site praxee = launcher.deploy("praxee", Applications.praxee().build(), true);
    Site plain = launcher.deploy("plain", Applications.plain().build(), false);
    Site praxeePage = launcher.deploy("praxee-page", Applications.praxeePage().build(), true);
    Site plainPage = launcher.deploy("plain-page", Applications.plainPage().build(), false);
    Map<String, Site> rivals = runtime.equals("embedded") ? rivals() : Map.of();
    Map<String, Site> plains = new LinkedHashMap<>(Map.of("Plain", plain));
    if (runtime.equals("wildfly")) {
      plains.put("Plain, cured", launcher.deploy("cured", Applications.cured().build(), false));
    }
    List<Lane> lanes = new ArrayList<>();
    for (Work work : List.of(Work.SHOW, Work.LIST, Work.CREATE, Work.REJECT)) {
      if (!work.equals(Work.REJECT)) {
        lanes.add(new Lane("Limit", plain, "limit/", work));
      }
      lanes.add(new Lane(PRAXEE, praxee, "", work));
      plains.forEach((name, site) -> lanes.add(new Lane(name, site, "plain/", work)));
      if (!work.equals(Work.REJECT)) {
        rivals.forEach((name, site) -> lanes.add(new Lane(name, site, "", work)));
      }
    }
    lanes.add(new Lane(PRAXEE, praxeePage, "", Work.PAGE));
    lanes.add(new Lane("Plain", plainPage, "", Work.PAGE));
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
    List<Site> sites = new ArrayList<>(List.of(praxee, praxeePage, plainPage));
    sites.addAll(plains.values());
    sites.addAll(rivals.values());
    for (Site site : sites) {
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
    Answer answer = lane.tryOnce();
    if (lane.work.equals(Work.PAGE)) {
      assertThat(answer.text()).isEqualToIgnoringWhitespace(ours.tryOnce().text());
    } else if (answer.status() < 400) {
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
