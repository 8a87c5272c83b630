package io.praxee.benchmarks.contract;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import java.util.List;

/** The measured actions. */
@Endpoint
public interface Posts {
  @Route("GET /{id}")
  Post show(long id, @Default("false") boolean drafts);

  @Route("GET /")
  List<Post> list();

  @Route("POST /")
  @Status(201)
  Post create(@Payload NewPost post);

  @Route("GET //hooked/{id}")
  Post hooked(long id, @Default("false") boolean drafts);

  @Route("POST //batch")
  int batch(@Payload List<NewPost> posts);

  @Route("GET //many")
  List<Post> many(int count);
}
