/** One prisoner's strategy. The handout says what you may use and what is graded. */
public class Prisoner {
  public Prisoner(int id, int prisoners) {
    // The prisoners may take different roles, by their ids.
  }

  public boolean visit(Switch light) {
    throw new UnsupportedOperationException("not written yet");
  }
}
