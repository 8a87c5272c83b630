package io.praxee.core.internal.binding;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Patch;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.patch.Change;
import io.praxee.core.internal.binding.patch.JsonPatch;
import io.praxee.core.internal.binding.patch.MergePatch;
import io.praxee.core.internal.binding.patch.Misfit;
import io.praxee.core.internal.binding.patch.Preservation;
import io.praxee.core.internal.binding.read.Circumstances;
import io.praxee.core.internal.binding.read.Facilities;
import io.praxee.core.internal.binding.read.Outcome;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.read.SlotDecoder;
import io.praxee.core.internal.binding.schema.Flaws;
import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.TreeSink;
import io.praxee.core.internal.binding.write.Encoder;
import io.praxee.core.internal.binding.write.View;
import io.praxee.core.internal.http.MediaType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the payload of an action that takes a {@link Patch}. */
record PatchReader(
    SlotDecoder decoder, Encoder encoder, Facilities facilities, boolean ignoresUnknown) {
  static final String JSON_PATCH = "application/json-patch+json";
  static final List<String> MEDIA_TYPES = List.of("application/merge-patch+json", JSON_PATCH);

  /** Returns what a parameter of the type {@code Patch<T>} patches, or else its own type. */
  static TypeUse target(TypeUse type, boolean rooted, String place, Flaws flaws) {
    if (type.raw() != Patch.class) {
      return type;
    }
    if (rooted) {
      flaws.add(
          place,
          "A Patch has no root key, as its format settles its shape. Remove root from @Payload.");
    }
    return type.arguments().isEmpty() ? TypeUse.of(Object.class) : type.arguments().get(0);
  }

  /** Tells the client which formats a patch may have. */
  static ReplyException advertising(List<String> mediaTypes, ReplyException refusal) {
    return refusal.reply().status() == 415
        ? refusal.reply().header("Accept-Patch", String.join(", ", mediaTypes)).toException()
        : refusal;
  }

  /** Returns the patch, or {@link Outcome#FAILED}. Any JSON but a JSON Patch is a merge patch. */
  Object read(Node document, MediaType type, Reading reading) {
    Change change =
        type.essence().equals(JSON_PATCH)
            ? JsonPatch.parse(document, facilities.limits().patchOperations(), reading.report())
            : new MergePatch(document);
    List<String> languages = reading.acceptLanguage();
    return reading.report().isEmpty()
        ? (Patch<Object>) current -> apply(change, current, languages)
        : Outcome.FAILED;
  }

  private Object apply(Change change, Object current, List<String> languages) {
    Node tree = treeOf(current);
    Preservation preservation = new Preservation(decoder.slot().shape(), tree, current);
    Reading reading =
        new Reading(facilities, new OfResult(ignoresUnknown, languages, preservation.values()));
    Object result;
    try {
      Node patched = change.apply(tree, facilities.limits());
      preservation.restore(patched);
      result =
          patched instanceof Node.Null
              ? reading.fail(Cause.NOT_NULL.with())
              : decoder.read(reading.source(patched, Dialect.TYPED), reading);
    } catch (Refusal refusal) {
      throw reading.refused(In.PAYLOAD, refusal);
    } catch (Misfit misfit) {
      reading.report().add(misfit.place(), misfit.reason());
      List<InputError> errors = reading.problem().errors();
      throw Reply.problem(Problem.of(409, errors.get(0).detail()).errors(errors)).toException();
    }
    if (!reading.report().isEmpty()) {
      throw reading.refused();
    }
    return Objects.requireNonNull(decoder.toJava(result));
  }

  private Node treeOf(Object value) {
    TreeSink tree = new TreeSink();
    try {
      encoder.write(value, tree, View.WHOLE, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tree.root();
  }

  private record OfResult(
      boolean ignoresUnknownAttributes,
      List<String> acceptLanguage,
      Map<Node, Object> readOnlyValues)
      implements Circumstances {}
}
