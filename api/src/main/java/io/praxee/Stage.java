package io.praxee;

/**
 * The names of the built-in stages, in the order in which they run. {@link AddStage} adds others.
 */
public final class Stage {
  /** Encloses all other stages. */
  public static final String REQUEST = "request";

  /** Gathers the raw input, and converts nothing. */
  public static final String LOAD_REQUEST = "load_request";

  /** Encloses {@link #HEADERS_AND_PARAMS} and {@link #PAYLOAD}. */
  public static final String VALIDATE = "validate";

  /** Binds and validates captures, the query and headers. */
  public static final String HEADERS_AND_PARAMS = "headers_and_params";

  /** Reads, binds and validates the body. */
  public static final String PAYLOAD = "payload";

  /** Calls the controller. */
  public static final String ACTION = "action";

  /** Checks and encodes the response. It also runs after a shortcut or an exception. */
  public static final String RESPONSE = "response";

  private Stage() {}
}
