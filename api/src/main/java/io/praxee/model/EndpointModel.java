package io.praxee.model;

import io.praxee.Doc;
import io.praxee.Endpoint;
import java.util.List;
import java.util.Optional;

/** An {@link Endpoint} and its controller. */
public interface EndpointModel extends Annotated {
  /** Returns the interface's simple name. */
  String name();

  /** Returns the interface. */
  Class<?> type();

  /** Returns the class of the bean that implements it. */
  Class<?> controller();

  /** Returns its {@link Doc}, or empty text. */
  String description();

  /** Returns the API that it belongs to. */
  ApiModel api();

  /** Returns the versions that it serves; with none it serves all. */
  List<String> versions();

  /** Returns its default representation. */
  Optional<Class<?>> representation();

  /** Returns its actions in the order of the source. */
  List<ActionModel> actions();

  /** Returns the action whose first route is a resource's own address. */
  Optional<ActionModel> canonicalAction();
}
