@import io.praxee.sample.design.pages.Blog
@param Blog.Listing listing
@param io.praxee.views.View view
<h1>${listing.tag() == null ? "Latest articles" : "Tagged “" + listing.tag() + "”"}</h1>
${view.renderEach(listing.articles()).otherwise(@`<p class="quiet">Nothing has been published here yet.</p>`)}
@if(listing.pages() > 1)
  <nav class="pages" aria-label="Pages">
    @if(listing.page() > 1)
      ${view.linkTo("← Newer", Blog.class, blog -> blog.index(listing.page() - 1, listing.tag())).attr("rel", "prev")}
    @endif
    <span>Page ${listing.page()} of ${listing.pages()}</span>
    @if(listing.page() < listing.pages())
      ${view.linkTo("Older →", Blog.class, blog -> blog.index(listing.page() + 1, listing.tag())).attr("rel", "next")}
    @endif
  </nav>
@endif
