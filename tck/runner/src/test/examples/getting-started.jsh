public record Note(long id, String text, List<String> tags) {}

static Map<Long, Note> notes;
