package lockmark.entry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose to run. A class goes by its simple or qualified name, or by its file's path.
 *
 * @param main the class of {@code --main}
 * @param tests each {@code --test}, as {@code CLASS} or {@code CLASS#METHOD}
 * @param arguments for the main method
 */
public record Selection(@Nullable String main, List<String> tests, List<String> arguments) {
  /** All the tests, or the one main method if there are none. */
  public static final Selection DEFAULT = new Selection(null, List.of(), List.of());

  public Selection {
    if (main != null && !tests.isEmpty()) {
      throw new IllegalArgumentException("give --main or --test, not both");
    }
    tests = List.copyOf(tests);
    arguments = List.copyOf(arguments);
  }

  public static Selection ofMain(String main, String... arguments) {
    return new Selection(main, List.of(), List.of(arguments));
  }

  public static Selection ofTests(String... tests) {
    return new Selection(null, List.of(tests), List.of());
  }
}
