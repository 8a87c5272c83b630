@import io.praxee.sample.design.pages.Blog
@param java.util.List<String> tags
@param io.praxee.views.View view
<p class="tags">
  @for(String tag : tags)
    ${view.linkTo(tag, Blog.class, blog -> blog.index(null, tag))}
  @endfor
</p>
