@param io.praxee.tck.views.site.Post post
@param io.praxee.views.View view
${view.contentFor("title", post.title())}
<h1 title="${post.title()}">${post.title()}</h1>
<script>let title = "${post.title()}";</script>
