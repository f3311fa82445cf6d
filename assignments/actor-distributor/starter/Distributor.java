import java.util.List;

/** Hands jobs to idle workers. The handout says what you may use and what is graded. */
public class Distributor extends Actor {
  public Distributor(List<Actor> workers) {
    // Every worker is idle at first.
  }

  @Override
  protected void receive(Object message) {
    // The message is a Batch or a Done.
    throw new UnsupportedOperationException("not written yet");
  }
}
