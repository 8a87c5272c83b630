@param String title
@param gg.jte.Content content
<!DOCTYPE html>
<title>${title}</title>
<main>${content}</main>
