package io.praxee.core.internal.binding.patch;

import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import org.jspecify.annotations.Nullable;

/** A JSON Merge Patch. Every JSON value is one. */
public record MergePatch(Node patch) implements Change {
  @Override
  public Node apply(Node target, Limits limits) {
    return merge(target, patch, new Budget(limits));
  }

  private static Node merge(@Nullable Node target, Node patch, Budget budget) {
    if (!(patch instanceof Node.Fields changes)) {
      return Trees.copy(patch, budget);
    }
    Node.Fields merged = target instanceof Node.Fields object ? object : new Node.Fields();
    changes
        .fields()
        .forEach(
            (key, change) -> {
              if (change instanceof Node.Null) {
                merged.fields().remove(key);
              } else {
                merged.fields().put(key, merge(merged.fields().get(key), change, budget));
              }
            });
    return merged;
  }
}
