// expect: wrong-algorithm
// All readers read one cell, which allows a single reader.

public class AtomicRegister<T> {
  private final RegularCell<T> cell;

  public AtomicRegister(int readers, T initial) {
    cell = new RegularCell<>(initial);
  }

  public void write(T value) {
    cell.write(value);
  }

  public T read(int reader) {
    return cell.read();
  }
}
