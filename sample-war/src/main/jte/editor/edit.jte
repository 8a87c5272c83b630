@import io.praxee.sample.design.pages.Editor
@param Editor.Text text
@param String slug
@param io.praxee.views.View view
${view.contentFor("title", "Edit " + text.title())}
<h1>Edit article</h1>
${view.form(Editor.class, editor -> editor.update(slug, text)).fields(f -> @`
  ${view.partial("fields").of(f)}
  ${f.submit("Save")}
`)}
