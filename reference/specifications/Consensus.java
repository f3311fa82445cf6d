/** What consensus means: the first proposal is everybody's answer. */
public class Consensus {
  private Integer decision;

  public Integer decide(int proposal) {
    if (decision == null) {
      decision = proposal;
    }
    return decision;
  }
}
