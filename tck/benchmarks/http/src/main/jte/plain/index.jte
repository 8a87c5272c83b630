@param java.util.List<io.praxee.benchmarks.work.Post> posts
@template.plain.layout("Posts", @`@template.rows(posts)`)
