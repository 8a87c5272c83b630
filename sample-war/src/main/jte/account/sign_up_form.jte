@import io.praxee.sample.design.pages.Account
@param io.praxee.views.View view
${view.contentFor("title", "Sign up")}
${view.form(Account.class, account -> account.signUp(null)).fields(f -> @`
  ${f.field("username")}
  ${f.field("email")}
  ${f.field("password", f.password("password").attr("autocomplete", "new-password"))}
  ${f.submit("Sign up")}
`)}
<p class="quiet">Been here before? ${view.linkTo("Log in", Account.class, Account::logInForm)}</p>
