@import io.praxee.sample.design.pages.Blog
@import io.praxee.views.Text
@param Blog.Article article
@param io.praxee.views.View view
<article class="teaser">
  @template.blog._byline(author = article.author(), moment = article.createdAt(), view = view)
  <h2>${view.linkTo(article.title(), Blog.class, blog -> blog.show(article.slug()))}</h2>
  <p>${Text.truncate(article.description().isBlank() ? article.body() : article.description(), 200, "…", " ")}</p>
  ${view.partial("tags").of(article.tags())}
</article>
