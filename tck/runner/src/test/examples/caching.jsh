interface PostEntity { long version(); Instant updatedAt(); }
interface Stored { PostEntity find(long id); PostEntity lock(long id); void save(PostEntity post, NewPost changed); }

static Stored posts;
static Post present(PostEntity post);
