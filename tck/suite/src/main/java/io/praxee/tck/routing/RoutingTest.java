package io.praxee.tck.routing;

import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;

/** The tests of this package share one application. */
abstract class RoutingTest extends TckTest {
  static War application() {
    return War.ofPackage(RoutingTest.class)
        .property("praxee.cors.origins", "https://app.example.org")
        .property("praxee.cors.headers", "Content-Type,X-Api-Version")
        .property("praxee.cors.credentials", "true")
        .property("praxee.proxies.trusted", "127.0.0.1,10.0.0.0/8")
        .property("praxee.limits.path-length", "500");
  }
}
