package io.praxee.core.internal.lifecycle;

import io.praxee.Stage;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.Suggestions;
import io.praxee.model.StageModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the stages, callbacks and rescues of one action, in the order in which they apply. */
public final class StagePlan {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

  private enum Kind {
    BEFORE,
    AROUND,
    AFTER
  }

  private record Placed(Kind kind, String stage, Hook hook) {}

  private record Added(String name, String anchor, boolean before, Hook work) {}

  private final Mistakes mistakes;
  private final List<Placed> callbacks = new ArrayList<>();
  private final List<Added> added = new ArrayList<>();
  private final List<Rescues.Entry> rescues = new ArrayList<>();
  private final List<String> outer =
      new ArrayList<>(List.of(Stage.LOAD_REQUEST, Stage.VALIDATE, Stage.ACTION, Stage.RESPONSE));
  private final List<String> inValidate =
      new ArrayList<>(List.of(Stage.HEADERS_AND_PARAMS, Stage.PAYLOAD));

  public StagePlan(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  public void before(String stage, Hook hook) {
    callbacks.add(new Placed(Kind.BEFORE, stage, hook));
  }

  public void around(String stage, Hook hook) {
    callbacks.add(new Placed(Kind.AROUND, stage, hook));
  }

  public void after(String stage, Hook hook) {
    callbacks.add(new Placed(Kind.AFTER, stage, hook));
  }

  public void addStage(String name, String anchor, boolean before, Hook work) {
    if (!NAME.matcher(name).matches()) {
      mistakes.add(
          work.label(),
          "\""
              + name
              + "\" cannot be a stage's name. Use letters, digits, underscores and hyphens.");
    } else if (anchor.equals(Stage.REQUEST) || (anchor.equals(Stage.RESPONSE) && !before)) {
      mistakes.add(
          work.label(),
          "no stage can stand outside \"request\" or after \"response\". Use a callback on that stage.");
    } else {
      added.add(new Added(name, anchor, before, work));
    }
  }

  /** Adds rescues that are nearer to the controller than all before them. */
  void rescue(List<Rescues.Entry> nearer) {
    rescues.addAll(0, nearer);
  }

  /** Returns the names that {@link #skip} takes now. */
  Set<String> hookNames() {
    return Stream.of(
            callbacks.stream().map(Placed::hook),
            added.stream().map(Added::work),
            rescues.stream().map(Rescues.Entry::hook))
        .flatMap(hooks -> hooks)
        .map(Hook::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  void skip(String name) {
    callbacks.removeIf(placed -> placed.hook().name().equals(name));
    added.removeIf(stage -> stage.work().name().equals(name));
    rescues.removeIf(rescue -> rescue.hook().name().equals(name));
  }

  /** Puts the added stages in their places, once all are known. */
  public void arrange() {
    List<Added> waiting = new ArrayList<>(added);
    Map<String, String> lastAfter = new HashMap<>();
    boolean progress = true;
    while (progress) {
      progress = false;
      for (Iterator<Added> each = waiting.iterator(); each.hasNext(); ) {
        Added stage = each.next();
        List<String> siblings = inValidate.contains(stage.anchor()) ? inValidate : outer;
        if (siblings.contains(stage.anchor())) {
          insert(stage, siblings, lastAfter);
          each.remove();
          progress = true;
        }
      }
    }
    for (Added stage : waiting) {
      mistakes.add(
          stage.work().label(),
          "the stage \""
              + stage.name()
              + "\" is to stand beside \""
              + stage.anchor()
              + "\", which is no stage."
              + remedy(stage.anchor(), stageNames()));
    }
  }

  private void insert(Added stage, List<String> siblings, Map<String, String> lastAfter) {
    if (stageNames().contains(stage.name())) {
      mistakes.add(
          stage.work().label(),
          "there is already a stage named \"" + stage.name() + "\". Choose another name.");
    } else if (stage.before()) {
      siblings.add(siblings.indexOf(stage.anchor()), stage.name());
    } else {
      siblings.add(
          siblings.indexOf(lastAfter.getOrDefault(stage.anchor(), stage.anchor())) + 1,
          stage.name());
      lastAfter.put(stage.anchor(), stage.name());
    }
  }

  /**
   * Reports callbacks on a stage that no action has. One that only other actions have is left out
   * here.
   */
  public void reportUnknownStages(Set<String> known) {
    for (Placed placed : callbacks) {
      if (!known.contains(placed.stage())) {
        mistakes.add(
            placed.hook().label(),
            "there is no stage \"" + placed.stage() + "\"." + remedy(placed.stage(), known));
      }
    }
  }

  private static String remedy(String name, Collection<String> known) {
    return Suggestions.didYouMean(name, known)
        + " Use one of "
        + String.join(", ", known)
        + ", or add it with @AddStage.";
  }

  /** Returns the stages in the order in which they start. */
  public List<String> stageNames() {
    List<String> names = new ArrayList<>(outer);
    names.addAll(names.indexOf(Stage.VALIDATE) + 1, inValidate);
    names.add(0, Stage.REQUEST);
    return names;
  }

  public List<StageModel> model() {
    return stageNames().stream()
        .map(
            name ->
                new StageModel(
                    name,
                    inValidate.contains(name) ? 2 : outer.contains(name) ? 1 : 0,
                    labels(Kind.BEFORE, name),
                    labels(Kind.AROUND, name),
                    labels(Kind.AFTER, name)))
        .toList();
  }

  List<String> outerStages() {
    return List.copyOf(outer);
  }

  List<String> stagesInValidate() {
    return List.copyOf(inValidate);
  }

  Rescues rescues() {
    return new Rescues(rescues);
  }

  StageRunner runner(String stage, StageRunner.Work work) {
    return new StageRunner(
        stage,
        hooks(Kind.BEFORE, stage),
        hooks(Kind.AROUND, stage),
        hooks(Kind.AFTER, stage),
        work);
  }

  StageRunner.Work addedWork(String stage) {
    Hook work =
        added.stream().filter(each -> each.name().equals(stage)).findFirst().orElseThrow().work();
    return exchange -> !work.shortcuts(exchange, null);
  }

  private List<Hook> hooks(Kind kind, String stage) {
    return callbacks.stream()
        .filter(placed -> placed.kind() == kind && placed.stage().equals(stage))
        .map(Placed::hook)
        .toList();
  }

  private List<String> labels(Kind kind, String stage) {
    return hooks(kind, stage).stream().map(Hook::label).toList();
  }
}
