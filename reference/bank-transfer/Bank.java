/**
 * Accounts with a monitor each.
 *
 * <p>Callers: any threads. Progress: monitors are taken in order of account number, so no circle of
 * waiters can form. Ordering: an account's monitor guards its balance.
 */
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
    // Monitors are reentrant, so a transfer to the same account needs no special case.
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
    synchronized (accounts[account]) {
      return accounts[account].balance;
    }
  }
}
