@param io.praxee.views.View view
<!DOCTYPE html>
<title>${view.yield("title")}</title>
<main>${view.yield()}</main>
