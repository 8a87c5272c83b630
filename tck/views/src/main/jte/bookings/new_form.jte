@param io.praxee.views.View view
${view.form(io.praxee.tck.views.site.Bookings.class, bookings -> bookings.create(null)).fields(f -> view.partial("fields").of(f))}
