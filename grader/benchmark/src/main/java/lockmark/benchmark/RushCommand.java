package lockmark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lockmark.assignment.Catalog;
import lockmark.assignment.Sample;
import lockmark.intake.Upload;
import lockmark.service.client.Client;
import lockmark.service.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark rush}. */
@Command(
    name = "rush",
    description = "Upload to a service on loopback from many clients, while it grades.")
final class RushCommand implements Callable<Integer> {
  private static final String ASSIGNMENT = "peterson-lock";
  private static final int CLIENTS = 50;

  private final PrintWriter out;

  @Option(names = "--uploads", description = "1000 by default.")
  int uploads = 1000;

  @Option(names = "--runners", description = "How many runners of one core; 2 by default.")
  int runners = 2;

  RushCommand(PrintWriter out) {
    this.out = out;
  }

  private record Acknowledged(String id, long millis) {}

  @Override
  public Integer call() throws Exception {
    List<Process> processes = new ArrayList<>();
    try (var scratch = new Scratch()) {
      try {
        String database = Database.sqliteUrl(scratch.folder.resolve("lockmark.db"));
        String listening =
            start(
                processes,
                "serve",
                "--no-runner",
                "--port",
                "0",
                "--data",
                scratch.folder.toString(),
                "--database",
                database);
        for (int i = 0; i < runners; i++) {
          start(processes, "runner", "--cores", "1", "--database", database);
        }
        rush(
            new Client(
                URI.create(listening.replaceFirst(".*(http\\S+).*", "$1")),
                Files.readString(scratch.folder.resolve("instructor-token")).strip()));
      } finally {
        processes.forEach(Process::destroy);
        processes.forEach(process -> process.onExit().join());
      }
    }
    return 0;
  }

  /** Gives the line with which the process says that it is ready. */
  private static String start(List<Process> processes, String... arguments) throws IOException {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(Catalog.installed().launcher().toString()), Stream.of(arguments))
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    processes.add(process);
    return requireNonNull(
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine(),
        "the process did not start");
  }

  private void rush(Client client) throws Exception {
    List<Sample> samples = Sample.of(Catalog.installed().find(ASSIGNMENT));
    List<Callable<Acknowledged>> sendings = new ArrayList<>();
    for (int i = 0; i < uploads; i++) {
      var file =
          new Upload("Lock.java", Files.readAllBytes(samples.get(i % samples.size()).path()));
      String student = "s" + i;
      sendings.add(
          () -> {
            long sent = System.nanoTime();
            return new Acknowledged(
                client.submit(ASSIGNMENT, student, true, file),
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - sent));
          });
    }
    long start = System.nanoTime();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    List<Future<Acknowledged>> answers = clients.invokeAll(sendings);
    clients.shutdown();
    List<Long> millis = new ArrayList<>();
    for (Future<Acknowledged> answer : answers) {
      client.await(answer.get().id());
      millis.add(answer.get().millis());
    }
    Collections.sort(millis);
    out.printf(
        Locale.ROOT,
        "%d uploads, all graded; acknowledged in a median of %d ms, p99 %d ms; %.1f graded a second by %d runner(s)%n",
        uploads,
        millis.get(uploads / 2),
        millis.get(uploads * 99 / 100),
        uploads / ((System.nanoTime() - start) / 1e9),
        runners);
  }
}
