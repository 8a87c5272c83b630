@param io.praxee.views.View view
${view.partial("endless")}
