package io.praxee.core.internal.binding.patch;

import io.praxee.In;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Report;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON Patch: operations that apply one after the other. */
public final class JsonPatch implements Change {
  private static final List<String> KINDS =
      List.of("add", "remove", "replace", "move", "copy", "test");

  /** Where an operation has no source or no value, they are its path and null. */
  private record Step(String kind, Pointer path, Pointer from, Node value) {}

  private final List<Step> steps;

  private JsonPatch(List<Step> steps) {
    this.steps = steps;
  }

  /** Reports all that is malformed. The result is of use only if nothing was. */
  public static JsonPatch parse(Node document, int mostOperations, Report report) {
    List<Step> steps = new ArrayList<>();
    if (!(document instanceof Node.Items list)) {
      report.add(Cause.EXPECTED_LIST.with());
    } else if (list.items().size() > mostOperations) {
      report.add(Cause.TOO_MANY.with(mostOperations));
    } else {
      for (int i = 0; i < list.items().size(); i++) {
        int mark = report.mark();
        step(list.items().get(i), report).ifPresent(steps::add);
        report.under(mark, Integer.toString(i));
      }
    }
    return new JsonPatch(steps);
  }

  private static Optional<Step> step(Node node, Report report) {
    if (!(node instanceof Node.Fields object)) {
      report.add(Cause.EXPECTED_OBJECT.with());
      return Optional.empty();
    }
    String kind = object.fields().get("op") instanceof Node.Text text ? text.value() : "";
    if (!KINDS.contains(kind)) {
      report.add(
          In.PAYLOAD,
          "op",
          (object.fields().containsKey("op") ? Cause.EXPECTED_ONE_OF : Cause.REQUIRED_ONE_OF)
              .with(String.join(", ", KINDS)));
    }
    Pointer path = pointer(object, "path", report);
    Pointer from =
        kind.equals("move") || kind.equals("copy") ? pointer(object, "from", report) : path;
    if (List.of("add", "replace", "test").contains(kind) && !object.fields().containsKey("value")) {
      report.add(In.PAYLOAD, "value", Cause.REQUIRED.with());
    }
    if (path == null || from == null) {
      return Optional.empty();
    }
    if (kind.equals("move") && path.isInside(from)) {
      report.add(In.PAYLOAD, "path", Cause.PATCH_INTO_ITSELF.with());
    }
    return Optional.of(
        new Step(kind, path, from, object.fields().getOrDefault("value", Node.Null.VALUE)));
  }

  private static @Nullable Pointer pointer(Node.Fields step, String key, Report report) {
    Node given = step.fields().get(key);
    Pointer pointer =
        given instanceof Node.Text text ? Pointer.parse(text.value()).orElse(null) : null;
    if (pointer == null) {
      report.add(
          In.PAYLOAD, key, given == null ? Cause.REQUIRED.with() : Cause.EXPECTED_POINTER.with());
    }
    return pointer;
  }

  @Override
  public Node apply(Node target, Limits limits) {
    Document document = new Document(target, limits);
    steps.forEach(document::apply);
    Trees.weigh(document.root, document.budget);
    return document.root;
  }

  /** A tree while it is being changed. */
  private static final class Document {
    private final Budget budget;
    private Node root;
    private int position = -1;
    private long copied;

    Document(Node root, Limits limits) {
      this.root = root;
      this.budget = new Budget(limits);
    }

    void apply(Step step) {
      position++;
      switch (step.kind()) {
        case "add" -> add(step.path(), Trees.copy(step.value(), budget));
        case "remove" -> remove(step.path());
        case "replace" -> {
          remove(step.path());
          add(step.path(), Trees.copy(step.value(), budget));
        }
        case "move" -> add(step.path(), remove(step.from()));
        case "copy" -> add(step.path(), duplicate(existing(step.from())));
        default -> {
          if (!Trees.same(step.value(), existing(step.path()))) {
            throw misfit(Cause.PATCH_TEST, step.path());
          }
        }
      }
    }

    /** A copy shares its texts, so a small patch could otherwise make a value of gigabytes. */
    private Node duplicate(Node original) {
      Node copy = Trees.copy(original, budget);
      copied += Trees.weigh(copy, budget);
      if (copied > budget.limits().bodySize()) {
        throw Cause.PATCH_TOO_LARGE.refusal(budget.limits().bodySize());
      }
      return copy;
    }

    private Node existing(Pointer path) {
      Node value = path.valueIn(root);
      if (value == null) {
        throw misfit(Cause.PATCH_NO_VALUE, path);
      }
      return value;
    }

    private Node remove(Pointer path) {
      Node value = existing(path);
      if (path.keys().isEmpty()) {
        root = Node.Null.VALUE;
      } else if (path.parentIn(root) instanceof Node.Fields object) {
        object.fields().remove(path.last());
      } else if (path.parentIn(root) instanceof Node.Items list) {
        list.items().remove(Pointer.index(path.last()));
      }
      return value;
    }

    private void add(Pointer path, Node value) {
      if (path.keys().isEmpty()) {
        root = value;
        return;
      }
      Node parent = path.parentIn(root);
      if (parent instanceof Node.Fields object) {
        object.fields().put(path.last(), value);
        return;
      }
      if (parent instanceof Node.Items list) {
        int index = path.last().equals("-") ? list.items().size() : Pointer.index(path.last());
        if (index >= 0 && index <= list.items().size()) {
          list.items().add(index, value);
          return;
        }
      }
      throw misfit(Cause.PATCH_NO_PLACE, path);
    }

    private Misfit misfit(Cause cause, Pointer path) {
      return new Misfit(position, cause.with(Message.clip(path.text())));
    }
  }
}
