package io.praxee.core.internal.http;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An IP address or a CIDR block. Nothing here asks a name server. */
public final class IpRange {
  private static final String OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
  private static final Pattern V4 =
      Pattern.compile("((?:" + OCTET + "\\.){3}" + OCTET + ")(?::[0-9]+)?");
  private static final Pattern V6 =
      Pattern.compile("\\[?([0-9a-fA-F:.]{2,45})(?:%[\\w.-]+)?(?:](?::[0-9]+)?)?");
  private static final Pattern BITS = Pattern.compile("[0-9]{1,3}");

  private final int length;
  private final int hostBits;
  private final BigInteger network;

  private IpRange(byte[] address, int bits) {
    length = address.length;
    hostBits = length * 8 - bits;
    network = new BigInteger(1, address).shiftRight(hostBits);
  }

  static Optional<IpRange> parse(String text) {
    int slash = text.indexOf('/');
    InetAddress address = address(slash < 0 ? text : text.substring(0, slash));
    if (address == null || (slash >= 0 && !BITS.matcher(text.substring(slash + 1)).matches())) {
      return Optional.empty();
    }
    byte[] bytes = address.getAddress();
    int bits = slash < 0 ? bytes.length * 8 : Integer.parseInt(text.substring(slash + 1));
    return bits > bytes.length * 8 ? Optional.empty() : Optional.of(new IpRange(bytes, bits));
  }

  /** Reads a literal address, which may have brackets and a port. */
  public static @Nullable InetAddress address(String text) {
    Matcher v4 = V4.matcher(text);
    Matcher v6 = V6.matcher(text);
    try {
      if (v4.matches()) {
        return InetAddress.getByName(v4.group(1));
      }
      // In brackets, text is never taken for a name.
      return v6.matches() && v6.group(1).contains(":")
          ? InetAddress.getByName("[" + v6.group(1) + "]")
          : null;
    } catch (UnknownHostException | IllegalArgumentException e) {
      return null;
    }
  }

  boolean contains(InetAddress address) {
    byte[] bytes = address.getAddress();
    return bytes.length == length && new BigInteger(1, bytes).shiftRight(hostBits).equals(network);
  }
}
