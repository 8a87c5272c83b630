@param io.praxee.views.View view
@param String banner = "none"
<!DOCTYPE html>
<html lang="${view.locale().toLanguageTag()}">
<title>@if(view.hasContentFor("title"))${view.yield("title")}@else Untitled@endif</title>
<body class="application" data-banner="${banner}"><nav>${view.yield("menu")}</nav><main>${view.yield()}</main></body>
</html>
