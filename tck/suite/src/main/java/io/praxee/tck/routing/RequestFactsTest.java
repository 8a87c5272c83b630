package io.praxee.tck.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class RequestFactsTest extends RoutingTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @Test
  @Tag("rule:request-facts")
  void theRequestTellsWhereItWent() {
    Answer facts =
        http.raw(
            "GET "
                + http.contextPath()
                + "/facts/1?id=2 HTTP/1.1\r\nHost: api.shop.example:81\r\nX-Many: a\r\nX-Many: b\r\n\r\n");
    facts.expectJson(
        """
        {"url": "http://api.shop.example:81%1$s/facts/1?id=2", "base": "http://api.shop.example:81%1$s", "protocol": "http",
         "host": "api.shop.example", "domain": "shop.example", "port": "81", "client": "127.0.0.1", "format": "json",
         "ids": "1 1 2", "lines": "a|b"}"""
            .formatted(http.contextPath()));
  }

  @Test
  @Tag("rule:proxies-trusted")
  void aTrustedProxySetsTheOrigin() {
    Answer facts =
        http.request("GET", "/facts/1")
            .header("X-Forwarded-For", "192.0.2.1, 198.51.100.7, 10.1.2.3")
            .header("X-Forwarded-Proto", "https")
            .header("X-Forwarded-Host", "example.org")
            .send();
    assertThat(facts.string("/base")).isEqualTo("https://example.org" + http.contextPath());
    assertThat(facts.string("/client")).isEqualTo("198.51.100.7");
  }

  @Test
  @Tag("rule:proxies-trusted")
  void forwardedIsBelievedOnlyAsFarAsTrustedProxiesWroteIt() {
    Answer facts =
        http.request("GET", "/facts/1")
            .header(
                "Forwarded",
                "for=192.0.2.1;host=forged.example, for=\"[2001:db8::1]:99\";proto=https;host=\"example.org:8443\"")
            .send();
    assertThat(facts.string("/base")).isEqualTo("https://example.org:8443" + http.contextPath());
    assertThat(facts.string("/client")).isEqualTo("2001:db8:0:0:0:0:0:1");
  }

  @Test
  @Tag("rule:proxies-trusted")
  void aPrefixWithAFinalSlashDoublesNone() {
    http.request("POST", "/books")
        .header("X-Forwarded-Prefix", "/shop/")
        .json("{\"title\": \"A\"}")
        .send()
        .expect(201)
        .expectHeader(
            "Location", "http://" + http.authority() + "/shop" + http.contextPath() + "/books/1");
  }
}
