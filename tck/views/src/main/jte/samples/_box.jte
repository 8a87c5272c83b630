@param io.praxee.views.View view
@param io.praxee.views.Counter counter = null
<div class="box" data-last="${counter != null && counter.isLast() ? "yes" : "no"}">${view.yield()}</div>
