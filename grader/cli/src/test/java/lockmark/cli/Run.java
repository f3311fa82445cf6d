package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.report.Report;
import lockmark.report.ReportJson;

/** One call of the command line, in this JVM. */
record Run(int status, String out, String err) {
  static final Path HOME = Path.of(System.getProperty("lockmark.home"));

  static Run of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** The same in a JVM of its own, whose temporary files go to that folder. */
  static ProcessBuilder spawn(Path temporary, Object... arguments) {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Djava.io.tmpdir=" + temporary,
            "-Dlockmark.home=" + HOME,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(
            Stream.concat(java, Arrays.stream(arguments).map(Object::toString)).toList())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  /** The report of a quick check. */
  static Report check(Object assignment, Path submission) throws IOException {
    return of("check", assignment, submission, "--quick", "--json", "-").report();
  }

  /** The report of a quick check of this source text. */
  static Report check(Object assignment, Path folder, String source) throws IOException {
    return check(assignment, Files.writeString(folder.resolve("Submission.java"), source));
  }

  Report report() throws IOException {
    return ReportJson.read(out.getBytes(UTF_8));
  }

  static Finding firstError(Report report) {
    return report.findings().stream()
        .filter(Finding::fails)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no error in " + report));
  }
}
