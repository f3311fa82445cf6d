package lockmark.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run of a command.
 *
 * @param peakMegabytes the most resident memory that it and its children had together; 0 without
 *     {@code /proc}
 */
record Measured(double seconds, long peakMegabytes, int status, String output) {
  private static final long SAMPLE_MILLIS = 100;
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");

  static Measured run(List<String> command) throws IOException, InterruptedException {
    return run(command, Duration.ofDays(1));
  }

  /** The command is killed at the limit. */
  static Measured run(List<String> command, Duration limit)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("lockmark-benchmark", ".log");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(log.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      long peak = 0;
      while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() - start > limit.toNanos()) {
          process.destroyForcibly();
        }
        peak =
            Math.max(
                peak,
                Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .mapToLong(Measured::kilobytes)
                    .sum());
      }
      return new Measured(
          (System.nanoTime() - start) / 1e9,
          peak / 1024,
          process.exitValue(),
          Files.readString(log));
    } finally {
      Files.delete(log);
    }
  }

  private static long kilobytes(ProcessHandle process) {
    try {
      Matcher resident =
          RESIDENT.matcher(
              Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
      return resident.find() ? Long.parseLong(resident.group(1)) : 0;
    } catch (IOException e) {
      return 0; // it has ended, or this is not Linux
    }
  }
}
