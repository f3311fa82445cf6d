/** What the body of a transaction uses to reach the memory. You write the class behind it. */
public interface Transaction {
  /** The cell's value, as this transaction sees it. */
  int read(int cell);

  /** Changes the cell. Other transactions see that only once this one has committed. */
  void write(int cell, int value);

  /** Gives up this run of the body, and starts another once a cell that it has read has changed. Never returns. */
  void retry();
}
