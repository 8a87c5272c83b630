package io.praxee.benchmarks.jmh;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import io.praxee.core.internal.binding.BoundInput;
import io.praxee.core.internal.binding.RawInput;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads a new post from JSON and validates it. The rivals validate with Hibernate Validator. */
@State(Scope.Thread)
public class BindPayload {
  private final Actions actions = new Actions();
  private final Jsonb jsonb = JsonbBuilder.create();
  private final ObjectReader reader = new ObjectMapper().readerFor(NewPost.class);
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
  private final Post model = Blog.POSTS.get(0);
  private final NewPost post = new NewPost(model.title(), model.text(), model.tags());
  private final byte[] body = jsonb.toJson(post).getBytes(UTF_8);
  private final List<String> length = List.of(Integer.toString(body.length));

  @Setup
  public void checkThatAllReadTheSame() throws IOException {
    if (!post.equals(praxee()) || !post.equals(yasson()) || !post.equals(jackson())) {
      throw new IllegalStateException("The contestants read different values.");
    }
  }

  @Benchmark
  public @Nullable Object praxee() {
    try (BoundInput input = actions.create.open(new Request())) {
      input.bindParams();
      input.bindPayload();
      return input.arguments()[0];
    }
  }

  @Benchmark
  public Object yasson() {
    return validated(jsonb.fromJson(new ByteArrayInputStream(body), NewPost.class));
  }

  @Benchmark
  public Object jackson() throws IOException {
    return validated(reader.readValue(new ByteArrayInputStream(body)));
  }

  private Object validated(NewPost read) {
    Set<?> violations = validator.validate(read);
    return violations.isEmpty() ? read : violations;
  }

  private final class Request implements RawInput {
    private static final List<String> JSON = List.of("application/json");

    @Override
    public Map<String, List<String>> captures() {
      return Map.of();
    }

    @Override
    public String rawQuery() {
      return "";
    }

    @Override
    public List<String> headerLines(String name) {
      return switch (name) {
        case "Content-Type" -> JSON;
        case "Content-Length" -> length;
        default -> List.of();
      };
    }

    @Override
    public InputStream body() {
      return new ByteArrayInputStream(body);
    }
  }
}
