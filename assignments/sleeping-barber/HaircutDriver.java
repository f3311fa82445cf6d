/** Plays the barber and his customers, and checks who is served and who is turned away. */
class HaircutDriver {
  private static final int LAST_CUSTOMER = 5;

  private final Solution shop;
  private final ShopLedger ledger;
  // Plain on purpose: only the shop orders a customer's accesses and the barber's.
  private final boolean[] longHair = new boolean[LAST_CUSTOMER + 1];
  // The barber's alone.
  private int inChair;

  HaircutDriver(int chairs) throws Exception {
    shop = new Solution(chairs);
    ledger = new ShopLedger(chairs);
  }

  void getHaircut(int customer) throws Exception {
    visit(customer, false);
  }

  /** Called once every other thread is waiting or has finished, when the free chairs are known. */
  void visitQuietShop(int customer) throws Exception {
    ledger.checkAtRest();
    visit(customer, true);
  }

  void lastVisit() throws Exception {
    visitQuietShop(LAST_CUSTOMER);
  }

  /** Called once every other thread is waiting or has finished. */
  void countChairs() {
    ledger.checkAtRest();
  }

  void nextCustomer() throws Exception {
    ledger.barberLooks();
    inChair = ledger.called(shop.nextCustomer());
    longHair[inChair] = false;
  }

  void finishCut() throws Exception {
    longHair[inChair] = false;
    ledger.finishes(inChair);
    inChair = 0;
    shop.finishCut();
  }

  void workAllDay() throws Exception {
    boolean last = false;
    while (!last) {
      nextCustomer();
      last = inChair == LAST_CUSTOMER;
      Thread.yield();
      finishCut();
    }
  }

  private void visit(int number, boolean quiet) throws Exception {
    int customer = placeOf(number);
    longHair[customer] = true;
    ledger.arrives(customer, number, quiet);
    boolean served = shop.getHaircut(number);
    ledger.leaves(customer, served);
    longHair[customer] = !served;
  }

  /** A customer's place in the books. The numbers of one scenario must differ modulo 5. */
  private static int placeOf(int number) {
    return 1 + Math.floorMod(number - 1, LAST_CUSTOMER);
  }

  /** Sets of customers are kept as bits. Everyone in a call is waiting, in the chair or done. */
  private static final class ShopLedger {
    private final int chairs;
    private final int[] numbers = new int[LAST_CUSTOMER + 1];
    private int waiting;
    private int inChair;
    private int done;
    // Those who may have found the room full at some moment of their call.
    private int mayBeRefused;
    private boolean looking;

    ShopLedger(int chairs) {
      this.chairs = chairs;
    }

    synchronized void arrives(int customer, int number, boolean quiet) {
      numbers[customer] = number;
      waiting |= 1 << customer;
      // In a busy shop, a customer who has been called may not have given up the chair yet.
      if (Integer.bitCount(quiet ? waiting : waiting | inChair | done) > chairs) {
        mayBeRefused |= waiting;
      }
    }

    synchronized void barberLooks() {
      looking = true;
    }

    /** Gives the place of the customer who has that number. */
    synchronized int called(int number) {
      int customer = placeOf(number);
      if (numbers[customer] != number || !has(waiting, customer)) {
        throw new AssertionError(
            "wrong-result: nextCustomer returned " + number + ", but no such customer is waiting");
      }
      looking = false;
      waiting &= ~(1 << customer);
      mayBeRefused &= waiting;
      inChair = 1 << customer;
      return customer;
    }

    synchronized void finishes(int customer) {
      inChair = 0;
      done |= 1 << customer;
    }

    synchronized void leaves(int customer, boolean served) {
      if (served && !has(done, customer)) {
        throw wrong(customer, "true before the barber had finished that customer's haircut");
      } else if (!served && !has(waiting, customer)) {
        throw wrong(customer, "false, although the barber had called that customer");
      } else if (!served && !has(mayBeRefused, customer)) {
        throw wrong(customer, "false, although a chair in the waiting room was free");
      }
      waiting &= ~(1 << customer);
      done &= ~(1 << customer);
      mayBeRefused &= waiting;
      numbers[customer] = 0;
    }

    synchronized void checkAtRest() {
      if (done != 0) {
        throw new AssertionError("deadlock: customer " + first(done) + " still waits, although the haircut is over");
      } else if (looking && waiting != 0) {
        throw new AssertionError("deadlock: the barber sleeps while customer " + first(waiting) + " waits");
      } else if (Integer.bitCount(waiting) > chairs) {
        throw new AssertionError(
            "wrong-result: " + Integer.bitCount(waiting) + " customers are waiting in a room for " + chairs);
      }
    }

    private static boolean has(int set, int customer) {
      return (set >> customer & 1) != 0;
    }

    private int first(int set) {
      return numbers[Integer.numberOfTrailingZeros(set)];
    }

    private AssertionError wrong(int customer, String what) {
      return new AssertionError("wrong-result: getHaircut(" + numbers[customer] + ") returned " + what);
    }
  }
}
