package io.praxee.core.internal.binding;

import io.praxee.IgnoreUnknownAttributes;
import io.praxee.In;
import io.praxee.Patch;
import io.praxee.Payload;
import io.praxee.Reads;
import io.praxee.Upload;
import io.praxee.core.internal.binding.read.Outcome;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.read.SlotDecoder;
import io.praxee.core.internal.binding.schema.FileShape;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.TypeUse;
import io.praxee.core.internal.binding.syntax.JsonReader;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.http.MediaType;
import io.praxee.model.PayloadModel;
import io.praxee.schema.Shape;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The body that an action takes. */
final class DeclaredPayload implements PayloadModel {
  private static final String ANY = "*/*";

  final int position;
  final SlotDecoder decoder;
  private final Slot schema;
  private final @Nullable Raw raw;
  private final @Nullable PatchReader patch;
  private final Optional<String> root;
  private final boolean ignoresUnknown;
  private final List<String> mediaTypes;
  private final List<MediaType> accepted;
  private final Set<String> reservedKeys;

  DeclaredPayload(
      int position,
      InputDeclaration declaration,
      BindingSettings settings,
      Syntaxes syntaxes,
      Codecs.Tools tools) {
    String place = declaration.place();
    TypeUse type = ParamsReader.typeOf(declaration.method().getParameters()[position], declaration);
    this.root = type.annotation(Payload.class).map(Payload::root).filter(key -> !key.isEmpty());
    Class<?> representation = declaration.representation();
    Slot slot =
        tools
            .schemas()
            .slot(
                PatchReader.target(type, root.isPresent(), place, tools.flaws()),
                representation == null ? null : TypeUse.of(representation),
                place);
    this.position = position;
    this.decoder = tools.decoders().decoder(slot, place);
    boolean patches = type.raw() == Patch.class;
    this.raw = root.isPresent() || patches ? null : Raw.of(slot.type().raw());
    this.schema =
        raw == Raw.BYTES
            ? new Slot(
                new FileShape(),
                slot.type(),
                slot.wrapper(),
                slot.nullable(),
                slot.constraints(),
                null)
            : slot;
    this.ignoresUnknown = ignoresUnknown(declaration, settings);
    this.patch =
        patches
            ? new PatchReader(
                decoder, tools.encoders().encoder(slot.shape()), tools.facilities(), ignoresUnknown)
            : null;
    // What an endpoint reads by default says nothing about the formats of a patch.
    this.mediaTypes =
        declaration
            .annotations()
            .annotation(Reads.class)
            .filter(reads -> !patches || declaration.method().isAnnotationPresent(Reads.class))
            .map(reads -> List.of(reads.value()))
            .orElseGet(
                () ->
                    patches
                        ? PatchReader.MEDIA_TYPES
                        : usual(slot.shape(), raw, root.isPresent(), syntaxes));
    this.accepted = mediaTypes.stream().flatMap(text -> MediaType.parse(text).stream()).toList();
    this.reservedKeys = new HashSet<>(settings.input().reservedKeys());
    if (slot.shape() instanceof StructShape struct) {
      struct.members().forEach(member -> reservedKeys.remove(member.name()));
      if (struct.members().stream()
          .anyMatch(
              member ->
                  root.equals(Optional.of(member.name()))
                      && !(member.schema().shape() instanceof Shape.Scalar))) {
        tools
            .flaws()
            .add(
                place,
                "The root key \""
                    + root.orElseThrow()
                    + "\" is also an attribute that holds a structure, so a body could mean either. Rename one.");
      }
    }
    for (String text : mediaTypes) {
      if (MediaType.parse(text)
          .filter(
              given ->
                  raw != null || given.subtype().equals("*") || syntaxes.parsing(given) != null)
          .isEmpty()) {
        tools
            .flaws()
            .add(
                place,
                "@Reads names \""
                    + text
                    + "\", which no format parses. Add a Format.Reader, or take the payload as a String, a byte[] or an Upload.");
      }
    }
  }

  static boolean ignoresUnknown(InputDeclaration declaration, BindingSettings settings) {
    return declaration
        .annotations()
        .annotation(IgnoreUnknownAttributes.class)
        .map(IgnoreUnknownAttributes::value)
        .orElse(settings.input().ignoreUnknownAttributes());
  }

  private static List<String> usual(
      Shape shape, @Nullable Raw raw, boolean rooted, Syntaxes syntaxes) {
    if (raw != null) {
      return List.of(raw == Raw.TEXT ? "text/plain" : "application/octet-stream", ANY);
    }
    if (shape instanceof StructShape struct
        && struct.members().stream()
            .anyMatch(
                member ->
                    member.required()
                        && !member.readOnly()
                        && member.schema().shape() instanceof FileShape)) {
      return List.of(Syntaxes.MULTIPART);
    }
    Set<String> types = new LinkedHashSet<>();
    if (Shapes.anyWithin(shape, FileShape.class::isInstance)) {
      types.add(Syntaxes.MULTIPART);
    }
    types.add(Syntaxes.JSON.mediaType());
    if (rooted || !(shape instanceof Shape.Scalar || shape instanceof Shape.Sequence)) {
      types.addAll(List.of(Syntaxes.FORM, Syntaxes.MULTIPART));
    }
    types.add(Syntaxes.XML.mediaType());
    types.addAll(syntaxes.addedMediaTypes());
    return List.copyOf(types);
  }

