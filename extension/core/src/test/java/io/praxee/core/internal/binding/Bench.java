package io.praxee.core.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Key;
import io.praxee.Problem;
import io.praxee.ReplyException;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.Annotated;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A binding with the default settings, and requests to it without a server. */
public final class Bench {
  public static final BindingSettings.Limits LIMITS =
      new BindingSettings.Limits(
          10 << 20, 100L << 20, 1000, 8192, 100, 32, 10_000, 500_000, 400, 100, 1000);

  public final Mistakes mistakes = new Mistakes();
  public final Binding binding;

  public Bench() {
    BindingSettings settings =
        new BindingSettings(
            LIMITS,
            new BindingSettings.Choices(
                false, false, List.of("api_version"), "UTC", Optional.empty()));
    binding =
        Bindings.create(
            settings,
            Map.of(),
            List.of(),
            Bench::validator,
            () -> Json.JSONB,
            Bench.class.getClassLoader(),
            mistakes);
  }

  public static Validator validator() {
    return Validators.VALIDATOR;
  }

  /** Returns the binder of a method, whose mistakes are left in {@link #mistakes}. */
  public ActionBinder declare(Class<?> endpoint, String name, String... captures) {
    Method method =
        Arrays.stream(endpoint.getMethods())
            .filter(one -> one.getName().equals(name))
            .findFirst()
            .orElseThrow();
    return binding.binder(
        new InputDeclaration(
            endpoint.getSimpleName() + "." + name,
            endpoint,
            method,
            new On(method),
            Set.of(captures),
            List.of(),
            List.of(),
            Set.of(),
            null));
  }

  public ActionBinder action(Class<?> endpoint, String name, String... captures) {
    ActionBinder binder = declare(endpoint, name, captures);
    mistakes.throwIfAny();
    return binder;
  }

  public String write(Object value, String format) {
    ReplyFormat chosen =
        binding.replyFormats().stream()
            .filter(one -> one.name().equals(format))
            .findFirst()
            .orElseThrow();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      binding.writer(value.getClass()).write(value, chosen, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8);
  }

  /** Returns the first argument, or the {@link Problem}. */
  public static Object query(ActionBinder action, String query) {
    return bind(action, new Request(query, Map.of(), InputStream.nullInputStream()));
  }

  /** Returns the first argument, or the {@link Problem}. */
  public static Object post(ActionBinder action, String type, String body) {
    return post(action, type, body.getBytes(UTF_8));
  }

  /** Returns the first argument, or the {@link Problem}. */
  public static Object post(ActionBinder action, String type, byte[] body) {
    return bind(
        action, new Request("", Map.of("Content-Type", type), new ByteArrayInputStream(body)));
  }

  /** Returns the first argument, or the {@link Problem}. */
  public static Object bind(ActionBinder action, Request request) {
    try (BoundInput input = action.open(request)) {
      input.bindParams();
      input.bindPayload();
      return input.arguments()[0];
    } catch (ReplyException refused) {
      return refused.reply().body().orElseThrow();
    }
  }

  /** Returns each error of a refusal as its pointer and code. */
  public static List<String> errors(Object outcome) {
    return outcome instanceof Problem problem
        ? problem.errors().stream().map(error -> error.pointer() + " " + error.code()).toList()
        : List.of();
  }

  public record Request(String rawQuery, Map<String, String> headers, InputStream body)
      implements RawInput {
    @Override
    public Map<String, List<String>> captures() {
      return Map.of();
    }

    @Override
    public List<String> headerLines(String name) {
      return Stream.ofNullable(headers.get(name)).toList();
    }
  }

  private record On(Method method) implements Annotated {
    @Override
    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
      return Optional.ofNullable(method.getAnnotation(type));
    }

    @Override
    public <A extends Annotation> List<A> annotations(Class<A> type) {
      return List.of(method.getAnnotationsByType(type));
    }

    @Override
    public <T> Optional<T> get(Key<T> key) {
      return Optional.empty();
    }
  }

  private static final class Validators {
    static final Validator VALIDATOR = Validation.buildDefaultValidatorFactory().getValidator();
  }

  private static final class Json {
    static final Jsonb JSONB = JsonbBuilder.create();
  }
}
