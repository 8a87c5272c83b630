package io.praxee.benchmarks.jmh;

import io.praxee.Key;
import io.praxee.Payload;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.BindingSettings;
import io.praxee.core.internal.binding.Bindings;
import io.praxee.core.internal.binding.InputDeclaration;
import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.model.Annotated;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Validation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The binder and the writer that a deployment would build for two actions. */
final class Actions {
  interface Posts {
    List<Post> list();

    void create(@Payload NewPost post);
  }

  final ValueWriter list;
  final ActionBinder create;
  final ReplyFormat json;

  Actions() {
    Mistakes mistakes = new Mistakes();
    BindingSettings settings =
        new BindingSettings(
            new BindingSettings.Limits(
                10 << 20, 100L << 20, 1000, 8192, 100, 32, 10_000, 500_000, 400, 100, 1000),
            new BindingSettings.Choices(false, false, List.of(), "UTC", Optional.empty()));
    Binding binding =
        Bindings.create(
            settings,
            Map.of(),
            List.of(),
            () -> Validation.buildDefaultValidatorFactory().getValidator(),
            JsonbBuilder::create,
            Actions.class.getClassLoader(),
            mistakes);
    list = binding.writer(method("list").getAnnotatedReturnType(), "Posts.list");
    create =
        binding.binder(
            new InputDeclaration(
                "Posts.create",
                Posts.class,
                method("create"),
                new Bare(),
                Set.of(),
                List.of(),
                List.of(),
                Set.of(),
                null));
    json = binding.replyFormats().get(0);
    mistakes.throwIfAny();
  }

  private static Method method(String name) {
    return Arrays.stream(Posts.class.getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static final class Bare implements Annotated {
    @Override
    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
      return Optional.empty();
    }

    @Override
    public <A extends Annotation> List<A> annotations(Class<A> type) {
      return List.of();
    }

    @Override
    public <T> Optional<T> get(Key<T> key) {
      return Optional.empty();
    }
  }
}
