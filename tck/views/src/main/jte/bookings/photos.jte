@param long id
@param io.praxee.views.View view
@for(int slot : new int[] {1, 2})
${view.form(io.praxee.tck.views.site.Bookings.class, bookings -> bookings.addPhoto(id, slot, null)).fields(f -> @`
  <aside data-failed="${f.hasErrors("caption") ? "yes" : "no"}">${f.errors("caption")}</aside>
  ${f.field("caption")} ${f.field("file")}
`)}
@endfor
