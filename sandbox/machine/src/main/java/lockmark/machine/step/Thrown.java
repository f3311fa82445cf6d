package lockmark.machine.step;

import org.jspecify.annotations.Nullable;

/** An exception of the interpreted program, on its way to the interpreter's loop. */
public final class Thrown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The exception; or 0 if the JVM itself throws it, and it is yet to be constructed. */
  public final long ref;

  public final String type;

  public Thrown(long ref) {
    super(null, null, false, false);
    this.ref = ref;
    type = "";
  }

  public Thrown(Class<? extends Throwable> type, @Nullable String message) {
    super(message, null, false, false);
    ref = 0;
    this.type = type.getName().replace('.', '/');
  }
}
