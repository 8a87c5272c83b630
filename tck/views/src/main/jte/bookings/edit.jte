@param io.praxee.tck.views.site.Booking booking
@param io.praxee.views.View view
${view.form(io.praxee.tck.views.site.Bookings.class, bookings -> bookings.update(5, booking)).fields(f -> view.partial("fields").of(f))}
