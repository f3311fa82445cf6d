package lockmark.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** The submission beside the reference, as a pair of bars for each number of threads. */
public record Plot(String title, List<Pair> pairs) {
  public static final int HEIGHT = 120;

  /** The bars for one number of threads. */
  public record Pair(int threads, Bar own, Bar reference) {}

  /** A bar, with its value in words. */
  public record Bar(int height, String label) {}

  static <T> Optional<Plot> of(
      String title,
      List<T> rows,
      ToIntFunction<T> threads,
      ToDoubleFunction<T> own,
      ToDoubleFunction<T> reference) {
    double top =
        rows.stream()
            .mapToDouble(row -> Math.max(own.applyAsDouble(row), reference.applyAsDouble(row)))
            .max()
            .orElse(0);
    List<Pair> pairs =
        rows.stream()
            .map(
                row ->
                    new Pair(
                        threads.applyAsInt(row),
                        bar(own.applyAsDouble(row), top),
                        bar(reference.applyAsDouble(row), top)))
            .toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Plot(title, pairs));
  }

  private static Bar bar(double value, double top) {
    return new Bar(
        top == 0 ? 0 : (int) Math.ceil(HEIGHT * value / top),
        String.format(Locale.ROOT, value < 1 ? "%.2f" : "%.1f", value));
  }
}
