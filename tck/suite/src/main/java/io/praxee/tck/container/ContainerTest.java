package io.praxee.tck.container;

import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The deployment that this package's tests share. */
public abstract class ContainerTest extends TckTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return War.ofPackage(ContainerTest.class)
        .persistence()
        .property("praxee.mode", "development")
        .build();
  }
}
