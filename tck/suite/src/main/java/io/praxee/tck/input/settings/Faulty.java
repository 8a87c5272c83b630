package io.praxee.tck.input.settings;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Reads;
import io.praxee.Requires;
import io.praxee.Route;
import io.praxee.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** Declares input that cannot be bound. */
@Endpoint
public interface Faulty {
  @Requires(
      exactly = 1,
      of = {"email", "fone"})
  record Contact(
      @Nullable String email,
      @Nullable String phone,
      @Size(max = 3) int age,
      @Pattern(regexp = "(") String code,
      Runnable task) {}

  @Route("POST /")
  void create(@Default("many") int count, Upload file, @Payload Contact contact);

  @Route("PUT /")
  @Reads("text/csv")
  void replace(@Payload Notes.Note one, @Payload Notes.Note other);

  @ApplicationScoped
  class Controller implements Faulty {
    @Override
    public void create(int count, Upload file, Contact contact) {}

    @Override
    public void replace(Notes.Note one, Notes.Note other) {}
  }
}
