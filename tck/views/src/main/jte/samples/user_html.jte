@import io.praxee.views.Text
@import java.util.List
@param io.praxee.views.View view
@param String text
<div id="usual">${view.sanitize(text)}</div>
<div id="chosen">${view.sanitize(text, List.of("b"), List.of("style"))}</div>
<div id="unlinked">${view.stripLinks(text)}</div>
<div id="plain">${Text.stripTags(text)}</div>
<div id="simple">${view.simpleFormat(text)}</div>
