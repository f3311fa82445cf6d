/** Brings numbered items to the exchanger, and checks that they change hands in pairs. */
class SwapDriver {
  private static final int ITEMS = 8;
  private static final int SAME_ITEM = 7;

  private final Solution exchanger;
  private final PairLedger ledger = new PairLedger();
  // Plain on purpose: only the exchanger orders packing an item before unpacking it.
  private final boolean[] packed = new boolean[ITEMS];

  SwapDriver() throws Exception {
    exchanger = new Solution();
  }

  void exchange(int item) throws Exception {
    packed[item] = true;
    ledger.begins(item);
    int got = number(item, exchanger.exchange(item));
    ledger.ends(item, got);
    packed[got] = false;
  }

  /** The ledger tells calls apart by their items, so this one goes past it. */
  void exchangeSameItem() throws Exception {
    int got = number(SAME_ITEM, exchanger.exchange(SAME_ITEM));
    if (got != SAME_ITEM) {
      throw wrong(SAME_ITEM, got, "which nobody has brought");
    }
  }

  /** Called once every other thread is waiting or has finished. */
  void checkWhoWaits() {
    ledger.checkAtRest();
  }

  private static int number(int item, Object got) {
    if (!(got instanceof Number)) {
      throw wrong(item, got, "which nobody has brought");
    }
    return ((Number) got).intValue();
  }

  private static AssertionError wrong(int item, Object got, String why) {
    return new AssertionError("wrong-result: exchange(" + item + ") returned " + got + ", " + why);
  }

  /** Items are numbered from 1. The first call of a pair to return shows who the partners are. */
  private static final class PairLedger {
    private final boolean[] brought = new boolean[ITEMS];
    private final int[] partner = new int[ITEMS];
    private int underWay;

    synchronized void begins(int item) {
      brought[item] = true;
      underWay++;
    }

    synchronized void ends(int item, int got) {
      if (got < 0 || got >= ITEMS || !brought[got]) {
        throw wrong(item, got, "which nobody has brought");
      } else if (got == item) {
        throw wrong(item, got, "its own item");
      } else if (partner[item] != 0 && partner[item] != got) {
        throw wrong(item, got, "but its own item went to exchange(" + partner[item] + ")");
      } else if (partner[got] != 0 && partner[got] != item) {
        throw wrong(item, got, "but " + got + " has been swapped with " + partner[got]);
      }
      partner[item] = got;
      partner[got] = item;
      underWay--;
    }

    synchronized void checkAtRest() {
      if (underWay > 1) {
        throw new AssertionError(
            "deadlock: " + underWay + " calls of exchange still wait, although only one can lack a partner");
      }
    }
  }
}
