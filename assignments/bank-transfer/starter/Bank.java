/** Transfers between bank accounts. The handout says what you may use and what is graded. */
public class Bank {
  // A transfer needs two accounts at once. What if another wants the same two the other way round?

  public Bank(int accounts, int initialBalance) {
    // Set up your fields here.
  }

  public boolean transfer(int from, int to, int amount) {
    throw new UnsupportedOperationException("not written yet");
  }

  public int balance(int account) {
    throw new UnsupportedOperationException("not written yet");
  }
}
