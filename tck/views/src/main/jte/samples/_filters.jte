@param io.praxee.views.View view
@param java.util.function.Function<io.praxee.views.Fields, gg.jte.Content> body
${view.formTo("GET", "/find").fields(body)}
