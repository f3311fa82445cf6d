// expect: not-linearizable
// The field is volatile, but a reader can see half of a transfer.
public class Bank {
  private static final class Account {
    volatile int balance;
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
    synchronized (accounts[Math.min(from, to)]) {
      synchronized (accounts[Math.max(from, to)]) {
        if (accounts[from].balance < amount) {
          return false;
        }
        accounts[from].balance -= amount;
        accounts[to].balance += amount;
        return true;
      }
    }
  }

  public int balance(int account) {
    return accounts[account].balance;
  }
}
