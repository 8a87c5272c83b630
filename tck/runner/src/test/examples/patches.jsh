interface Stored { Post find(long id); Post save(long id, NewPost changed); }

static Stored posts;
static Patch<NewPost> changes;
