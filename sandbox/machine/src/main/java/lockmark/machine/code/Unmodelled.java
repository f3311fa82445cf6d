package lockmark.machine.code;

/** The program needs something that the machine cannot run. No verdict may be drawn from that. */
public final class Unmodelled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unmodelled(String what) {
    super(what);
  }
}
