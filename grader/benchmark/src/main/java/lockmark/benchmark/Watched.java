package lockmark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.assignment.Catalog;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;

/** A running {@code lockmark check --watch}, with a file to save into. */
final class Watched implements AutoCloseable {
  private final Path file;
  private final Process process;
  private final BufferedReader messages;

  /** Returns once the first solution has been graded. */
  Watched(String assignment, Path folder, Path solution) throws IOException, Rejection {
    file = Files.createDirectories(folder).resolve("Saved.java");
    write(solution);
    process =
        new ProcessBuilder(
                Catalog.installed().launcher().toString(),
                "check",
                assignment,
                file.toString(),
                "--quick",
                "--watch")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    messages = process.errorReader(UTF_8);
    awaitReport();
  }

  /** The seconds from saving this solution to the end of its report. */
  double save(Path solution) throws IOException, Rejection {
    write(solution);
    long start = System.nanoTime();
    awaitReport();
    return (System.nanoTime() - start) / 1e9;
  }

  private void write(Path solution) throws IOException, Rejection {
    Files.writeString(file, Intake.read(solution).get(0).text());
  }

  private void awaitReport() throws IOException {
    String line;
    do {
      line = messages.readLine();
      if (line == null) {
        throw new IOException("'lockmark check --watch' has ended");
      }
    } while (!line.startsWith("watching "));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
