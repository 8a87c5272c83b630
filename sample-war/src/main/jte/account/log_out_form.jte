@import io.praxee.sample.design.pages.Account
@param io.praxee.views.View view
${view.contentFor("title", "Log out")}
<p>This ends your login in this browser.</p>
${view.form(Account.class, Account::logOut).fields(f -> f.submit("Log out"))}
