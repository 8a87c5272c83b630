package io.praxee.query;

import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The way from a representation to one of its attributes, such as {@code author.name}.
 *
 * @param steps one attribute or more, each but the last an object or a list of objects
 */
public record AttributePath(List<Attribute> steps) {
  /** Copies the steps. */
  public AttributePath {
    steps = List.copyOf(steps);
  }

  /** Returns the shape of what it leads to; of a list, that of the items. */
  public Shape shape() {
    Shape last = steps.get(steps.size() - 1).schema().shape();
    return last instanceof Shape.Sequence list ? list.items().shape() : last;
  }

  /** Tells whether some step may be null. */
  public boolean nullable() {
    return steps.stream().anyMatch(step -> step.schema().nullable());
  }

  /** Tells whether some step is a list, so that it can lead to several values. */
  public boolean plural() {
    return steps.stream().anyMatch(step -> step.schema().shape() instanceof Shape.Sequence);
  }

  /** Returns the wire names, joined with dots. */
  @Override
  public String toString() {
    return steps.stream().map(Attribute::name).collect(Collectors.joining("."));
  }
}
