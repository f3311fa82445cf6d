package lockmark.gradebook;

import org.jspecify.annotations.Nullable;

/**
 * A member of the class.
 *
 * @param key unique in the class, even ignoring case, and safe as the name of a folder
 * @param id the platform's; for Moodle, the worksheet's "Participant 12"
 */
public record Student(String key, String name, @Nullable String id) {
  /** Sets Moodle's numbers, which hold for one assignment only, apart from other ids. */
  public static final String PARTICIPANT = "Participant ";
}
