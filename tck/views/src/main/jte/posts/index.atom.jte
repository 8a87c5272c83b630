@import io.praxee.tck.views.site.Posts
@import io.praxee.views.Atom
@import io.praxee.views.Html
@param java.util.List<io.praxee.tck.views.site.Post> posts
@param io.praxee.views.View view
${view.atomFeed("All & more", posts, post ->
    Atom.entry(post.title(), view.canonical(Posts.class, post.id()), java.time.Instant.ofEpochSecond(post.id()))
        .content(Html.text(post.title())))}
