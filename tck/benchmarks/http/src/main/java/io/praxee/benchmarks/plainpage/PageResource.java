package io.praxee.benchmarks.plainpage;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.praxee.benchmarks.work.Blog;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Renders precompiled templates into a string. */
@Path("page")
@ApplicationScoped
public class PageResource {
  private final TemplateEngine engine =
      TemplateEngine.createPrecompiled(null, ContentType.Html, PageResource.class.getClassLoader());

  @GET
  @Produces("text/html;charset=UTF-8")
  public String index() {
    StringOutput page = new StringOutput();
    engine.render("plain/index.jte", Blog.POSTS, page);
    return page.toString();
  }
}
