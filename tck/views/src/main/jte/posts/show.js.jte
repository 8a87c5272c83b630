@param io.praxee.tck.views.site.Post post
"${post.title()}"
