package lockmark.service.web;

import static lockmark.service.web.Route.Access.ANYONE;
import static lockmark.service.web.Route.Access.INSTRUCTOR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.service.course.Course;
import lockmark.service.course.Uploads;
import lockmark.service.store.Backlog;
import lockmark.service.store.Runners;

/** How the service itself is doing. */
record StatusRoutes(Uploads uploads) {

  List<Route> routes() {
    return List.of(
        Route.get("/healthz", ANYONE, "200 while the database answers and has room.", this::health),
        Route.get(
            "/api/queue",
            INSTRUCTOR,
            "Submissions by status, and the runners.",
            x ->
                x.json(200, Map.of("submissions", counts(x.course), "runners", runners(x.course)))),
        Route.get("/metrics", INSTRUCTOR, "The same for Prometheus.", StatusRoutes::metrics));
  }

  static Map<String, Long> counts(Course course) {
    return new Backlog(course.database()).countsByStatus(course.id());
  }

  static List<Runners.Seen> runners(Course course) {
    return new Runners(course.database()).alive();
  }

  private void health(Exchange x) {
    boolean diskFull = x.course.database().disk().isFull();
    boolean full = diskFull || uploads.isAtQuota(x.course);
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("runners", runners(x.course).size());
    body.put("storage", full ? "full" : "ok");
    if (full) {
      body.put(
          "error",
          (diskFull ? "the disk" : "the storage quota") + " is full, so uploads are refused");
    }
    x.json(full ? 503 : 200, body);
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
