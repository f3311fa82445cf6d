package lockmark.machine.code;

/**
 * The machine has learnt something that its states so far do not allow for. They must be dropped,
 * and the work begun again; that can happen only a bounded number of times.
 */
public final class Outdated extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Outdated() {
    super(null, null, false, false);
  }
}
