/** A square table: the writer has the diagonal, and reader i writes row i and reads column i, on every call. */
class TableRegister {
  private static class Version {
    int number;
    int value;
  }

  private final RegularCell<Version>[][] table;
  private final ThreadLocal<Version> returned = new ThreadLocal<>();
  private int writes;

  @SuppressWarnings("unchecked")
  TableRegister(int readers, int initial) {
    table = new RegularCell[readers][readers];
    Version first = new Version();
    first.value = initial;
    for (RegularCell<Version>[] row : table) {
      for (int column = 0; column < readers; column++) {
        row[column] = new RegularCell<>(null);
        row[column].write(first);
      }
    }
  }

  void write(int value) {
    Version version = new Version();
    version.number = ++writes;
    version.value = value;
    for (int i = table.length - 1; i >= 0; i--) {
      table[i][i].write(version);
    }
  }

  int read(int me) {
    Version latest = returned.get();
    for (RegularCell<Version>[] row : table) {
      Version seen = row[me].read();
      latest = latest == null || seen.number >= latest.number ? seen : latest;
    }
    returned.set(latest);
    for (int other = 0; other < table.length; other++) {
      if (other != me) {
        table[me][other].write(latest);
      }
    }
    return latest.value;
  }
}
