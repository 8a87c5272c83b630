package io.praxee.testing;

import io.praxee.client.Client;
import io.praxee.client.internal.Headers;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Tests every action against the contract, with valid and invalid requests that are derived from
 * it. A {@link PraxeeTest} injects it.
 *
 * <pre>
 * &#64;Test
 * void keepsItsContract(ContractCheck check) {
 *   check.run();
 * }
 * </pre>
 *
 * <p>The requests are real: they create, change and delete whatever the application lets them. It
 * is immutable.
 */
public final class ContractCheck {
  private final Contract contract;
  private final URI root;
  private final Options options;

  ContractCheck(Contract contract, URI root) {
    this(
        contract,
        root,
        new Options(1, 10, Duration.ofSeconds(30), Map.of(), Map.of(), action -> true));
  }

  private ContractCheck(Contract contract, URI root, Options options) {
    this.contract = contract;
    this.root = root;
    this.options = options;
  }

  /**
   * Returns a copy that sends its requests to another deployment of the same application, such as
   * one on a real server. The root is a {@link Client#of client's}.
   */
  public ContractCheck against(URI root) {
    return new ContractCheck(contract, Client.of(root).root(), options);
  }

  /** Returns a copy that sends a header with each request, such as credentials. */
  public ContractCheck header(String name, String value) {
    Map<String, String> headers = Headers.copyOf(options.headers());
    headers.put(name, Headers.checked(name, value));
    return with(
        new Options(
            options.seed(),
            options.randomRequests(),
            options.timeout(),
            headers,
            options.values(),
            options.chosen()));
  }

  /**
   * Returns a copy that uses a value for each parameter and attribute of that wire name, where no
   * other is being tried. Give those that cannot be guessed, such as the id of something that
   * exists.
   */
  public ContractCheck value(String name, String text) {
    Map<String, String> values = new HashMap<>(options.values());
    values.put(name, text);
    return with(
        new Options(
            options.seed(),
            options.randomRequests(),
            options.timeout(),
            options.headers(),
            values,
            options.chosen()));
  }

  /** Returns a copy that tests only the actions that pass this test too. */
  public ContractCheck only(Predicate<ActionModel> test) {
    return with(
        new Options(
            options.seed(),
            options.randomRequests(),
            options.timeout(),
            options.headers(),
            options.values(),
            options.chosen().and(test)));
  }

  /** Returns a copy that makes other random choices. The default seed is 1. */
  public ContractCheck seed(long seed) {
    return with(
        new Options(
            seed,
            options.randomRequests(),
            options.timeout(),
            options.headers(),
            options.values(),
            options.chosen()));
  }

  /** Returns a copy that adds that many random requests to those of each route; by default 10. */
  public ContractCheck randomRequests(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("There cannot be " + count + " requests.");
    }
    return with(
        new Options(
            options.seed(),
            count,
            options.timeout(),
            options.headers(),
            options.values(),
            options.chosen()));
  }

  /** Returns a copy that waits that long for each answer; by default 30 seconds. */
  public ContractCheck timeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("A timeout must be positive, not " + timeout + ".");
    }
    return with(
        new Options(
            options.seed(),
            options.randomRequests(),
            timeout,
            options.headers(),
            options.values(),
            options.chosen()));
  }

  /**
   * Sends the requests. An action that none of them got through to is logged.
   *
   * @return what each action answered
   * @throws AssertionError on a 5xx, an undeclared status, a reply that breaks its schema, invalid
   *     input that was accepted, or no answer; its message has a curl command for each
   */
  public List<Coverage> run() {
    return new CheckRun(root, options).over(contract);
  }

  private ContractCheck with(Options changed) {
    return new ContractCheck(contract, root, changed);
  }

  /**
   * What one action answered.
   *
   * @param action the action
   * @param statuses how often it gave each status
   */
  public record Coverage(ActionModel action, Map<Integer, Integer> statuses) {
    /** Tells whether some request succeeded. If none did, little of the action has been tested. */
    public boolean reached() {
      return statuses.keySet().stream().anyMatch(status -> status < 400);
    }
  }
}
