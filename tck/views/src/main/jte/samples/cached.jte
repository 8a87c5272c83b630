@param io.praxee.tck.views.site.Post post
@param io.praxee.views.View view
@param io.praxee.tck.views.site.Tally tally
<p id="record">${view.cache(post, @`${post.title()}`)}</p>
<p id="other">${view.cache(post, @`other ${post.title()}`)}</p>
<p id="constant">${view.cache(@`${tally.next()}`)}</p>
<div id="form">${view.cache(@`${tally.next()} ${view.formTo("POST", "x").fields(f -> f.submit())}`)}</div>
