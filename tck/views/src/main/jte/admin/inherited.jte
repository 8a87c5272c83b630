@param io.praxee.views.View view
<h1>${view.partial("name")} ${view.partial("shared")}</h1>
