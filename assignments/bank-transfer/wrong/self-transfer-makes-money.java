// expect: wrong-result
// Both new balances are worked out first, so the credit overwrites the debit.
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
    synchronized (accounts[Math.min(from, to)]) {
      synchronized (accounts[Math.max(from, to)]) {
        if (accounts[from].balance < amount) {
          return false;
        }
        int credited = accounts[to].balance + amount;
        accounts[from].balance -= amount;
        accounts[to].balance = credited;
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
