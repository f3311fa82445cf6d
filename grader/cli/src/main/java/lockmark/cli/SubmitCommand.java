package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.intake.Upload;
import lockmark.report.Report;
import lockmark.service.client.Client;
import lockmark.view.TerminalView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark submit}. */
@Command(
    name = "submit",
    description = "Send a submission to a service, wait, and show its report.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SubmitCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin JsonOption json;

  @Parameters(index = "0", paramLabel = "ASSIGNMENT")
  String assignment;

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "A .java file, a folder or an archive; only its sources are sent.")
  Path submission;

  @Option(
      names = "--server",
      required = true,
      paramLabel = "URL",
      defaultValue = "${env:LOCKMARK_SERVER}",
      description = "Or set LOCKMARK_SERVER.")
  URI server;

  @Option(
      names = "--course",
      paramLabel = "ID",
      defaultValue = "${env:LOCKMARK_COURSE}",
      description = "Needed unless it is the server's first; or set LOCKMARK_COURSE.")
  @Nullable String course;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds your token; or set LOCKMARK_TOKEN.")
  @Nullable Path tokenFile;

  @Option(names = "--student", description = "Whose work it is, if you are the instructor.")
  @Nullable String student;

  @Option(
      names = "--quick",
      description =
          "Show the report without jcstress and the timed runs. If those count, the service runs them afterwards.")
  boolean quick;

  @Override
  public Integer call() throws IOException, InterruptedException {
    json.check();
    String token =
        tokenFile != null
            ? Files.readString(WrongCall.unlessExists(tokenFile))
            : System.getenv("LOCKMARK_TOKEN");
    if (token == null) {
      throw new WrongCall("your token is needed, in --token-file or LOCKMARK_TOKEN");
    }
    try {
      List<SourceFile> sources = Intake.read(WrongCall.unlessExists(submission));
      var client = new Client(server, course, token.strip());
      String id =
          client.submit(assignment, student, quick, new Upload("submission.zip", zipped(sources)));
      Client.Answer answer = client.awaitAnswer(id, false);
      Report report = answer.report();
      PrintWriter out = spec.commandLine().getOut();
      out.print(
          json.replacesText() ? "" : TerminalView.render(report, sources, Terminal.isColoured()));
      json.write(out, report);
      if (!answer.isFinal()) {
        spec.commandLine()
            .getErr()
            .println(
                "This is the quick report. The stress and contention stages count too, and may lower the score: see "
                    + server.toString().replaceFirst("/$", "")
                    + (course == null ? "" : "/courses/" + course)
                    + "/submissions/"
                    + id);
      }
      return report.verdict().exitStatus();
    } catch (Rejection | Client.Refused e) {
      throw new WrongCall("nothing was handed in: " + e.getMessage());
    }
  }

  private static byte[] zipped(List<SourceFile> sources) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (SourceFile source : sources) {
        zip.putNextEntry(new ZipEntry(source.path()));
        zip.write(source.text().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
