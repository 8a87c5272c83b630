@import io.praxee.sample.design.pages.*
@import io.praxee.views.Html
@param Blog.Comment comment
@param String slug
@param String reader
@param io.praxee.views.View view
<article class="comment" id="${view.domId(comment)}">
  @template.blog._byline(author = comment.author(), moment = comment.createdAt(), view = view)
  @if(comment.author().equals(reader))
    ${view.buttonTo("Delete", Discussion.class, discussion -> discussion.delete(slug, comment.id()))}
  @endif
  <div>${Html.text(comment.body()).paragraphs()}</div>
</article>
