package io.praxee.tck.support;

import java.util.List;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Describes an EAR. Each WAR is served under its name. */
public record Ear(String name, List<WebArchive> wars, Lib lib) {
  /** What goes into the EAR's {@code lib}. The rest goes into each WAR. */
  public enum Lib {
    NOTHING,
    PRAXEE,
    PRAXEE_AND_PLUGINS
  }

  /** A client for one of the WARs, once the EAR is deployed. */
  public static Http http(Deployed ear, WebArchive war) {
    return new Http(ear.root().resolve(contextOf(war) + "/"));
  }

  /** The context root of one of the WARs. */
  public static String contextOf(WebArchive war) {
    return "/" + war.getName().replaceFirst("\\.war$", "");
  }
}
