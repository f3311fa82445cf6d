package lockmark.machine.natives;

/** What a {@code VarHandle} leads to. Its model keeps one of these numbers. */
public final class HandleKind {
  public static final int FIELD = 0;
  public static final int STATIC_FIELD = 1;
  public static final int ELEMENT = 2;

  /** Several elements of a byte array, seen as one number. */
  public static final int BIG_ENDIAN_VIEW = 3;

  public static final int LITTLE_ENDIAN_VIEW = 4;

  private HandleKind() {}
}
