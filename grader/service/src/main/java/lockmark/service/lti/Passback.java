package lockmark.service.lti;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.store.LmsRegistry;
import lockmark.service.store.LmsTables;
import lockmark.service.store.Policy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps each connected LMS's gradebook equal to ours.
 *
 * <p>There is no list of grades to send, which a crash could lose or a new kind of change forget. A
 * thread compares the grades that count with those that were sent, whenever a course has changed or
 * a try is due. Sending one twice does no harm.
 */
public final class Passback implements AutoCloseable {
  private static final Duration LOOK_EVERY = Duration.ofSeconds(10);

  /** A deadline passes, and a link is added in the LMS, without any change to the course. */
  private static final Duration SURVEY_EVERY = Duration.ofMinutes(5);

  private static final Logger LOG = LoggerFactory.getLogger(Passback.class);

  /**
   * What the latest comparison found.
   *
   * @param changes the course's count when it began
   * @param due when to compare again even if that is the same
   */
  public record Survey(long madeAt, long changes, long due, List<Delivery> assignments) {}

  private final Courses courses;
  private final LmsRegistry registry;
  private final LmsClient client;
  private final Map<String, Survey> surveys = new ConcurrentHashMap<>();
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();

  Passback(Courses courses, LmsRegistry registry, LmsClient client) {
    this.courses = courses;
    this.registry = registry;
    this.client = client;
    Future<?> unused =
        thread.scheduleWithFixedDelay(this::look, 0, LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Empty until the first comparison has ended. */
  public Optional<Survey> latest(Course course) {
    return Optional.ofNullable(surveys.get(course.id()));
  }

  /** Looks at once, without keeping the caller waiting. */
  public void wake() {
    thread.execute(this::look);
  }

  /** The same, and without waiting for the pauses after failures to end. */
  public void retryNow(Course course) {
    course.change(
        () -> {
          course.lms().forgetFailures();
          return course;
        });
    wake();
  }

  private void look() {
    try {
      registry.connectedCourses().forEach(id -> look(courses.withId(id)));
    } catch (RuntimeException e) {
      LOG.warn("the courses with an LMS could not be listed; trying again: {}", e.toString());
    }
  }

  private void look(Course course) {
    try {
      Survey last = surveys.get(course.id());
      long changes = course.settings().changes();
      if (last != null && last.changes() == changes && course.clock().millis() < last.due()) {
        return;
      }
      LmsTables.Tie tie = course.lms().tie().orElseThrow();
      var dispatch = new Dispatch(course, tie, registry.withId(tie.lms()).orElseThrow(), client);
      List<Delivery> deliveries =
          course.policies().planned().stream()
              .filter(Policy::published)
              .map(dispatch::deliver)
              .toList();
      long now = course.clock().millis();
      surveys.put(
          course.id(),
          new Survey(
              now,
              changes,
              Math.min(dispatch.nextDue(), now + SURVEY_EVERY.toMillis()),
              deliveries));
    } catch (RuntimeException e) {
      LOG.warn("the grades of {} could not be sent; trying again: {}", course.id(), e.toString());
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
    try {
      boolean unused = thread.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
