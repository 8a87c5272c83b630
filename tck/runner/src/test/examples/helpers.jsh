record Article(Instant date) {}

static View view;
static boolean current;
static String name;
static String title;
static List<Article> posts;
