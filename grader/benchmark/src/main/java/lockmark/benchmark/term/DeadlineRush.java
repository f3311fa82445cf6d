package lockmark.benchmark.term;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import lockmark.assignment.Catalog;
import lockmark.intake.Upload;

/** Students hand in from many clients, each as fast as it is answered, while the runners grade. */
public record DeadlineRush(Cluster cluster, MadeUpTerm term, PrintWriter out) {
  static final int CLIENTS = 50;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** If nothing is graded for this long, what is left counts as lost. */
  private static final Duration LONGEST_STALL = Duration.ofMinutes(5);

  @SuppressWarnings("ArrayRecordComponent") // It is parsed later, so as not to slow the rush.
  private record Acknowledged(byte[] body, long millis) {}

  /** Gives whether every upload that was acknowledged has its grade. */
  public boolean run(int uploads, int rushes)
      throws IOException, InterruptedException, ExecutionException {
    String route = "/api/assignments/" + term.assignments().get(0) + "/submissions";
    List<Upload> files = MadeUpTerm.files(Catalog.installed().find(term.assignments().get(0)));
    Set<String> ids = new HashSet<>();
    long start = System.nanoTime();
    for (int rush = 1; rush <= rushes; rush++) {
      long used = cluster.serverMillis();
      List<Long> millis = new ArrayList<>();
      for (Future<Acknowledged> answer : send(route, files, uploads)) {
        ids.add(JSON.readTree(answer.get().body()).path("id").asText());
        millis.add(answer.get().millis());
      }
      Collections.sort(millis);
      out.printf(
          Locale.ROOT,
          "rush %d: acknowledged in a median of %d ms, p99 %d ms, at worst %d ms; %.1f ms of the server's processor time each; the load is %.1f%n",
          rush,
          millis.get(uploads / 2),
          millis.get(uploads * 99 / 100),
          millis.get(uploads - 1),
          (cluster.serverMillis() - used) / (double) uploads,
          Cluster.load());
    }
    awaitEmptyQueue();
    double seconds = (System.nanoTime() - start) / 1e9;
    long graded =
        JSON.readTree(cluster.request(route, cluster.instructorToken, null))
            .valueStream()
            .filter(row -> ids.contains(row.path("id").asText()) && row.hasNonNull("score"))
            .count();
    out.printf(
        Locale.ROOT,
        "%d uploads, %d lost; %.1f graded a second%n",
        uploads * rushes,
        (long) uploads * rushes - graded,
        graded / seconds);
    return graded == (long) uploads * rushes;
  }

  private List<Future<Acknowledged>> send(String route, List<Upload> files, int uploads)
      throws InterruptedException {
    List<Callable<Acknowledged>> sendings = new ArrayList<>();
    for (int i = 0; i < uploads; i++) {
      byte[] file = files.get(i % files.size()).bytes();
      String token = term.tokens().get(i % term.tokens().size());
      sendings.add(
          () -> {
            long sent = System.nanoTime();
            return new Acknowledged(
                cluster.request(route, token, file),
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - sent));
          });
    }
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      return clients.invokeAll(sendings);
    } finally {
      clients.shutdown();
    }
  }

  private void awaitEmptyQueue() throws IOException, InterruptedException {
    long left = Long.MAX_VALUE;
    long moved = System.nanoTime();
    while (left > 0 && System.nanoTime() - moved < LONGEST_STALL.toNanos()) {
      Thread.sleep(500);
      JsonNode counts =
          JSON.readTree(cluster.request("/api/queue", cluster.instructorToken, null))
              .path("submissions");
      long now = counts.path("queued").asLong() + counts.path("running").asLong();
      moved = now < left ? System.nanoTime() : moved;
      left = now;
    }
  }
}
