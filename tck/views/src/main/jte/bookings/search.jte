@param io.praxee.views.View view
${view.form(io.praxee.tck.views.site.Bookings.class, bookings -> bookings.search("", 3)).fields(f -> f.input("words", "search"))}
