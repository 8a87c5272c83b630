@import io.praxee.views.Xml
@param java.util.List<io.praxee.tck.views.site.Post> posts
${Xml.of("rss").attr("version", "2.0").addAll(posts, post -> Xml.of("pubDate").text(post.title() + (char) 1))}
