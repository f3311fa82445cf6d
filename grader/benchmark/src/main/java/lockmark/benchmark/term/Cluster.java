package lockmark.benchmark.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import lockmark.assignment.Catalog;
import org.jspecify.annotations.Nullable;

/** A server and its runners on loopback, each started as a user would start it. */
public final class Cluster implements AutoCloseable {
  private final List<Process> processes = new ArrayList<>();
  final URI address;
  final String instructorToken;

  public Cluster(Path data, String database, RushOptions options) throws IOException {
    // The JDK would keep only five connections open.
    System.setProperty("http.maxConnections", Integer.toString(DeadlineRush.CLIENTS));
    try {
      String listening =
          start(
              "serve",
              "--no-runner",
              "--port",
              "0",
              "--data",
              data.toString(),
              "--database",
              database);
      address = URI.create(listening.replaceFirst(".*(http\\S+).*", "$1"));
      instructorToken = Files.readString(data.resolve("instructor-token")).strip();
      request("/healthz", instructorToken, null);
      for (int i = 0; i < options.runners; i++) {
        start(
            "runner",
            "--cores",
            "1",
            "--nice",
            Integer.toString(options.niceness),
            "--database",
            database);
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Gives the line with which the process says that it is ready. */
  private String start(String... arguments) throws IOException {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(Catalog.installed().launcher().toString()), Stream.of(arguments))
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    processes.add(process);
    String line =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine();
    if (line == null) {
      throw new IOException("lockmark " + arguments[0] + " did not start");
    }
    return line;
  }

  /** The processor time that the server has used, which a busy machine hardly changes. */
  long serverMillis() {
    return processes.get(0).info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  static double load() {
    return ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
  }

  /**
   * Gives the body of an answer that must be a success. The clients share the server's cores, so
   * they use the JDK's lightest means.
   *
   * @param file null for a GET
   */
  byte[] request(String path, String token, byte @Nullable [] file) throws IOException {
    var connection = (HttpURLConnection) address.resolve(path).toURL().openConnection();
    connection.setRequestProperty("Authorization", "Bearer " + token);
    if (file != null) {
      String boundary = UUID.randomUUID().toString();
      connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=" + boundary);
      connection.setRequestProperty("Idempotency-Key", boundary);
      connection.setDoOutput(true);
      try (OutputStream body = connection.getOutputStream()) {
        body.write(
            ("--"
                    + boundary
                    + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"Lock.java\"\r\n\r\n")
                .getBytes(UTF_8));
        body.write(file);
        body.write(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
      }
    }
    try (InputStream in = connection.getInputStream()) {
      return in.readAllBytes();
    }
  }

  @Override
  public void close() {
    processes.forEach(Process::destroy);
    processes.forEach(process -> process.onExit().join());
  }
}
