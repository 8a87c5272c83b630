@param io.praxee.tck.views.site.Post post
@param io.praxee.views.View view
@param io.praxee.views.Counter counter = null
@param String mark = "-"
<p id="${view.domId(post)}">${mark}${post.title()}@if(counter != null) ${counter.index()}/${counter.size()}@endif</p>
