record Author(String name) {}

static List<Post> posts;
