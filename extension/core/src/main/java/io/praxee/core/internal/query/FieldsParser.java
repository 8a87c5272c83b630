package io.praxee.core.internal.query;

import io.praxee.core.internal.support.Suggestions;
import io.praxee.query.Fields;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.List;
import java.util.Map;

/**
 * Reads a selection. A name that is repeated adds to what it had.
 *
 * <pre>
 * list = item ("," item)*
 * item = "@" name | name ("." item | ("{" list "}" | "(" list ")")*)
 * </pre>
 */
final class FieldsParser {
  private final Tokens tokens;
  private final Fieldsets fieldsets;
  private final int maxDepth;

  private FieldsParser(String text, Fieldsets fieldsets, int maxDepth) {
    this.tokens = new Tokens(text);
    this.fieldsets = fieldsets;
    this.maxDepth = maxDepth;
  }

  static Fields parse(String text, Shape.Struct root, Fieldsets fieldsets, int maxDepth) {
    FieldsParser parser = new FieldsParser(text, fieldsets, maxDepth);
    Fields fields = parser.list(root, 1);
    parser.tokens.expectEnd("a comma or the end");
    return fields;
  }

  private Fields list(Shape.Struct struct, int depth) {
    Fields fields = item(struct, depth);
    while (tokens.take(",")) {
      fields = Selections.union(fields, item(struct, depth));
    }
    return fields;
  }

  private Fields item(Shape.Struct struct, int depth) {
    int start = tokens.at();
    if (depth > maxDepth) {
      throw new QueryError("too_deep", start, "a selection has at most " + maxDepth + " levels.");
    }
    if (tokens.take("@")) {
      String name = tokens.name("the name of a fieldset");
      if (!fieldsets.has(struct, name)) {
        throw new QueryError(
            "unknown",
            start,
            "there is no fieldset "
                + QueryError.quoted("@" + name)
                + " here. "
                + QueryError.allowed(fieldsets.spellings(struct)));
      }
      return fieldsets.get(struct, name);
    }
    String name = tokens.name("the name of an attribute");
    Attribute attribute = Attributes.named(struct, name);
    if (attribute == null) {
      List<String> names = Attributes.namesOf(struct);
      throw new QueryError(
          "unknown",
          start,
          "there is no attribute "
              + QueryError.quoted(name)
              + " here."
              + Suggestions.didYouMean(name, names)
              + " "
              + QueryError.allowed(names));
    }
    return new Fields(Map.of(name, inside(attribute, depth + 1)));
  }

  private Fields inside(Attribute attribute, int depth) {
    Shape.Struct object = Attributes.objectIn(attribute);
    if (!opens() && !tokens.sees(".")) {
      return object == null ? Selections.NONE : fieldsets.get(object, Fieldsets.DEFAULT);
    }
    if (object == null) {
      throw new QueryError(
          "not_allowed",
          tokens.at(),
          attribute.name() + " has no attributes to select from. Name it alone.");
    }
    if (tokens.take(".")) {
      return item(object, depth);
    }
    Fields fields = Selections.NONE;
    while (opens()) {
      String closer = tokens.sees("{") ? "}" : ")";
      tokens.take(closer.equals("}") ? "{" : "(");
      fields = Selections.union(fields, list(object, depth));
      if (!tokens.take(closer)) {
        throw tokens.unexpected("a comma or \"" + closer + "\"");
      }
    }
    return fields;
  }

  private boolean opens() {
    return tokens.sees("{") || tokens.sees("(");
  }
}
