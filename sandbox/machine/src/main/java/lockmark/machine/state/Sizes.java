package lockmark.machine.state;

import lockmark.machine.code.Klass;

/** What things take in a real JVM. */
public final class Sizes {
  /** The heap that graded code gets, in bytes. */
  public static final long HEAP = 256L << 20;

  private Sizes() {}

  /** The bytes of one element of an array of that type. */
  public static int ofElement(Klass array) {
    return of(array.name.charAt(1));
  }

  /** The bytes of a value whose descriptor begins with that letter. */
  public static int of(char type) {
    return switch (type) {
      case 'Z', 'B' -> 1;
      case 'C', 'S' -> 2;
      case 'J', 'D' -> 8;
      default -> 4;
    };
  }
}
