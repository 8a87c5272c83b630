package io.praxee.model;

import io.praxee.Doc;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** A method of an endpoint, with all that traits, defaults and plugins added to it. */
public interface ActionModel extends Annotated {
  /** Returns the method's name, which is unique in its endpoint. */
  String name();

  /** Returns the endpoint. */
  EndpointModel endpoint();

  /** Returns the interface's method. */
  Method method();

  /** Returns its {@link Doc}, or empty text. */
  String description();

  /** Returns its routes as declared. */
  List<RouteModel> routes();

  /** Returns its captures, query parameters and headers. */
  List<ParameterModel> parameters();

  /** Returns its payload. */
  Optional<PayloadModel> payload();

  /** Returns every response that it can give, the automatic ones too, ordered by status. */
  List<ResponseModel> responses();

  /** Returns the ways to authenticate for it, of which a client needs one. */
  List<SecurityScheme> security();

  /** Returns its stages in the order in which they start, each with its callbacks. */
  List<StageModel> stages();
}
