package io.praxee.core.internal.support;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Lists methods as they stand in the source. Reflection promises no order, but class files keep it.
 */
public final class SourceOrder {
  private SourceOrder() {}

  /** Returns the methods that a programmer declared; by name if the class file cannot be read. */
  public static List<Method> methods(Class<?> type) {
    List<String> signatures = signatures(type);
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .sorted(
            Comparator.<Method>comparingInt(method -> signatures.indexOf(signature(method)))
                .thenComparing(SourceOrder::signature))
        .toList();
  }

  private static String signature(Method method) {
    return method.getName()
        + MethodType.methodType(method.getReturnType(), method.getParameterTypes())
            .toMethodDescriptorString();
  }

  private static List<String> signatures(Class<?> type) {
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (file == null) {
        return List.of();
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.readAllBytes()));
      in.skipNBytes(8); // magic and version
      String[] texts = constantTexts(in);
      in.skipNBytes(6); // flags, this and super
      in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
      members(in, texts); // fields
      return members(in, texts);
    } catch (IOException e) {
      return List.of();
    }
  }

  private static String[] constantTexts(DataInputStream in) throws IOException {
    String[] texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[i] = in.readUTF();
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++; // A long or a double takes two slots.
        }
        default -> throw new IOException("Unknown kind of constant: " + tag);
      }
    }
    return texts;
  }

  private static List<String> members(DataInputStream in, String[] texts) throws IOException {
    List<String> members = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipNBytes(2);
      members.add(texts[in.readUnsignedShort()] + texts[in.readUnsignedShort()]);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(in.readInt());
      }
    }
    return members;
  }
}
