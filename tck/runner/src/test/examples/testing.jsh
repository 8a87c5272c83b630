import static org.junit.jupiter.api.Assertions.assertEquals;

record Note(long id, String text) {}
record NewNote(String text, List<String> tags) {}
interface Notes {
  Note create(NewNote note);
  Optional<Note> show(long id);
}
static class RecordedMail {}
