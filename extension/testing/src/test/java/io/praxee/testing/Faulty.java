package io.praxee.testing;

import io.praxee.Before;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Stage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breaks its contract, each action in one way and only for some input. */
@Endpoint
public interface Faulty {
  @Route("POST /column")
  void overflow(@Payload Note note);

  @Route("GET /status")
  void undeclared(@Min(1) @Max(500) int count);

  @Route("GET /missing")
  List<Note> missing();

  @Route("GET /long")
  Note tooLong(@Size(max = 301) String text);

  @Route("GET /shape")
  Reply<Note> empty();

  @Route("POST /lenient")
  void lenient(@Payload Note note);

  /** It is sound, though its invalid input gets no 4xx. */
  @Route("POST /guarded")
  @Responds(303)
  void guarded(@Payload Note note);

  @Route("GET /silent")
  void silent();

  record Note(@Size(max = 300) String text) {}

  @ApplicationScoped
  class Controller implements Faulty {
    @Inject Exchange exchange;

    @Override
    public void overflow(Note note) {
      if (note.text().length() > 255) {
        throw Reply.internalServerError().toException();
      }
    }

    @Override
    public void undeclared(int count) {
      if (count == 500) {
        throw Reply.conflict().toException();
      }
    }

    @Override
    public List<Note> missing() {
      return List.of(new Note("One"), new Note(null));
    }

    @Override
    public Note tooLong(String text) {
      return new Note(text);
    }

    @Override
    public Reply<Note> empty() {
      return Reply.ok();
    }

    /** Answers from a cache of its own, before anything is validated. */
    @Before(stage = Stage.VALIDATE, only = "lenient")
    @Nullable Reply<?> cached() {
      return exchange
          .request()
          .header("Content-Length")
          .filter("312"::equals)
          .map(any -> Reply.noContent())
          .orElse(null);
    }

    @Override
    public void lenient(Note note) {}

    @Before(stage = Stage.VALIDATE, only = "guarded")
    Reply<?> toLogin() {
      return Reply.seeOther(URI.create("/login"));
    }

    @Override
    public void guarded(Note note) {}

    @Override
    public void silent() {
      try {
        Thread.sleep(1_000);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
