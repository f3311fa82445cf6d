import java.util.Arrays;

/** What a bank means: a transfer moves the whole amount or, if funds are short, nothing. */
public class Accounts {
  private final int[] balances;

  public Accounts(int accounts, int initialBalance) {
    balances = new int[accounts];
    Arrays.fill(balances, initialBalance);
  }

  public boolean transfer(int from, int to, int amount) {
    if (balances[from] < amount) {
      return false;
    }
    balances[from] -= amount;
    balances[to] += amount;
    return true;
  }

  public int balance(int account) {
    return balances[account];
  }
}
