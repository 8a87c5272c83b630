package io.praxee.core.internal.binding.schema;

import io.praxee.Doc;
import io.praxee.Requires;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record or a bean. It is compared by identity, and gets its members after it is made. */
public final class StructShape implements Shape.Struct {
  private final TypeUse type;
  private final Layout layout;
  private List<Member> members = List.of();
  private Set<String> ignoredNames = Set.of();

  StructShape(TypeUse type, Layout layout) {
    this.type = type;
    this.layout = layout;
  }

  void complete(List<Member> all, Set<String> ignored) {
    members = List.copyOf(all);
    ignoredNames = Collections.unmodifiableSet(new LinkedHashSet<>(ignored));
  }

  /** Returns the members, in the order of the layout's properties. */
  public List<Member> members() {
    return members;
  }

  public Layout layout() {
    return layout;
  }

  @Override
  public Class<?> type() {
    return type.raw();
  }

  @Override
  public String name() {
    return type.name();
  }

  @Override
  public String description() {
    return Optional.ofNullable(type().getAnnotation(Doc.class)).map(Doc::value).orElse("");
  }

  @Override
  public List<Attribute> attributes() {
    return Collections.unmodifiableList(members);
  }

  @Override
  public Set<String> ignoredNames() {
    return ignoredNames;
  }

  @Override
  public List<Requires> rules() {
    return List.of(type().getAnnotationsByType(Requires.class));
  }

  @Override
  public Object create(List<? extends @Nullable Object> values) {
    if (!layout.canCreate()) {
      throw new IllegalStateException(
          name()
              + " cannot be made. Give it a constructor with no parameters, or a @JsonbCreator.");
    }
    @Nullable Object[] all = new Object[members.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = members.get(i).schema().toJava(values.get(i));
    }
    return layout.create(all);
  }

  @Override
  public String toString() {
    return name();
  }
}
