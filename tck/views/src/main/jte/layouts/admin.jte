@param io.praxee.views.View view
${view.contentFor("menu", "from the layout")}
${view.layout("application", @`<section class="admin">${view.yield()}</section>`)}
