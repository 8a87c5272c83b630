package ${package};

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

@ApplicationScoped
public class NotesController implements Notes {
  private final Map<Long, Note> notes = new ConcurrentHashMap<>();
  private final AtomicLong ids = new AtomicLong();

  @Override
  public Optional<Note> show(long id) {
    return Optional.ofNullable(notes.get(id));
  }

  @Override
  public Note create(NewNote note) {
    Note created = new Note(ids.incrementAndGet(), note.text(), note.tags());
    notes.put(created.id(), created);
    return created;
  }
}
