package lockmark.service.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Extra;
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
   * @param hiddenPoints what the hidden extras are worth
   * @param notChecked what the handout asks for and only a person can judge
   * @param slip a mistake that is passed over, as it was when the archive was stored
   */
  public record Summary(
      String id,
      String title,
      @Nullable Double maxScore,
      double hiddenPoints,
      List<String> notChecked,
      @Nullable String problem,
      @Nullable String slip) {}

  private final Policies policies;
  private final AssignmentCache cache;
  private final Map<String, AssignmentCache.Loaded> byRevision = new ConcurrentHashMap<>();
  private final Map<String, Summary> summaries = new ConcurrentHashMap<>();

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
    return loaded(policy).assignment();
  }

  private static String key(Policy policy) {
    return policy.id() + "/" + policy.revision();
  }

  private AssignmentCache.Loaded loaded(Policy policy) {
    AssignmentCache.Loaded loaded = byRevision.get(key(policy));
    if (loaded == null) {
      loaded =
          policies
              .archive(policy)
              .map(archive -> cache.ofStoredArchive(policy.id(), archive))
              .orElseGet(() -> new AssignmentCache.Loaded(cache.ofCatalog(policy.id()), null));
      byRevision.put(key(policy), loaded);
    }
    return loaded;
  }

  public Summary summary(Policy policy) {
    try {
      AssignmentCache.Loaded loaded = loaded(policy);
      Assignment assignment = loaded.assignment();
      return summaries.computeIfAbsent(
          key(policy),
          unused ->
              new Summary(
                  policy.id(),
                  assignment.title(),
                  Report.round(assignment.maxScore()),
                  assignment.extras(Set.of()).stream()
                      .filter(Extra::hidden)
                      .mapToDouble(Extra::points)
                      .sum(),
                  assignment.notChecked(),
                  null,
                  loaded.slip()));
    } catch (AssignmentException e) {
      return new Summary(policy.id(), policy.id(), null, 0, List.of(), e.getMessage(), null);
    }
  }

  /** The catalog's assignments, in the order of their ids. */
  public List<Assignment> catalog() {
    return cache.catalog().stream().map(cache::ofCatalog).toList();
  }

  public Optional<Assignment> ofCatalog(String id) {
    return Optional.of(id).filter(cache.catalog()::contains).map(cache::ofCatalog);
  }

  /** Reads an archive that is not stored yet. */
  Assignment read(String id, byte[] archive) {
    return cache.ofArchive(id, archive);
  }

  void requireExists(String id) {
    if (!exists(id)) {
      throw Refusal.notFound(
              "the catalog has no assignment " + id + Suggestions.didYouMean(id, cache.catalog()))
          .about("id");
    }
  }
}
