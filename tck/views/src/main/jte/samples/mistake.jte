@param io.praxee.views.View view
@param String text
@if(text.equals("endless"))${view.partial("endless")}
@elseif(text.equals("unknown"))${view.partial("pair").with("middle", 1)}
@elseif(text.equals("required"))${view.partial("posts/post")}
@elseif(text.equals("asset"))${view.assets().stylesheet("absent")}
@else${view.form(io.praxee.tck.views.site.Bookings.class, b -> b.update(1, null)).fields(f -> f.text("gustName"))}
@endif
