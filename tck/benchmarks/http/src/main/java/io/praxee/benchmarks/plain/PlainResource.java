package io.praxee.benchmarks.plain;

import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.NewPost;
import io.praxee.benchmarks.work.Post;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The work as Jakarta Validation and JSON-B do it. */
@Path("plain/posts")
@Produces("application/json")
@ApplicationScoped
public class PlainResource {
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
  @Consumes("application/json")
  public Response create(@Valid @NotNull NewPost post) {
    return Response.status(201).entity(Blog.create(post)).build();
  }
}
