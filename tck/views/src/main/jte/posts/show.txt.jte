@param io.praxee.tck.views.site.Post post
Title: ${post.title()}
