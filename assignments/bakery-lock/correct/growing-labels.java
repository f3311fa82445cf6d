import java.util.ArrayList;
import java.util.List;

/** An object for each thread: a flag that stays up until unlock, and a growing label. */
public class Bakery {
  private static final class Customer {
    volatile boolean present;
    volatile long label;
  }

  private final List<Customer> customers = new ArrayList<>();

  public Bakery(int n) {
    for (int i = 0; i < n; i++) {
      customers.add(new Customer());
    }
  }

  public void lock(int id) {
    Customer self = customers.get(id);
    self.present = true;
    long label = customers.stream().mapToLong(c -> c.label).max().orElse(0) + 1;
    self.label = label;
    for (int k = 0; k < customers.size(); k++) {
      Customer rival = customers.get(k);
      // A rival with a lower id also goes first on an equal label.
      long limit = k < id ? label + 1 : label;
      while (k != id && rival.present && rival.label < limit) {}
    }
  }

  public void unlock(int id) {
    customers.get(id).present = false;
  }
}
