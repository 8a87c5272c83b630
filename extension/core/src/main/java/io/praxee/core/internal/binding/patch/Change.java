package io.praxee.core.internal.binding.patch;

import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.tree.Node;

/** A well-formed patch. It is immutable. */
public interface Change {
  /** Returns the changed tree. The target is used up; objects in it keep their identity. */
  Node apply(Node target, Limits limits);
}
