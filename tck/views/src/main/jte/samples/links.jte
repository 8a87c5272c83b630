@import io.praxee.tck.views.site.Posts
@import io.praxee.tck.views.site.Samples
@import io.praxee.views.Tag
@import java.util.List
@import java.util.Map
@param io.praxee.views.View view
@param io.praxee.tck.views.site.Tally tally
@param String text
<div id="links">
${view.linkTo(text, Posts.class, posts -> posts.show(7))}
${view.linkTo(null, view.absolute(view.canonical(Posts.class, 8)))}
${view.linkTo(view.urlFor(Posts.class, Posts::index), @`<b>All</b>`)}
${view.mailTo("ana@example.org", "Write", Map.of("subject", "A & B"))}
</div>
<div id="given">${view.linkTo("Home page", text)}</div>
<div id="button">${view.buttonTo("Delete", Posts.class, posts -> posts.delete(7))}</div>
<div id="current">${view.currentPage("links")} ${view.currentPage("links?text=other")} ${view.currentPage(Posts.class, Posts::index)}</div>
<div id="tag">${Tag.of("b").classes("a", Map.of("on", true), Map.of("off", false), List.of("a", "z")).data("userId", text).attr("hidden", true).attr("title", null).add(text)}</div>
<div id="own">${tally.badge(text)}</div>
<div id="meta">${view.metaTags()}</div>
