@param String author
@param java.time.Instant moment
@param io.praxee.views.View view
<p class="quiet byline"><b>${author}</b> · <time datetime="${moment.toString()}">${view.timeAgoInWords(moment)} ago</time></p>
