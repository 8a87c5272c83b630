@import io.praxee.sample.design.pages.Account
@param io.praxee.views.View view
${view.contentFor("title", "Log in")}
${view.form(Account.class, account -> account.logIn(null)).fields(f -> @`
  ${f.field("email", f.email("email"))}
  ${f.field("password", f.password("password").attr("autocomplete", "current-password"))}
  ${f.submit("Log in")}
`)}
<p class="quiet">New here? ${view.linkTo("Sign up", Account.class, Account::signUpForm)}</p>
