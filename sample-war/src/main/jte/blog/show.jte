@import io.praxee.sample.design.pages.*
@import io.praxee.views.Html
@import io.praxee.views.Text
@param Blog.Reading reading
@param io.praxee.views.View view
@param io.praxee.sample.app.pages.Visitor visitor
!{Blog.Article article = reading.article();}
!{String reader = visitor.name();}
${view.contentFor("title", article.title())}
<article class="full">
  <h1>${article.title()}</h1>
  @template.blog._byline(author = article.author(), moment = article.createdAt(), view = view)
  <p class="lead">${article.description()}</p>
  ${Html.text(article.body()).paragraphs()}
  ${view.partial("tags").of(article.tags())}
  @if(article.author().equals(reader))
    <div class="tools">
      ${view.linkTo("Edit", Editor.class, editor -> editor.edit(article.slug()))}
      <details>
        <summary>Delete…</summary>
        ${view.buttonTo("Delete it, with its comments", Editor.class, editor -> editor.delete(article.slug()))}
      </details>
    </div>
  @endif
</article>
<section class="discussion">
  <h2>${Text.pluralize(reading.comments().size(), "comment")}</h2>
  @if(reader == null)
    <p class="quiet">${view.linkTo("Log in", Account.class, Account::logInForm)} to comment.</p>
  @else
    ${view.form(Discussion.class, discussion -> discussion.create(article.slug(), null)).fields(f -> @`
      <div class="field">${f.label("body", "Your comment")} ${f.textArea("body").attr("rows", 3)}</div>
      ${f.submit("Post comment")}
    `)}
  @endif
  ${view.renderEach(reading.comments()).with("slug", article.slug()).with("reader", reader)}
</section>
