package lockmark.machine.step;

/** A slot of an object. */
public record Location(long ref, int slot) {
  /** The one that the step's visible action was on. */
  public static Location of(Step step) {
    return new Location(step.ref, step.slot);
  }
}
