package lockmark.service.store;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an assignment is marked.
 *
 * @param published whether students see it
 * @param revision how many archives have been uploaded for it; 0 for one of the catalog
 * @param penaltyPerDay percent of the score, for each day begun after the deadline
 * @param best whether the best attempt counts, and not the last
 * @param quick whether the grade leaves out the stress and contention stages
 * @param draft whether the instructor is holding it back. One that is neither this nor published is
 *     only mentioned, as when staff hand work in for it
 * @param opens until then, students know only its title and dates
 * @param closes from then on, students cannot hand in
 * @param released whether students see hidden results and comments, and the LMS gets the grades
 */
public record Policy(
    String id,
    boolean published,
    int revision,
    @Nullable Long deadline,
    double penaltyPerDay,
    double penaltyCap,
    boolean best,
    boolean quick,
    boolean draft,
    @Nullable Long opens,
    @Nullable Long closes,
    @Nullable Integer maxAttempts,
    boolean released) {

  /** That of an assignment which has not been published. */
  public static Policy plain(String id) {
    return new Policy(id, false, 0, null, 0, 100, false, false, false, null, null, null, false);
  }

  /** At that revision, and published unless it is a draft. */
  public Policy publishedAt(int revision) {
    return new Policy(
        id,
        !draft,
        revision,
        deadline,
        penaltyPerDay,
        penaltyCap,
        best,
        quick,
        draft,
        opens,
        closes,
        maxAttempts,
        released);
  }

  public Policy withReleased(boolean released) {
    return new Policy(
        id,
        published,
        revision,
        deadline,
        penaltyPerDay,
        penaltyCap,
        best,
        quick,
        draft,
        opens,
        closes,
        maxAttempts,
        released);
  }

  public boolean isPlanned() {
    return published || draft;
  }

  /** Whether students can read it at that time. */
  public boolean hasOpened(long now) {
    return published && (opens == null || now >= opens);
  }

  /** Whether both make the same grades of the same reports. */
  public boolean countsLike(Policy other) {
    return Objects.equals(deadline, other.deadline)
        && Double.compare(penaltyPerDay, other.penaltyPerDay) == 0
        && Double.compare(penaltyCap, other.penaltyCap) == 0
        && best == other.best;
  }

  /** The word for which attempt counts. */
  public String attempt() {
    return best ? "best" : "last";
  }

  /** The word for which stages count. */
  public String stages() {
    return quick ? "quick" : "all";
  }
}
