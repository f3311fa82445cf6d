package lockmark.api;

/** Lets a parameterized test say which of its cases it is about to run. */
public final class Cases {
  private static volatile String last = "";

  private Cases() {}

  /** Names the case by its number and arguments, as in {@code [2] 4, "fair"}. */
  public static void describe(String text) {
    last = text;
  }

  /** The latest description; empty before the first. */
  public static String last() {
    return last;
  }
}
