package lockmark.machine.run;

/** An exception of the interpreted program, on its way to the interpreter's loop. */
final class Thrown extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final long ref;

  Thrown(long ref) {
    super(null, null, false, false);
    this.ref = ref;
  }
}
