@import io.praxee.sample.design.pages.*
@param io.praxee.views.View view
@param io.praxee.web.Flash flash
@param io.praxee.sample.app.pages.Visitor visitor
!{String name = visitor.name();}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>@if(view.hasContentFor("title"))${view.yield("title")} · @endif The Praxee blog</title>
  ${view.assets().stylesheet("blog")}
  ${view.assets().favicon("icon.svg")}
  ${view.assets().feed("atom", view.urlFor(Blog.class, Blog::feed), "Articles")}
</head>
<body>
  <header>
    ${view.linkTo(view.urlFor(Blog.class, blog -> blog.index(null, null)),
        @`${view.assets().image("icon.svg", "", 28, 28)} The Praxee blog`).classes("brand")}
    <nav>
      @if(name == null)
        ${view.linkTo("Log in", Account.class, Account::logInForm)}
        ${view.linkTo("Sign up", Account.class, Account::signUpForm).classes("button")}
      @else
        <span class="visitor">${name}</span>
        ${view.buttonTo("Log out", Account.class, Account::logOut)}
        ${view.linkTo("Write", Editor.class, Editor::newForm).classes("button")}
      @endif
    </nav>
  </header>
  <main>
    @for(var message : flash.messages().entrySet())
      <p class="flash ${message.getKey()}" role="status">${message.getValue()}</p>
    @endfor
    ${view.yield()}
  </main>
  <footer>
    ${view.linkTo("Atom feed", Blog.class, Blog::feed)}
    ${view.linkTo("API documentation", view.assets().path("/docs"))}
  </footer>
</body>
</html>
