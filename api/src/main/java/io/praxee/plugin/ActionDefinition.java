package io.praxee.plugin;

import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Params;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.SkipCallback;
import io.praxee.model.Annotated;
import io.praxee.model.ResponseHeader;
import io.praxee.model.RouteModel;
import io.praxee.model.SecurityScheme;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An action while plugins can still change it. */
public interface ActionDefinition extends Annotated {
  /** Returns the method's name. */
  String name();

  /** Returns the interface's method. */
  Method method();

  /** Returns the endpoint. */
  EndpointDefinition endpoint();

  /** Returns its routes. */
  List<RouteModel> routes();

  /** Returns the type of the body that it returns, without {@link Reply} and other wrappers. */
  Type bodyType();

  /** Attaches a value, which the model returns. */
  <T> void put(Key<T> key, T value);

  /** Adds query parameters and headers, as {@link Params} on the action does. */
  void addParams(Class<? extends Record> params);

  /**
   * Gives a parameter of the method its value, in place of binding it. The function runs at the end
   * of the {@code headers_and_params} stage, and may throw a {@link ReplyException}.
   */
  void supply(Parameter parameter, Function<Exchange, @Nullable Object> value);

  /** Declares a response, unless the contract does. */
  void addResponse(int status, String description);

  /** Declares a header of the responses with that status. */
  void addResponseHeader(int status, ResponseHeader header);

  /** Documents a way to authenticate. It enforces nothing. */
  void addSecurity(SecurityScheme scheme);

  /**
   * Offers one more media type for the action's successes, after those that it has.
   *
   * @param format the short name, which is also the path suffix
   */
  void addRenderer(String format, String mediaType, Renderer renderer);

  /** Declares one more media type for the action's errors, which the plugin itself writes. */
  void addErrorMediaType(String mediaType);

  /** Adds a callback before a stage. Its name is what logs show and {@link SkipCallback} takes. */
  void before(String stage, String name, Callback callback);

  /** Adds a callback after a stage. */
  void after(String stage, String name, Callback callback);

  /** Adds a callback that wraps a stage. */
  void around(String stage, String name, AroundCallback callback);

  /** Adds a stage with that name before another. */
  void addStageBefore(String stage, String name, Callback work);

  /** Adds a stage with that name after another. */
  void addStageAfter(String stage, String name, Callback work);

  /** Fails the deployment with a message that is prefixed with the action's name. */
  void mistake(String message);
}
