// Later scripts may change praxee.options, which go to Swagger UI, before the page has loaded.
// The document gets a "praxee:shown" event for each version that is shown.
window.praxee = (() => {
  "use strict";
  const element = (id) => document.getElementById(id);
  const site = JSON.parse(element("praxee-site").textContent);

  // Swagger UI's own filter looks at tags alone.
  const search = () => ({
    fn: {
      opsFilter(tags, phrase) {
        const words = phrase.toLowerCase().split(/\s+/);
        const matches = (tag, action) => {
          const about = ["operationId", "summary", "description"].map((name) => action.getIn(["operation", name]));
          const text = [tag, action.get("method"), action.get("path"), ...about].join(" ").toLowerCase();
          return words.every((word) => text.includes(word));
        };
        return tags
          .map((group, tag) => group.update("operations", (all) => all.filter((action) => matches(tag, action))))
          .filter((group) => group.get("operations").size > 0);
      },
    },
    components: { FilterContainer: () => null },
  });

  const stages = () => ({
    wrapComponents: {
      responses: (Responses, system) => (props) => {
        const h = system.React.createElement;
        const list = system.specSelectors.specJson().getIn(["paths", props.path, props.method, "x-praxee-stages"]);
        const callbacks = (stage) => ["before", "around", "after"].flatMap((when) =>
          (stage[when] || []).map((name, index) => h("span", { key: when + index }, `${when}: ${name}`)));
        const row = (stage) =>
          h("li", { key: stage.name, style: { marginLeft: `${stage.depth * 1.5}em` } },
            h("code", null, stage.name), callbacks(stage));
        return h("div", null, h(Responses, props), list && h("div", { className: "praxee-stages" },
          h("div", { className: "opblock-section-header" }, h("h4", null, "Stages and callbacks")),
          h("ol", null, list.toJS().map(row))));
      },
    },
  });

  const praxee = {
    options: {
      dom_id: "#browser",
      deepLinking: true,
      filter: true,
      validatorUrl: null,
      displayRequestDuration: true,
      showCommonExtensions: true,
      plugins: [search, stages],
    },
  };

  function link(id, href) {
    if (element(id) && href) {
      Object.assign(element(id), { href, hidden: false });
    }
  }

  function show(version) {
    // A static copy carries its documents, because a page opened as a file cannot fetch them.
    const source = version.document ? { spec: version.document } : { url: version.json };
    praxee.ui = SwaggerUIBundle({ ...praxee.options, ...source, filter: element("search")?.value || true });
    link("json", version.json);
    link("yaml", version.yaml);
    document.dispatchEvent(new CustomEvent("praxee:shown", { detail: version.name }));
  }

  document.addEventListener("DOMContentLoaded", () => {
    const named = (name) => site.versions.find((version) => version.name === name);
    const first = named(new URLSearchParams(location.search).get("version")) || named(site.preferred);
    const select = element("version");
    site.versions.forEach(({ name }) => select?.add(new Option(name, name, false, name === first.name)));
    select?.addEventListener("change", () => location.assign(`?version=${encodeURIComponent(select.value)}`));
    element("versions")?.toggleAttribute("hidden", first.name === "");
    element("search")?.addEventListener("input", (event) =>
      praxee.ui.layoutActions.updateFilter(event.target.value || true));
    link("routes", site.routes);
    show(first);
  });

  return praxee;
})();
