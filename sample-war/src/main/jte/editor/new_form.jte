@import io.praxee.sample.design.pages.Editor
@param io.praxee.views.View view
${view.contentFor("title", "New article")}
<h1>New article</h1>
${view.form(Editor.class, editor -> editor.create(null)).fields(f -> @`
  ${view.partial("fields").of(f)}
  ${f.submit("Publish")}
`)}
