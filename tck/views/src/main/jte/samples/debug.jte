@param io.praxee.tck.views.site.Post post
@param io.praxee.views.View view
${view.benchmark("Dumping", view.debug(post))}