  @Override
  public Slot schema() {
    return schema;
  }

  @Override
  public boolean required() {
    return patch != null || schema.required();
  }

  @Override
  public boolean isPatch() {
    return patch != null;
  }

  @Override
  public List<String> mediaTypes() {
    return mediaTypes;
  }

  @Override
  public Optional<String> root() {
    return root;
  }

  @Override
  public boolean ignoresUnknownAttributes() {
    return ignoresUnknown;
  }

  boolean isRaw() {
    return raw != null;
  }

  /** Returns the value or an {@link Outcome}. */
  Object read(RequestBody body, Reading reading) {
    if (body.isEmpty() && !isEmptyValue(body)) {
      return Outcome.ABSENT;
    }
    if (!accepts(body.type()) || (raw == null && body.parsing() == null)) {
      throw body.unsupported(mediaTypes);
    }
    if (patch != null) {
      return patch.read(body.tree(mediaTypes), Objects.requireNonNull(body.type()), reading);
    }
    if (raw != null) {
      return decoder.check(
          switch (raw) {
            case TEXT -> body.text();
            case BYTES -> body.bytes();
            case UPLOAD -> body.upload();
          },
          reading);
    }
    if (body.parsing() == Syntaxes.Parsing.JSON && root.isEmpty()) {
      JsonReader json = body.json();
      Object value = decoder.read(json, reading);
      json.finish();
      return value;
    }
    Node tree = withoutReservedKeys(body.tree(mediaTypes), body.dialect());
    Node content = unwrapped(tree);
    return content == tree
        ? decoder.read(reading.source(tree, body.dialect()), reading)
        : readWrapped((Node.Fields) tree, content, body.dialect(), reading);
  }

  /** A form with no fields set, and a file with no bytes, are empty but were sent. */
  private boolean isEmptyValue(RequestBody body) {
    return required()
        && body.type() != null
        && (raw == null
            ? body.parsing() == Syntaxes.Parsing.FORM && accepts(body.type())
            : raw == Raw.UPLOAD);
  }

  private Object readWrapped(Node.Fields wrapper, Node content, Dialect dialect, Reading reading) {
    String key = root.orElseThrow();
    Object value = decoder.readUnder(key, reading.source(content, dialect), reading);
    for (String other : wrapper.fields().keySet()) {
      if (!other.equals(key) && !ignoresUnknown) {
        reading.unknown(In.PAYLOAD, other, List.of());
      }
    }
    return value;
  }

  /** Returns what is under the root key, or the tree itself if it is bare. */
  Node unwrapped(Node tree) {
    Node content =
        root.isPresent() && tree instanceof Node.Fields object
            ? object.fields().get(root.get())
            : null;
    boolean isAttribute =
        !(content instanceof Node.Fields)
            && (schema.shape() instanceof Shape.Dictionary
                || (schema.shape() instanceof StructShape struct
                    && struct.members().stream()
                        .anyMatch(member -> root.equals(Optional.of(member.name())))));
    return content == null || isAttribute ? tree : content;
  }

  private Node withoutReservedKeys(Node tree, Dialect dialect) {
    if (dialect != Dialect.FORM || !(tree instanceof Node.Fields form)) {
      return tree;
    }
    Map<String, Node> fields = new LinkedHashMap<>(form.fields());
    reservedKeys.forEach(fields::remove);
    return new Node.Fields(fields);
  }

  private boolean accepts(@Nullable MediaType sent) {
    if (sent == null) {
      return raw != null && mediaTypes.contains(ANY);
    }
    for (MediaType type : accepted) {
      if (covers(type, sent)) {
        return true;
      }
    }
    return false;
  }

  private boolean covers(MediaType type, MediaType sent) {
    if (type.type().equals("*")) {
      // Whoever posts a form's file to a raw upload would find the multipart framing stored in it.
      return raw != Raw.UPLOAD || !sent.type().equals("multipart");
    }
    boolean sameSyntax = patch == null && type.subtype().equals(sent.syntax());
    return sameSyntax
        || (type.type().equals(sent.type())
            && (type.subtype().equals("*") || type.subtype().equals(sent.subtype())));
  }

  /** The types that take a body unparsed. */
  private enum Raw {
    TEXT,
    BYTES,
    UPLOAD;

    static @Nullable Raw of(Class<?> type) {
      return Map.<Class<?>, Raw>of(String.class, TEXT, byte[].class, BYTES, Upload.class, UPLOAD)
          .get(type);
    }
  }
}
