@param io.praxee.views.FormFields f
${f.field("title")}
${f.field("description")}
${f.field("body", f.textArea("body").attr("rows", 10))}
${f.field("tags", f.text("tags").attr("placeholder", "With commas between them"))}
