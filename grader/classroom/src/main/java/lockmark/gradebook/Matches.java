package lockmark.gradebook;

import java.util.List;
import java.util.Map;

/**
 * How a roster and another list of people fit together. Everybody is in exactly one of the parts.
 *
 * @param found in the roster's order
 * @param added the rows that fit nobody
 * @param notListed those whom no row fits
 * @param doubts the matches that were refused
 */
public record Matches<T>(
    Map<Roster.Row, T> found, List<Roster.Row> added, List<T> notListed, List<Doubt<T>> doubts) {

  /** Rows and people who fit each other in more than one way. The message names all of them. */
  public record Doubt<T>(List<Roster.Row> rows, List<T> people, String message) {}
}
