package lockmark.protocol.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a run that matters: the switches without which it is fine. If it needs none, it is
 * the two accesses of a race, or the loop that never ends.
 *
 * @param text all of it in words
 * @param field a plain field that two threads use with no lock
 * @param tests lines with a test that decides a wrong result
 */
public record Window(String text, List<Gap> gaps, @Nullable PlainField field, List<Lines> tests) {
  /** Neighbouring lines of the submission. */
  public record Lines(String file, int first, int last) {
    public static Lines of(String file, int line) {
      return new Lines(file, line, line);
    }

    /** The first line, with its file's name unless it is in that file. */
    public String placeSeenFrom(@Nullable String otherFile) {
      return first
          + (file.equals(otherFile) ? "" : " of " + file.substring(file.lastIndexOf('/') + 1));
    }

    public boolean hold(String otherFile, int line) {
      return file.equals(otherFile) && first <= line && line <= last;
    }
  }

  /**
   * One place in the trace.
   *
   * @param afterStep how many rows of the trace come before it
   * @param text a few words to show there
   * @param lines those that the window's sentence names for this gap
   */
  public record Gap(int thread, int afterStep, String text, List<Lines> lines) {}

  /**
   * A field.
   *
   * @param line that of its declaration. Class files do not have it, so the sandbox leaves it out.
   */
  public record PlainField(String file, String owner, String name, @Nullable Integer line) {}

  public Window(String text, List<Gap> gaps) {
    this(text, gaps, null, List.of());
  }

  /** All that the sentence names. */
  public List<Lines> lines() {
    Stream<Lines> declared =
        field == null || field.line() == null
            ? Stream.empty()
            : Stream.of(Lines.of(field.file(), field.line()));
    return Stream.of(declared, gaps.stream().flatMap(gap -> gap.lines().stream()), tests.stream())
        .flatMap(lines -> lines)
        .distinct()
        .toList();
  }
}
