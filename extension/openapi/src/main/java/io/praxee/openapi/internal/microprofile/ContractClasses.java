package io.praxee.openapi.internal.microprofile;

import io.praxee.Params;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import io.praxee.model.EndpointModel;
import io.praxee.schema.Shape;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The classes that Payara's OpenAPI scanner must pass over. It fails on a constraint on any
 * parameter that is not a {@code @QueryParam}, which includes those of a record's constructor.
 */
public final class ContractClasses {
  private final Set<String> names = new TreeSet<>();
  private final Set<Shape> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private ContractClasses() {}

  /** Returns the names of the contract's classes, and of the records among the further types. */
  public static Set<String> of(Contract contract, Stream<Type> further) {
    ContractClasses classes = new ContractClasses();
    further.forEach(classes::addIfRecord);
    for (EndpointModel endpoint : contract.endpoints()) {
      classes.names.add(endpoint.type().getName());
      classes.names.add(endpoint.controller().getName());
      Arrays.stream(endpoint.type().getDeclaredClasses()).forEach(classes::addIfRecord);
      endpoint.actions().forEach(classes::add);
    }
    return classes.names;
  }

  private void add(ActionModel action) {
    names.add(action.method().getDeclaringClass().getName());
    Arrays.stream(action.method().getParameterTypes()).forEach(this::addIfRecord);
    action
        .annotations(Params.class)
        .forEach(params -> Arrays.stream(params.value()).forEach(this::addIfRecord));
    action.parameters().forEach(parameter -> add(parameter.schema().shape()));
    action.payload().ifPresent(payload -> add(payload.schema().shape()));
    action
        .responses()
        .forEach(response -> response.schema().ifPresent(schema -> add(schema.shape())));
  }

  private void add(Shape shape) {
    if (!seen.add(shape)) {
      return;
    }
    if (shape instanceof Shape.Struct struct) {
      names.add(struct.type().getName());
      struct.attributes().forEach(attribute -> add(attribute.schema().shape()));
    } else if (shape instanceof Shape.Union union) {
      union.variants().values().forEach(this::add);
    } else if (shape instanceof Shape.Sequence sequence) {
      add(sequence.items().shape());
    } else if (shape instanceof Shape.Dictionary dictionary) {
      add(dictionary.values().shape());
    }
  }

  private void addIfRecord(Type type) {
    if (type instanceof Class<?> plain && plain.isRecord() && names.add(plain.getName())) {
      Arrays.stream(plain.getRecordComponents())
          .forEach(component -> addIfRecord(component.getType()));
    }
  }
}
