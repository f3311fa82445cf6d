package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A PostgreSQL server of the test's own, on loopback. */
public final class Postgres implements AutoCloseable {
  private static final Path INSTALLED = Path.of("/usr/lib/postgresql");

  private final Path folder;
  private final int port = freePort();
  private int databases;

  public Postgres() throws IOException {
    Assumptions.assumeTrue(
        Files.isDirectory(INSTALLED) || System.getenv("CI") != null, "PostgreSQL is not installed");
    folder = Path.of(run("mktemp", "-d", "/tmp/lockmark-postgres.XXXXXX").strip());
    run(
        program("initdb"),
        "--no-sync",
        "-A",
        "trust",
        "-U",
        "grader",
        "-E",
        "UTF8",
        "--no-locale",
        folder.resolve("data").toString());
    control("start");
  }

  public static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public synchronized String newDatabase() throws IOException {
    String name = "course" + databases++;
    run(program("createdb"), "-h", "127.0.0.1", "-p", Integer.toString(port), "-U", "grader", name);
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + name + "?user=grader";
  }

  /** Stopping is as abrupt as a crash. */
  public void control(String action) throws IOException {
    run(
        program("pg_ctl"),
        action,
        "-w",
        "-m",
        "immediate",
        "-D",
        folder.resolve("data").toString(),
        "-l",
        folder.resolve("log").toString(),
        "-o",
        "-p " + port + " -h 127.0.0.1 -k " + folder);
  }

  private static String program(String name) throws IOException {
    try (Stream<Path> versions = Files.list(INSTALLED)) {
      return versions
          .map(version -> version.resolve("bin").resolve(name))
          .filter(Files::exists)
          .max(Comparator.naturalOrder())
          .orElseThrow()
          .toString();
    }
  }

  /** PostgreSQL refuses to run as root. */
  private static String run(String... command) throws IOException {
    Stream<String> user =
        System.getProperty("user.name").equals("root")
            ? Stream.of("/usr/sbin/runuser", "-u", "postgres", "--")
            : Stream.empty();
    Process process =
        new ProcessBuilder(Stream.concat(user, Stream.of(command)).toList())
            .directory(new File("/"))
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(said).isZero();
    return said;
  }

  @Override
  public void close() throws IOException {
    control("stop");
    run("rm", "-rf", folder.toString());
  }
}
