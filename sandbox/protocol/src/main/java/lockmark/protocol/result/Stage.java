package lockmark.protocol.result;

/** The stages of grading, in order. */
public enum Stage {
  INTAKE,
  COMPILE,
  STATIC,
  FUNCTIONAL,
  EXPLORE,
  STRESS,
  CONTENTION;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
