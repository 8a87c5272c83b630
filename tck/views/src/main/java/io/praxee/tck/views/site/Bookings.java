package io.praxee.tck.views.site;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Hrefs;
import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Payload;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.Upload;
import io.praxee.views.FormPage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Size;
import java.util.List;

/** Forms. A write answers with where it went, and {@code received} tells what it got. */
@Endpoint
public interface Bookings {
  @Route("GET /new")
  void newForm();

  @Route("POST /")
  @Status(303)
  Reply<Void> create(@Payload(root = "booking") Booking booking);

  @Route("GET /{id}/edit")
  Booking edit(long id);

  @Route("PUT /{id}")
  @Status(303)
  Reply<Void> update(long id, @Payload Booking booking);

  @Route("GET /received")
  String received();

  @Route("GET /search")
  void search(@Default("") String words, @Default("1") int page);

  @Route("GET /{id}/photos")
  long photos(long id);

  @Route("POST /{id}/photos/{slot}")
  @FormPage("photos")
  @Status(303)
  Reply<Void> addPhoto(long id, int slot, @Payload Photo photo);

  /** A payload with a file. */
  record Photo(@Size(max = 5) String caption, Upload file) {}

  /** Remembers the last payload. */
  @ApplicationScoped
  class BookingsController implements Bookings {
    @Inject Hrefs hrefs;
    private volatile String received = "";

    @Override
    public void newForm() {}

    @Override
    public Reply<Void> create(Booking booking) {
      if (booking.email().startsWith("taken")) {
        throw Reply.problem(
                Problem.invalid(
                    List.of(
                        new InputError(In.PAYLOAD, "/email", "taken", "Is <taken>."),
                        new InputError(In.PAYLOAD, "", "full", "The hotel is full."))))
            .toException();
      }
      return note(booking.toString());
    }

    @Override
    public Booking edit(long id) {
      return Booking.stored();
    }

    @Override
    public Reply<Void> update(long id, Booking booking) {
      return note(booking.equals(Booking.stored()) ? "unchanged" : booking.toString());
    }

    @Override
    public String received() {
      return received;
    }

    @Override
    public void search(String words, int page) {}

    @Override
    public long photos(long id) {
      return id;
    }

    @Override
    public Reply<Void> addPhoto(long id, int slot, Photo photo) {
      return note(photo.caption() + " " + photo.file().size());
    }

    private Reply<Void> note(String text) {
      received = text;
      return Reply.seeOther(hrefs.to(Bookings.class, Bookings::received));
    }
  }
}
