@import io.praxee.views.Choices
@import java.util.List
@import java.util.Map
@param io.praxee.views.View view
@param io.praxee.tck.views.site.Post post
${view.formTo("POST", "https://example.org/pay").values(Map.of("size", "M", "days", List.of(2))).fields(f -> @`
  ${f.radioButton("size", "S")} ${f.radioButton("size", "M")}
  ${f.selectMany("days", Choices.range(1, 3))}
  ${f.fieldSet("More", f.input("shade", "color"))}
  ${f.imageSubmit("logo.svg", "Pay")}
`)}
${view.formTo("POST", "here").values(post).fields(f -> f.field("title"))}
<div id="loose">${view.fields().field("title")}</div>
