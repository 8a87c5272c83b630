package io.praxee.tck.web;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Cookies that a separate program sealed from the documented format. They must never change. */
public class KeptCookiesTest extends WebTest {
  static final String SIGNED = "user=v1.0.ImFuYSKBe87iKe2evxVw5lP4zyZxQ62DEwegXDFsH_cZGC6_yQ";
  static final String SESSION_OF_ANA =
      "praxee_session=v1.3788121600.GyOfYTjZyVGPj1dsn-PHP-nrUanV7zobL0_AguYGX_OlatM-IoRPg8bLJBwe1nG8prF3fPYkQd659mzpcWLV3gBBeFwOO35Eta9uliy51XsRCgXN5H1D1O6Uf_CNR30IFhW6T_rl9vLIom6KR5Mdf08GC9ZKrw2C4rkQdSpw3hJtC7p-QBOyaCH1IJzAN16QlWN5BmnzSDs";

  @Deployment(testable = false)
  public static WebArchive war() {
    return usual();
  }

  @Test
  @Tag("rule:cookie-format")
  void cookiesOfFormatOneStayReadable() {
    getWith(SIGNED, "/jars/signed/user").expect(200, "ana");
    getWith(SIGNED.replace("v1.", "v2."), "/jars/signed/user").expect(200, "absent");
    getWith(
            "basket=v1.0.8-mEAidUi6_s9tuw7WJiiTD6eKgHXib-H9kLiEhDlcddmBlTaBFqWiRej7NWYg9PLWqqdc6mR9RwwDogtwdVqCel",
            "/jars/encrypted/basket")
        .expectJson("{\"items\": [\"tea\"], \"until\": \"2024-03-20\"}");
    getWith(SESSION_OF_ANA, "/accounts/me").expect(200, "ana");
    http.request("DELETE", "/notes")
        .header("Cookie", SESSION_OF_ANA)
        .header(
            "X-CSRF-Token",
            "mRTzMGIXbTs4IKyrOuIXusc3P0vyRN3BLjnyZFVsNcfXiiyVfBdUQcIm5vlLe4RMEag3bFHK8GwrZjhg3_p3fg")
        .send()
        .expect(200, "DELETE ana");
    getWith(
            "praxee_flash=v1.3786915600.s1VktT3O1jemnSsgbjHaYjG88c6WWKYzfjtrqQzP7fJ1DkDXlaYeYvIvr5UElw",
            "/")
        .expect(200, "{notice=Saved}");
  }
}
