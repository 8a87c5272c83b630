package io.praxee.benchmarks.quarkus;

import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;

/** The work on Quarkus REST with its defaults. */
@Path("posts")
public class QuarkusContestant {
  @GET
  @Path("{id}")
  public Post show(@PathParam("id") long id, @QueryParam("drafts") boolean drafts) {
    return Blog.find(id, drafts);
  }

  @GET
  public List<Post> list() {
    return Blog.POSTS;
  }

  @POST
  @ResponseStatus(201)
  public Post create(@Valid @NotNull NewPost post) {
    return Blog.create(post);
  }
}
