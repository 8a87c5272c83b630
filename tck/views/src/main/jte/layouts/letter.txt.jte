@param io.praxee.views.View view
Dear ${"<reader>"},
${view.yield()}
Goodbye
