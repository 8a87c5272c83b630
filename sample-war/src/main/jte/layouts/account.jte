@param io.praxee.views.View view
${view.layout("application", @`
  <section class="card">
    <h1>${view.yield("title")}</h1>
    ${view.yield()}
  </section>
`)}
