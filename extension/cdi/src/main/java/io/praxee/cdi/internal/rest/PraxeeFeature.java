package io.praxee.cdi.internal.rest;

import io.praxee.cdi.internal.PraxeeExtension;
import io.praxee.cdi.internal.resources.Resources;
import io.praxee.cdi.internal.stages.Handoff;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.util.List;
import java.util.Set;

/**
 * Adds the generated resources and their filters to every REST application, which loads it as a
 * service.
 */
public final class PraxeeFeature implements Feature {
  private static final String DONE = PraxeeFeature.class.getName();

  /** Is called by the server. */
  public PraxeeFeature() {}

  @Override
  public boolean configure(FeatureContext context) {
    if (context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT
        || context.getConfiguration().getProperty(DONE) != null) {
      return false;
    }
    RestRuntime runtime = RestRuntime.of(context);
    Resources resources = runtime == null ? null : PraxeeExtension.currentResources();
    if (runtime == null || resources == null) {
      return false;
    }
    List<String> applications = resources.deployment().settings().applications();
    if (!applications.isEmpty() && !applications.contains(runtime.applicationName())) {
      return false;
    }
    context.property(DONE, true);
    Resources.Generated generated = resources.generate(context.getConfiguration().getClasses());
    context.register(
        new RoutingFilter(
            resources.deployment(),
            generated.tokens(),
            runtime,
            new RestServer(runtime, resources.manager())));
    context.register(new AnswerFilter(resources.handoff()));
    context.register(
        new MethodFilters(generated.instances().keySet(), resources.handoff(), runtime));
    runtime.register(generated.instances());
    return true;
  }

  /** The same feature as a provider service. RESTEasy warns about a class that it finds twice. */
  public static final class AsProvider implements Feature {
    /** Is called by the server. */
    public AsProvider() {}

    @Override
    public boolean configure(FeatureContext context) {
      return new PraxeeFeature().configure(context);
    }
  }

  /** Gives the generated methods, and the application's own, the filters that tell them apart. */
  public static final class MethodFilters implements DynamicFeature {
    private final Set<Class<?>> generated;
    private final Handoff handoff;
    private final RestRuntime runtime;

    MethodFilters(Set<Class<?>> generated, Handoff handoff, RestRuntime runtime) {
      this.runtime = runtime;
      this.generated = generated;
      this.handoff = handoff;
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
      Class<?> type = resource.getResourceClass();
      if (generated.contains(type)) {
        context.register(new MatchFilter(true));
        context.register(new HandoffFilter(handoff));
        context.register(new ClosingInterceptor(runtime));
      } else if (!type.getName().startsWith("org.glassfish.jersey.")) {
        // Jersey's own answer to OPTIONS is a resource too.
        context.register(new MatchFilter(false));
      }
    }
  }
}
