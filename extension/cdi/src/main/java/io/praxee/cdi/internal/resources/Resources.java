package io.praxee.cdi.internal.resources;

import io.praxee.cdi.internal.stages.Handoff;
import io.praxee.core.internal.boot.Deployment;
import io.praxee.model.ActionModel;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An application's generated resources. They are made once, however many REST applications serve
 * them.
 */
public final class Resources {
  private final Deployment deployment;
  private final Handoff handoff;
  private final Set<Class<?>> discovered;
  private final ClassNames names;
  private final BeanManager manager;
  private @Nullable Generated generated;

  /**
   * The resources.
   *
   * @param instances the one intercepted instance of each class
   * @param tokens what to put into {@code Accept} so that the server picks an action's own name
   *     bindings
   */
  public record Generated(Map<Class<?>, Object> instances, Map<ActionModel, String> tokens) {
    /** Tells whether a route for any verb has a method under that verb itself. */
    public static boolean isUsualVerb(String verb) {
      return verb.equals("HEAD") || ResourcePlan.USUAL_VERBS.contains(verb);
    }
  }

  public Resources(
      Deployment deployment,
      Handoff handoff,
      Set<Class<?>> plainResources,
      ClassNames names,
      BeanManager manager) {
    this.names = names;
    this.deployment = deployment;
    this.handoff = handoff;
    this.discovered = Set.copyOf(plainResources);
    this.manager = manager;
  }

  public Deployment deployment() {
    return deployment;
  }

  public Handoff handoff() {
    return handoff;
  }

  public BeanManager manager() {
    return manager;
  }

  /** Returns the resources that go with the classes which a REST application already has. */
  public synchronized Generated generate(Set<Class<?>> registered) {
    if (generated == null) {
      ResourcePlan plan =
          new ResourcePlan(
              deployment,
              new PlainRoutes(Stream.concat(discovered.stream(), registered.stream()).toList()));
      Map<Class<?>, Object> instances = new LinkedHashMap<>();
      for (ResourcePlan.Resource resource : plan.resources()) {
        try {
          Class<?> type = ResourceWriter.define(resource, names);
          instances.put(type, intercepted(type));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException(
              "Cannot generate the resource for "
                  + resource.path()
                  + " beside "
                  + resource.anchor().getName(),
              e);
        }
      }
      generated = new Generated(instances, Map.copyOf(plan.tokens()));
    }
    return generated;
  }

  private <T> T intercepted(Class<T> type) throws ReflectiveOperationException {
    T instance =
        manager
            .getInjectionTargetFactory(manager.createAnnotatedType(type))
            .createInjectionTarget(null)
            .produce(manager.createCreationalContext(null));
    Runnable body = handoff::callController;
    type.getField(ResourceWriter.BODY).set(instance, body);
    return instance;
  }
}
