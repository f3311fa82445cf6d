package lockmark.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/**
 * The list of those who should hand in, as {@link RosterReader} gives it.
 *
 * @param students in the file's order, each person once
 * @param skipped the rows that are not students
 * @param warnings what was guessed about the file, for the instructor to read
 */
public record Roster(
    String file, List<Row> students, List<Skipped> skipped, List<String> warnings) {
  private static final int MOST_DOUBTS_SHOWN = 10;

  /** A person, and the line of the file or the row of the workbook, counted from 1. */
  public record Row(int line, Person person) {
    /** As in "line 3 [Jane Doe (jdoe)]". */
    String describe() {
      return "line " + line + " [" + person.describe() + "]";
    }
  }

  /** Why a row is not a student. */
  public enum Reason {
    DROPPED("has left the course"),
    STAFF("is staff, or a test account"),
    FOOTER("is not a person");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  /** A row that was left out. */
  public record Skipped(Row row, Reason reason) {
    /** A sentence without its full stop. */
    public String describe() {
      return row.describe() + " " + reason.words;
    }
  }

  /**
   * Finds each student among people who are already known: by id, then by login, then by whole
   * address, in any letter case. A name is used only where none of those can be compared, as in a
   * roster of names alone. The result has no doubts.
   *
   * @param known all different; include dropped students, so that one who returns is found
   * @throws SheetException if any match is ambiguous; the message names the rows
   */
  public <T> Matches<T> match(List<T> known, Function<T, Person> person) {
    Matches<T> matches = KnownPeople.match(students, known, person);
    int doubts = matches.doubts().size();
    if (doubts > 0) {
      throw new SheetException(
          file,
          matches.doubts().stream()
                  .limit(MOST_DOUBTS_SHOWN)
                  .map(Matches.Doubt::message)
                  .collect(joining("; "))
              + (doubts > MOST_DOUBTS_SHOWN
                  ? "; and " + (doubts - MOST_DOUBTS_SHOWN) + " more"
                  : "")
              + ". Correct the roster, or merge the students if they are one person");
    }
    return matches;
  }
}
