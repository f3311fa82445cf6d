// expect: deadlock
// Two opposite transfers each hold the account that the other needs.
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
    synchronized (accounts[from]) {
      synchronized (accounts[to]) {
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
