package io.praxee.tck.client;

import io.praxee.Api;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** An endpoint for each way to name a version. Each answers with the version that it got. */
public final class Versioned {
  private Versioned() {}

  @Api(basePath = "/{tenant}", baseParams = Tenant.class, versionBy = Api.VersionBy.PATH)
  @Endpoint(version = {"1", "2", "10"})
  public interface ByPath {
    @Route("GET /")
    String inPath();
  }

  @Api(versionBy = Api.VersionBy.HEADER, defaultVersion = "2")
  @Endpoint(version = {"1", "2", "10"})
  public interface ByHeader {
    @Route("GET /")
    String inHeader();
  }

  @Api(versionBy = Api.VersionBy.QUERY)
  @Endpoint(version = {"1", "2", "10"})
  public interface ByQuery {
    @Route("GET /")
    String inQuery();
  }

  @Api(versionBy = Api.VersionBy.MEDIA_TYPE)
  @Endpoint(version = {"1", "2", "10"})
  public interface ByMediaType {
    @Route("GET /")
    List<String> inMediaType();
  }

  public record Tenant(String tenant) {}

  @ApplicationScoped
  public static class Controller implements ByPath, ByHeader, ByQuery, ByMediaType {
    @Inject Exchange exchange;

    @Override
    public String inPath() {
      return exchange.request().params(Tenant.class).tenant() + " " + inHeader();
    }

    @Override
    public String inHeader() {
      return exchange.request().version().orElse("none");
    }

    @Override
    public String inQuery() {
      return inHeader();
    }

    @Override
    public List<String> inMediaType() {
      return List.of(inHeader());
    }
  }
}
