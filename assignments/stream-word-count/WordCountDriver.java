import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;

/** Hands the submission lines and a function that splits them, and checks the counts. */
class WordCountDriver {
  private static final int COST = 1_500;
  private static final int TIMED_COST = 30_000;

  private final int processors;
  private Solution solution;
  private ForkJoinPool pool;
  private List<String> prepared;

  WordCountDriver(int processors) {
    this.processors = processors;
  }

  void count(int lines) throws Exception {
    check(text(lines), 0);
  }

  void countCostlyLines(int lines) throws Exception {
    check(text(lines), COST);
  }

  void prepare(int lines) {
    prepared = text(lines);
    pool = new ForkJoinPool(processors);
  }

  /** A parallel stream runs in the pool of the task that uses it. */
  void countPrepared() throws Exception {
    Solution counter = solution();
    Function<String, List<String>> splitter = line -> split(line, TIMED_COST);
    Callable<Object> call = () -> counter.count(prepared, splitter);
    pool.submit(call).get();
  }

  private Solution solution() throws Exception {
    if (solution == null) {
      solution = new Solution();
    }
    return solution;
  }

  private void check(List<String> lines, int cost) throws Exception {
    Map<String, Integer> expected = new HashMap<>();
    for (String line : lines) {
      split(line, 0).forEach(word -> expected.merge(word, 1, Integer::sum));
    }
    List<String> given = new ArrayList<>(lines);
    Function<String, List<String>> splitter = line -> split(line, cost);
    Map<String, ? extends Number> actual = solution().count(given, splitter);
    if (actual == null) {
      throw new AssertionError("wrong-result: count returned null");
    }
    for (String word : expected.keySet()) {
      Number found = actual.get(word);
      if (found == null || found.longValue() != expected.get(word)) {
        throw new AssertionError("wrong-result: the count of '" + word + "' in " + lines.size()
            + (lines.size() == 1 ? " line" : " lines") + " is " + (found == null ? "missing" : found.longValue())
            + ", but should be " + expected.get(word));
      }
    }
    if (actual.size() != expected.size()) {
      throw new AssertionError("wrong-result: the result has a word that is not in the text");
    } else if (!given.equals(lines)) {
      throw new AssertionError("wrong-result: count changed the list that it was given");
    }
  }

  private static List<String> text(int lines) {
    String[] verses = {"row,row", "boat,row", "gently,boat", "", "down,the,stream"};
    List<String> text = new ArrayList<>();
    for (int i = 0; i < lines; i++) {
      text.add(verses[i % verses.length]);
    }
    return text;
  }

  /** Cuts the line at its commas, after that many rounds of arithmetic. */
  private static List<String> split(String line, int cost) {
    int value = 1;
    for (int i = 0; i < cost; i++) {
      value = 31 * value ^ i;
    }
    // The capacity depends on the arithmetic, so that a real JVM cannot leave it out.
    List<String> words = new ArrayList<>(3 + (value & 1));
    for (int from = 0; from < line.length(); ) {
      int comma = line.indexOf(',', from);
      int to = comma < 0 ? line.length() : comma;
      words.add(line.substring(from, to));
      from = to + 1;
    }
    return words;
  }
}
