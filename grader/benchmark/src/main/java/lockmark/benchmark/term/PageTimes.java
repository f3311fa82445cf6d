package lockmark.benchmark.term;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Asks for every page many times, one request after another. */
public record PageTimes(Cluster cluster, MadeUpTerm term, PrintWriter out) {
  private static final int TIMES = 20;

  public void run() throws IOException {
    String assignment = "/assignments/" + term.assignments().get(0);
    String attempt = "/submissions/" + term.attempts().get(0);
    String compare = attempt + "/compare?with=" + term.attempts().get(term.attempts().size() - 1);
    out.printf(
        Locale.ROOT,
        "%-46s %6s %6s %6s %9s   (ms; the load is %.1f)%n",
        "page",
        "first",
        "median",
        "worst",
        "processor",
        Cluster.load());
    for (String path : List.of("/signin", "/", assignment, attempt, compare, "/account")) {
      time("student", path, term.tokens().get(0));
    }
    for (String path :
        List.of(
            "/",
            assignment,
            assignment + "/handout",
            assignment + "/export",
            assignment + "/settings",
            assignment + "/review",
            attempt,
            "/gradebook",
            "/gradebook?page=7",
            "/gradebook?search=number+9",
            "/students",
            "/student?key=" + MadeUpTerm.key(0),
            "/requests",
            "/history",
            "/history?student=" + MadeUpTerm.key(0),
            "/history?assignment=" + term.assignments().get(0),
            "/catalog",
            "/catalog/mcs-lock",
            "/lms",
            "/settings",
            "/server")) {
      time("staff", path, cluster.instructorToken);
    }
  }

  private void time(String reader, String path, String token) throws IOException {
    long used = cluster.serverMillis();
    List<Long> millis = new ArrayList<>();
    for (int i = 0; i <= TIMES; i++) {
      long start = System.nanoTime();
      cluster.request(path, token, null);
      millis.add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }
    List<Long> later = millis.stream().skip(1).sorted().toList();
    out.printf(
        Locale.ROOT,
        "%-46s %6d %6d %6d %9d%n",
        reader + " " + path.replaceAll("[0-9a-f-]{36}", "ID"),
        millis.get(0),
        later.get(TIMES / 2),
        later.get(TIMES - 1),
        (cluster.serverMillis() - used) / (TIMES + 1));
  }
}
