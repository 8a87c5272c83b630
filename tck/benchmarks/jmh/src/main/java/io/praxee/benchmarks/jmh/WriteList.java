package io.praxee.benchmarks.jmh;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.Post;
import io.praxee.core.internal.binding.write.View;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Writes 50 posts as JSON to a stream that is used again, as a server's is. */
@State(Scope.Thread)
public class WriteList {
  private static final TypeReference<List<Post>> POSTS = new TypeReference<>() {};

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<Post> posts = Blog.POSTS;
  private final Actions actions = new Actions();
  private final Jsonb jsonb = JsonbBuilder.create();
  private final JsonMapper mapper =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .build();
  private final ObjectWriter writer = mapper.writerFor(POSTS);

  @Setup
  public void checkThatAllWriteTheSame() throws IOException {
    Object ours = mapper.readTree(praxee().toByteArray());
    if (!ours.equals(mapper.readTree(yasson().toByteArray()))
        || !ours.equals(mapper.readTree(jackson().toByteArray()))) {
      throw new IllegalStateException("The contestants write different JSON.");
    }
  }

  @Benchmark
  public ByteArrayOutputStream praxee() throws IOException {
    out.reset();
    actions.list.write(posts, View.UNPRIVILEGED, actions.json, out);
    return out;
  }

  @Benchmark
  public ByteArrayOutputStream yasson() {
    out.reset();
    jsonb.toJson(posts, POSTS.getType(), out);
    return out;
  }

  @Benchmark
  public ByteArrayOutputStream jackson() throws IOException {
    out.reset();
    writer.writeValue(out, posts);
    return out;
  }
}
