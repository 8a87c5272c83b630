package io.praxee.tck.views.site;

import io.praxee.Endpoint;
import io.praxee.Hrefs;
import io.praxee.Reply;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.Writes;
import io.praxee.views.Renders;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Pages by convention. */
@Endpoint
public interface Posts {
  @Route(value = "GET /", formatSuffix = true)
  List<Post> index();

  @Route("GET /{id}")
  Optional<Post> show(long id);

  @Route("GET /about")
  void aboutUs();

  @Route("GET /{id}/data")
  Post data(long id);

  @Route("GET /{id}/preview")
  @Renders("show")
  @Writes("text/html")
  Post preview(long id);

  @Route("GET /{id}/chosen")
  @Renders("show")
  Post chosen(long id, List<String> template);

  @Route("GET /{id}/other")
  Post otherEngine(long id);

  @Route("DELETE /{id}")
  @Status(303)
  Reply<Void> delete(long id);

  /** Knows the posts 1 to 9. */
  @ApplicationScoped
  class PostsController extends SteeredController implements Posts {
    @Inject Hrefs hrefs;

    @Override
    public List<Post> index() {
      return List.of(Post.numbered(1), Post.numbered(2));
    }

    @Override
    public Optional<Post> show(long id) {
      if (id == 410) {
        throw Reply.notFound().detail(Post.TRICKY).toException();
      }
      return Optional.of(Post.numbered(id)).filter(post -> id < 10);
    }

    @Override
    public void aboutUs() {}

    @Override
    public Post data(long id) {
      return Post.numbered(id);
    }

    @Override
    public Post preview(long id) {
      return data(id);
    }

    @Override
    public Post chosen(long id, List<String> template) {
      template.forEach(views::useTemplate);
      return data(id);
    }

    @Override
    public Post otherEngine(long id) {
      return data(id);
    }

    @Override
    public Reply<Void> delete(long id) {
      return Reply.seeOther(hrefs.to(Posts.class, Posts::index));
    }
  }
}
