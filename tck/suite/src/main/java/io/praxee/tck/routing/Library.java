package io.praxee.tck.routing;

import io.praxee.Api;
import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.IncomingRequest;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Endpoints that answer with their action's name and arguments. */
public final class Library {
  private Library() {}

  public record Book(String title) {}

  @Endpoint
  public interface Books {
    @Route("GET /")
    String index();

    @Route("POST /")
    @Status(201)
    Reply<Book> create(@Payload Book book);

    @Route("GET /{id:\\d+}")
    @Route(value = "GET //drafts/{id}", name = "draft", fixed = "draft=true")
    String show(long id, @Default("false") boolean draft, @Nullable String q);

    @Route("DELETE /{id:\\d+}")
    void delete(long id);

    @Route("GET /{slug}")
    String bySlug(String slug);

    @Route("GET /recent/")
    String recent();

    @Route(value = "GET /{id:\\d+}/record", formatSuffix = true)
    Book record(long id);

    @Route("GET /export")
    @Writes("text/csv")
    String export(int year);

    @Route("GET /{from:\\d+}-{to:\\d+}")
    String range(int from, int to);
  }

  @ApplicationScoped
  public static class BooksController implements Books {
    @Inject Hrefs hrefs;

    @Override
    public String index() {
      return "index";
    }

    @Override
    public Reply<Book> create(Book book) {
      return Reply.created(book).location(hrefs.canonical(Books.class, 1));
    }

    @Override
    public String show(long id, boolean draft, @Nullable String q) {
      return "show " + id + " " + draft;
    }

    @Override
    public void delete(long id) {}

    @Override
    public String bySlug(String slug) {
      return "slug " + slug;
    }

    @Override
    public String recent() {
      return "recent";
    }

    @Override
    public Book record(long id) {
      return new Book("b" + id);
    }

    @Override
    public String export(int year) {
      return "year\n" + year;
    }

    @Override
    public String range(int from, int to) {
      return "range " + from + " " + to;
    }
  }

  @Endpoint(parent = Books.class)
  public interface BookReviews {
    @Route("GET /{id}")
    String show(long bookId, String id);
  }

  @ApplicationScoped
  public static class ReviewsController implements BookReviews {
    @Override
    public String show(long bookId, String id) {
      return "review " + bookId + " " + id;
    }
  }

  @Endpoint(
      parent = BookReviews.class,
      prefix = "votes",
      parentCaptures = {"bookId=work", "id=review"})
  public interface Votes {
    @Route("GET /")
    String index(long work, String review);
  }

  @ApplicationScoped
  public static class VotesController implements Votes {
    @Override
    public String index(long work, String review) {
      return "votes " + work + " " + review;
    }
  }

  @Endpoint(prefix = "/")
  public interface Oddities {
    @Route("ANY /anything")
    String any();

    @Route("PUT /anything")
    String put();

    @Route("LINK /linked")
    String link();

    @Route(value = "GET /tree/{path*}", except = "/tree/private/*")
    String tree(String path);

    @Route("GET /say/*/to/*")
    String say(List<String> splat);

    @Route("GET /tags/{id}")
    String tag(String id, @Default("") String q);

    @Route("GET /files/{name}")
    @Writes({"application/json", "text/html"})
    String file(String name);

    @Route("PATCH /prefs")
    String prefs(@Payload String patch);

    @Route("GET /facts/{id}")
    Map<String, String> facts(String id);
  }

  @ApplicationScoped
  public static class OdditiesController implements Oddities {
    @Inject Exchange exchange;

    @Override
    public String any() {
      return "any " + exchange.request().method();
    }

    @Override
    public String put() {
      return "put";
    }

    @Override
    public String link() {
      return "link";
    }

    @Override
    public String tree(String path) {
      return "tree " + path;
    }

    @Override
    public String say(List<String> splat) {
      return "say " + splat;
    }

    @Override
    public String tag(String id, String q) {
      return id + "|" + q;
    }

    @Override
    public String file(String name) {
      return name + " as " + exchange.request().format();
    }

    @Override
    public String prefs(String patch) {
      return exchange.request().header("Content-Type").orElse("") + " " + patch;
    }

    @Override
    public Map<String, String> facts(String id) {
      IncomingRequest request = exchange.request();
      return Map.of(
          "url",
          request.url().toString(),
          "base",
          request.baseUrl().toString(),
          "protocol",
          request.protocol(),
          "host",
          request.host(),
          "domain",
          request.domain(),
          "port",
          Integer.toString(request.port()),
          "client",
          request.clientAddress(),
          "format",
          request.format(),
          "ids",
          id
              + " "
              + request.pathValues().get("id")
              + " "
              + request.queryValues().get("id").text().orElse("none"),
          "lines",
          String.join("|", request.headers().getOrDefault("x-many", List.of())));
    }
  }

  public record Tenant(@Size(min = 2) String tenant) {}

  @Endpoint
  @Api(basePath = "/t/{tenant}", baseParams = Tenant.class)
  public interface Shelves {
    @Route("GET /{id}")
    String show(int id);

    @Route("GET //cellar")
    String cellar();
  }

  @ApplicationScoped
  public static class ShelvesController implements Shelves {
    @Inject Exchange exchange;

    @Override
    public String show(int id) {
      return exchange.request().params(Tenant.class).tenant() + " " + id;
    }

    @Override
    public String cellar() {
      return exchange.hrefs().canonical(Shelves.class, 4).toString();
    }
  }
}
