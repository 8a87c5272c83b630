package io.praxee.core.internal.binding.syntax;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Turns XML into a tree with the JDK's parser. Elements and XML attributes are both keys. */
public final class XmlParser {
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final int LONGEST_DECLARATION = 200;

  private final XMLStreamReader reader;
  private final Budget budget;

  private XmlParser(XMLStreamReader reader, Budget budget) {
    this.reader = reader;
    this.budget = budget;
  }

  /** Returns the content of the root element, whose name does not matter. */
  public static Node parse(byte[] body, @Nullable Charset declared, Budget budget) {
    Charset charset = Charsets.ofMarkup(body, declared != null ? declared : declaredInside(body));
    String xml =
        Charsets.withoutMark(Charsets.decode(body, 0, body.length, charset)).stripLeading();
    refuseDoctype(xml);
    // A factory is not thread-safe, and the default one is the same on every server.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Newer JDKs have lower limits of their own, which would refuse what Praxee's allow.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      return new XmlParser(factory.createXMLStreamReader(new StringReader(xml)), budget).document();
    } catch (XMLStreamException malformed) {
      Location at = malformed.getLocation();
      throw Cause.XML_SYNTAX.refusal(
          at == null ? 1 : Math.max(1, at.getLineNumber()),
          at == null ? 1 : Math.max(1, at.getColumnNumber()));
    }
  }

  private static @Nullable Charset declaredInside(byte[] body) {
    String start =
        new String(
            body, 0, Math.min(body.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1);
    Matcher declaration = DECLARATION.matcher(start.stripLeading());
    if (!declaration.lookingAt()) {
      return null;
    }
    // A declaration that reads as ASCII is not in UTF-16, whatever it says.
    Charset charset = Charsets.named(declaration.group(1));
    return charset.name().startsWith("UTF-") ? StandardCharsets.UTF_8 : charset;
  }

  /** The JDK's parser scans a DTD even when told not to support it, so it never gets to see one. */
  private static void refuseDoctype(String xml) {
    int at = xml.indexOf('<');
    while (at >= 0 && (xml.startsWith("<?", at) || xml.startsWith("<!--", at))) {
      int end = xml.startsWith("<?", at) ? xml.indexOf("?>", at + 2) : xml.indexOf("-->", at + 4);
      at = end < 0 ? -1 : xml.indexOf('<', end);
    }
    if (at >= 0 && xml.startsWith("<!DOCTYPE", at)) {
      throw Cause.XML_DOCTYPE.refusal();
    }
  }

  private Node document() throws XMLStreamException {
    Node root = Node.Null.VALUE;
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.DTD) {
        throw Cause.XML_DOCTYPE.refusal();
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        root = element();
      }
    }
    return root;
  }

  private Node element() throws XMLStreamException {
    budget.enter();
    String name = reader.getLocalName();
    Node.Fields object = new Node.Fields();
    boolean nil = attributes(object);
    StringBuilder text = new StringBuilder();
    boolean hasChildren = false;
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        hasChildren = true;
        child(object);
      } else if (event != XMLStreamConstants.COMMENT && reader.hasText()) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    budget.leave();
    String content = text.toString();
    if (!nil && object.fields().isEmpty()) {
      return new Node.Text(content);
    }
    if (nil ? hasChildren || !content.isBlank() : hasChildren && !content.isBlank()) {
      throw Cause.XML_MIXED.refusal(Message.clip(name));
    }
    if (!content.isBlank()) {
      add(object, "value", new Node.Text(content));
    }
    return nil ? Node.Null.VALUE : object;
  }

  /** Adds the element's attributes, and tells whether one of them makes it null. */
  private boolean attributes(Node.Fields object) {
    boolean nil = false;
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      String namespace = Objects.requireNonNullElse(reader.getAttributeNamespace(i), "");
      String name = reader.getAttributeLocalName(i);
      String value = reader.getAttributeValue(i);
      if (namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        nil |= name.equals("nil") && (value.equals("true") || value.equals("1"));
      } else if (!namespace.equals(XMLConstants.XML_NS_URI)
          && !namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
          && !(name.equals("key") && reader.getLocalName().equals(XmlSink.ENTRY))) {
        add(object, name, new Node.Text(value));
      }
    }
    return nil;
  }

  private void child(Node.Fields parent) throws XMLStreamException {
    String name = reader.getLocalName();
    String key =
        name.equals(XmlSink.ENTRY)
            ? Objects.requireNonNullElse(reader.getAttributeValue(null, "key"), name)
            : name;
    try {
      add(parent, key, element());
    } catch (Refusal refusal) {
      throw refusal.under(key);
    }
  }

  private void add(Node.Fields object, String key, Node value) {
    budget.countValue();
    Node earlier = object.fields().putIfAbsent(key, value);
    if (earlier instanceof Node.Items list) {
      list.items().add(value);
    } else if (earlier != null) {
      object.fields().put(key, new Node.Items(new ArrayList<>(List.of(earlier, value))));
    }
    budget.checkKeys(object.fields().size());
  }
}
