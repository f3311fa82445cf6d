package lockmark.service.course;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.service.store.Attempt;
import lockmark.service.store.Member;
import lockmark.service.store.Policy;
import lockmark.service.store.Submissions;
import lockmark.service.store.Submissions.Arrival;
import org.jspecify.annotations.Nullable;

/** Decides whether an upload is taken, and stores it. Safe for use by several threads. */
public final class Uploads {
  /** The same file again within this time is a double click. */
  private static final Duration DOUBLE_CLICK = Duration.ofSeconds(10);

  /**
   * The limits on what is handed in. A quota of zero is none.
   *
   * @param megabytes for one upload
   * @param perMinute for one student
   */
  public record Limits(
      int megabytes, int perMinute, int studentQuotaMegabytes, int courseQuotaMegabytes) {}

  private final Limits limits;

  /** The courses whose latest upload was refused for their quota. */
  private final Set<String> atQuota = ConcurrentHashMap.newKeySet();

  private final Map<String, GroupCommit<Attempt>> groups = new ConcurrentHashMap<>();

  public Uploads(Limits limits) {
    this.limits = limits;
  }

  /**
   * Stores the upload durably. If it repeats an earlier one, gives that one instead.
   *
   * @param named the student whom staff have named; null for one's own work
   */
  public Attempt take(Course course, Policy policy, Arrival arrival, @Nullable String named) {
    return groups
        .computeIfAbsent(course.id(), id -> new GroupCommit<>(course))
        .change(
            () -> {
              Member student =
                  named == null
                      ? course.members().current(arrival.uploader().id())
                      : new Enrolment(course, arrival.uploader()).findOrAdd(named);
              Optional<Attempt> retried =
                  Optional.ofNullable(arrival.idempotencyKey())
                      .flatMap(
                          key -> course.submissions().withKey(arrival.assignment(), student, key));
              if (retried.isPresent()) {
                return retried.get();
              }
              Enrolment.requireEnrolled(student);
              if (named == null) {
                Submissions.Usage usage =
                    course
                        .submissions()
                        .usage(student, arrival.received() - Duration.ofMinutes(1).toMillis());
                requireWithinRate(usage);
                Optional<Attempt> clicked = firstClick(course, student, arrival);
                if (clicked.isPresent()) {
                  course.submissions().countRepeat(clicked.get());
                  return clicked.get();
                }
                requireOpen(course, policy, student, arrival);
                requireWithinQuota(usage, arrival);
              } else if (!policy.published()) {
                course.policies().mention(policy.id());
              }
              requireRoom(course, arrival.file().bytes().length);
              return course.submissions().add(student, arrival);
            });
  }

  public boolean isAnyAtQuota() {
    return !atQuota.isEmpty();
  }

  private static void requireOpen(Course course, Policy policy, Member student, Arrival arrival) {
    if (policy.maxAttempts() != null
        || (policy.closes() != null && arrival.received() > policy.closes())) {
      Optional<String> obstacle =
          OwnGrade.of(course, policy, student).obstacle(course.times(), arrival.received());
      if (obstacle.isPresent()) {
        throw Refusal.forbidden(obstacle.get());
      }
    }
  }

  private void requireWithinRate(Submissions.Usage usage) {
    if (usage.recentUploads() >= limits.perMinute()) {
      throw new Refusal(
          429, "at most " + limits.perMinute() + " uploads a minute are taken from one student");
    }
  }

  /** A program that sends its own key says for itself what is a repeat. */
  private static Optional<Attempt> firstClick(Course course, Member student, Arrival arrival) {
    if (arrival.idempotencyKey() != null) {
      return Optional.empty();
    }
    List<Attempt> earlier = course.submissions().of(arrival.assignment(), student);
    return earlier.stream()
        .skip(Math.max(0, earlier.size() - 1))
        .filter(last -> arrival.received() - last.received() <= DOUBLE_CLICK.toMillis())
        .filter(last -> last.quick() == arrival.quick())
        .filter(
            last -> Arrays.equals(course.submissions().file(last).bytes(), arrival.file().bytes()))
        .findFirst();
  }

  private void requireWithinQuota(Submissions.Usage usage, Arrival arrival) {
    int quota = limits.studentQuotaMegabytes();
    if (exceeds(usage.storedBytes() + arrival.file().bytes().length, quota)) {
      throw new Refusal(
          413,
          "this upload would take you past your storage quota of "
              + quota
              + " MB, so it was not stored; send only the .java files, or tell the instructor");
    }
  }

  private void requireRoom(Course course, int bytes) {
    int quota = limits.courseQuotaMegabytes();
    if (quota > 0 && exceeds(course.settings().storedBytes() + bytes, quota)) {
      atQuota.add(course.id());
      throw new Refusal(
          507,
          "the course's storage quota of "
              + quota
              + " MB is full, so nothing was stored; tell the instructor");
    }
    atQuota.remove(course.id());
    course.database().disk().requireRoomFor(bytes);
  }

  private static boolean exceeds(long bytes, int megabytes) {
    return megabytes > 0 && bytes > (long) megabytes << 20;
  }
}
