import io.praxee.Query;

interface Posts {
  Page<Post> index(Query<Post> query);
  Post create(NewPost post);
}
interface Exports {
  Operation start();
}
record Export(long id) {}

static String token;
static String words;
static Exports exports;
static Posts posts;
