@param io.praxee.views.View view
<body class="print">${view.yield()}</body>
