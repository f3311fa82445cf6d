package lockmark.service.api;

import static lockmark.service.http.Route.Access.ANYONE;
import static lockmark.service.http.Route.Access.STAFF;

import java.util.List;
import java.util.Map;
import lockmark.service.course.Course;
import lockmark.service.course.Uploads;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Backlog;
import lockmark.service.store.Runners;
import org.jspecify.annotations.Nullable;

/** How the service itself is doing. */
public record StatusRoutes(Uploads uploads) {
  /** The error is there if the storage is full. */
  record Health(int runners, String storage, @Nullable String error) {}

  record RunnerRow(String name, int cores, String isolation) {}

  /** The counts are by status. */
  record QueueState(Map<String, Long> submissions, List<RunnerRow> runners) {}

  public List<Route> routes() {
    return List.of(
        Route.get("/healthz", ANYONE, "200 while the database answers and has room.", this::health)
            .gives(Health.class)
            .forServer(),
        Route.get(
                "/api/queue",
                STAFF,
                "Submissions by status, and the runners.",
                x ->
                    x.json(
                        200,
                        new QueueState(
                            counts(x.course),
                            runners(x.course).stream()
                                .map(one -> new RunnerRow(one.name(), one.cores(), one.isolation()))
                                .toList())))
            .gives(QueueState.class),
        Route.get("/metrics", STAFF, "The same for Prometheus.", StatusRoutes::metrics)
            .givesFile("text/plain"));
  }

  public static Map<String, Long> counts(Course course) {
    return new Backlog(course.database()).countsByStatus(course.id());
  }

  public static List<Runners.Seen> runners(Course course) {
    return new Runners(course.database()).alive();
  }

  private void health(Exchange x) {
    boolean diskFull = x.course.database().disk().isFull();
    boolean full = diskFull || uploads.isAnyAtQuota();
    String error =
        (diskFull ? "the disk" : "the storage quota") + " is full, so uploads are refused";
    x.json(
        full ? 503 : 200,
        new Health(runners(x.course).size(), full ? "full" : "ok", full ? error : null));
  }

  private static void metrics(Exchange x) {
    var text = new StringBuilder("# TYPE lockmark_submissions gauge\n");
    counts(x.course)
        .forEach(
            (status, count) ->
                text.append("lockmark_submissions{status=\"" + status + "\"} " + count + "\n"));
    List<Runners.Seen> runners = runners(x.course);
    text.append(gauge("lockmark_runners", runners.size()))
        .append(
            gauge("lockmark_runner_cores", runners.stream().mapToInt(Runners.Seen::cores).sum()))
        .append(gauge("lockmark_stored_bytes", x.course.settings().storedBytes()));
    x.context.contentType("text/plain; version=0.0.4").result(text.toString());
  }

  private static String gauge(String name, long value) {
    return "# TYPE " + name + " gauge\n" + name + " " + value + "\n";
  }
}
