@import io.praxee.views.Text
@import java.time.Instant
@param io.praxee.views.View view
<p>${view.number(1234.5).currency("EUR")}</p>
<p>${view.number(1234567).human()}</p>
<p>${view.timeAgoInWords(Instant.now().minusSeconds(7200))}</p>
<p>${view.translate("greeting", "<Ana>")}</p>
<p>${Text.pluralize(2, "person")} ${Text.truncate("<b>Once upon a time", 10)} ${io.praxee.views.Phone.of(1235551234).text()}</p>
