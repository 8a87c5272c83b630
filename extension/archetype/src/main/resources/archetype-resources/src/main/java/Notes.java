package ${package};

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;

@Endpoint
public interface Notes {
  record Note(long id, String text, List<String> tags) {}

  record NewNote(@Size(max = 200) String text, @Default("[]") List<String> tags) {}

  @Route("GET /{id}")
  Optional<Note> show(long id);

  @Route("POST /")
  @Status(201)
  Note create(@Payload NewNote note);
}
