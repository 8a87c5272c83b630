@param java.util.List<io.praxee.benchmarks.work.Post> posts
@param io.praxee.views.View view
${view.contentFor("title", "Posts")}
@template.rows(posts)
