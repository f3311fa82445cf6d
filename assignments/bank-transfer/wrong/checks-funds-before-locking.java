// expect: not-linearizable
// Two transfers can both be promised the same money.
public class Bank {
  private static final class Account {
    int balance;
  }

  private final Account[] accounts;

  public Bank(int count, int initialBalance) {
    accounts = new Account[count];
    for (int i = 0; i < count; i++) {
      accounts[i] = new Account();
      accounts[i].balance = initialBalance;
    }
  }

  public boolean transfer(int from, int to, int amount) {
    if (balance(from) < amount) {
      return false;
    }
    synchronized (accounts[Math.min(from, to)]) {
      synchronized (accounts[Math.max(from, to)]) {
        accounts[from].balance -= amount;
        accounts[to].balance += amount;
        return true;
      }
    }
  }

  public int balance(int account) {
    synchronized (accounts[account]) {
      return accounts[account].balance;
    }
  }
}
