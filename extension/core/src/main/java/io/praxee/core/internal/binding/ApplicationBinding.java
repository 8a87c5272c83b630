package io.praxee.core.internal.binding;

import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.core.internal.support.Mistakes;
import java.lang.reflect.AnnotatedType;
import java.util.List;

/** The binders and writers of one application. */
record ApplicationBinding(
    BindingSettings settings, Codecs codecs, Syntaxes syntaxes, Mistakes mistakes)
    implements Binding {
  @Override
  public ActionBinder binder(InputDeclaration declaration) {
    return codecs.build(
        mistakes, tools -> new DeclaredInput(declaration, settings, syntaxes, tools));
  }

  @Override
  public ValueWriter writer(AnnotatedType type, String place) {
    return writer(type, Object.class, place);
  }

  @Override
  public ValueWriter writer(AnnotatedType type, Class<?> owner, String place) {
    return codecs.build(
        mistakes, tools -> tools.writer(TypeUse.of(type, TypeUse.of(owner).variables()), place));
  }

  @Override
  public ValueWriter writer(Class<?> type) {
    return codecs.writer(type);
  }

  @Override
  public List<ReplyFormat> replyFormats() {
    return syntaxes.replyFormats();
  }
}
