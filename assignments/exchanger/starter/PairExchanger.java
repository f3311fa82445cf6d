/** An exchanger. The handout says what you may use and what is graded. */
public class PairExchanger<T> {
  // How does a thread know whether it is the first of a pair or the second?

  public T exchange(T item) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
