/** Values are the leaves of a tree. The writer sets switches from the leaf up, and readers follow them down. */
class SwitchTree {
  private static final class Switch {
    private final SafeBit bit = new SafeBit();

    Switch(boolean initial) {
      bit.write(initial);
    }

    boolean read() {
      return bit.read();
    }

    void write(boolean right) {
      if (bit.read() != right) {
        bit.write(right);
      }
    }
  }

  private final Switch[] switches;
  private final int leaves;

  SwitchTree(int values) {
    leaves = values;
    switches = new Switch[values];
    for (int node = 1; node < values; node++) {
      switches[node] = new Switch(node % 2 == 0);
    }
    write(0);
  }

  void write(int value) {
    for (int node = leaves + value; node > 1; node /= 2) {
      switches[node / 2].write(node % 2 == 1);
    }
  }

  int read() {
    int node = 1;
    while (node < leaves) {
      node = 2 * node + (switches[node].read() ? 1 : 0);
    }
    return node - leaves;
  }
}
