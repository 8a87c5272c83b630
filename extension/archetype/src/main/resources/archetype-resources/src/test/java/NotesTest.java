package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ${package}.Notes.NewNote;
import ${package}.Notes.Note;
import io.praxee.client.ProblemException;
import io.praxee.testing.ContractCheck;
import io.praxee.testing.PraxeeTest;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@PraxeeTest
class NotesTest {
  @Test
  void aNoteIsReadAsItWasCreated(Notes notes) {
    Note created = notes.create(new NewNote("Buy milk", List.of("home")));

    assertEquals("Buy milk", created.text());
    assertEquals(Optional.of(created), notes.show(created.id()));
  }

  @Test
  void aLongTextIsRefused(Notes notes) {
    NewNote note = new NewNote("x".repeat(201), List.of());

    var refused = assertThrows(ProblemException.InvalidInput.class, () -> notes.create(note));

    assertEquals("/text", refused.problem().errors().get(0).pointer());
  }

  @Test
  void everyActionKeepsItsContract(ContractCheck check) {
    check.run();
  }
}
