@import io.praxee.sample.design.pages.Blog
@import io.praxee.views.Atom
@import io.praxee.views.Html
@param java.util.List<Blog.Article> articles
@param io.praxee.views.View view
${view.atomFeed("The Praxee blog", articles, article ->
    Atom.entry(article.title(), view.canonical(Blog.class, article.slug()), article.updatedAt())
        .author(article.author())
        .published(article.createdAt())
        .categories(article.tags())
        .summary(article.description())
        .content(Html.text(article.body()).paragraphs()))}
