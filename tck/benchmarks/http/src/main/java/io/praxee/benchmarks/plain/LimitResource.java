package io.praxee.benchmarks.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.benchmarks.work.Blog;
import io.praxee.benchmarks.work.NewPost;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;

/** The most that the server allows: bytes that were encoded beforehand. */
@Path("limit/posts")
@Produces("application/json")
@ApplicationScoped
public class LimitResource {
  private static final Jsonb JSON = JsonbBuilder.create();
  private static final byte[] SHOWN = encoded(Blog.find(7, true));
  private static final byte[] LISTED = encoded(Blog.POSTS);
  private static final byte[] CREATED =
      encoded(
          Blog.create(
              new NewPost(
                  Blog.numbered(1).title(), Blog.numbered(1).text(), Blog.numbered(1).tags())));

  @GET
  @Path("{id}")
  public byte[] show(@PathParam("id") long id, @QueryParam("drafts") boolean drafts) {
    return SHOWN;
  }

  @GET
  public byte[] list() {
    return LISTED;
  }

  @POST
  public Response create(byte[] unread) {
    return Response.status(201).entity(CREATED).build();
  }

  private static byte[] encoded(Object value) {
    return JSON.toJson(value).getBytes(UTF_8);
  }
}
