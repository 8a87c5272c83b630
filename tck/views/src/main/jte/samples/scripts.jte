@param io.praxee.views.View view
@param String text
${view.script("say('" + io.praxee.views.Text.escapeJavaScript(text) + "')")}
<script>say("${view.partial("pair").with("left", text)}")</script>
