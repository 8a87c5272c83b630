@param io.praxee.views.View view
@param java.util.function.Function<io.praxee.views.FormFields, gg.jte.Content> body
${view.formTo("GET", "/find").fields(body)}
