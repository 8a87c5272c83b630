@param java.util.List<io.praxee.tck.views.site.Post> posts
@param io.praxee.views.View view
${view.contentFor("menu", @`<b>one</b>`)}
${view.contentFor("menu", "<two>")}
${view.renderEach(posts)}
