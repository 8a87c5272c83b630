@import io.praxee.sample.design.pages.Blog
@param io.praxee.Problem problem
@param io.praxee.views.View view
${view.contentFor("title", problem.title())}
<h1>${problem.title()}</h1>
<p class="lead">${problem.detail()}</p>
@for(var error : problem.errors())
  <p><code>${error.pointer()}</code> ${error.detail()}</p>
@endfor
<p>${view.linkTo("To the latest articles", Blog.class, blog -> blog.index(null, null))}</p>
