package lockmark.service.course;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.report.Report;
import lockmark.service.store.Policies;
import lockmark.service.store.Policy;
import lockmark.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** Finds the assignment that one of a course's policies stands for. */
public final class Assignments {
  /**
   * What pages and gradebooks say of an assignment. They must work even if it can no longer be
   * read, as when a newer release finds a mistake in it.
   *
   * @param maxScore with hidden extras; null if there is a problem
   */
  public record Summary(
      String id, String title, @Nullable Double maxScore, @Nullable String problem) {}

  private final Policies policies;
  private final AssignmentCache cache;
  private final Map<String, Assignment> byRevision = new ConcurrentHashMap<>();

  Assignments(Policies policies, AssignmentCache cache) {
    this.policies = policies;
    this.cache = cache;
  }

  /** Whether the course or the catalog has an assignment of that id. */
  public boolean exists(String id) {
    return cache.catalog().contains(id)
        || policies.all().stream().anyMatch(policy -> policy.id().equals(id));
  }

  /**
   * The assignment as it is at that policy's revision.
   *
   * @throws AssignmentException if it cannot be read
   */
  public Assignment load(Policy policy) {
    String key = policy.id() + "/" + policy.revision();
    Assignment assignment = byRevision.get(key);
    if (assignment == null) {
      assignment =
          policies
              .archive(policy)
              .map(archive -> cache.ofArchive(policy.id(), archive))
              .orElseGet(() -> cache.ofCatalog(policy.id()));
      byRevision.put(key, assignment);
    }
    return assignment;
  }

  public Summary summary(Policy policy) {
    try {
      Assignment assignment = load(policy);
      return new Summary(
          policy.id(), assignment.title(), Report.round(assignment.maxScore()), null);
    } catch (AssignmentException e) {
      return new Summary(policy.id(), policy.id(), null, e.getMessage());
    }
  }

  /** Reads an archive that is not stored yet. */
  Assignment read(String id, byte[] archive) {
    return cache.ofArchive(id, archive);
  }

  void requireExists(String id) {
    if (!exists(id)) {
      throw Refusal.notFound(
          "the catalog has no assignment " + id + Suggestions.didYouMean(id, cache.catalog()));
    }
  }
}
