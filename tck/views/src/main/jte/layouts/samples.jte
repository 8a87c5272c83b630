@param io.praxee.views.View view
<!DOCTYPE html>
<body class="samples">${view.yield()}</body>
