package lockmark.service.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes tokens and the names of sessions. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  public static String next() {
    return HexFormat.of().formatHex(bytes(32));
  }

  static byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
