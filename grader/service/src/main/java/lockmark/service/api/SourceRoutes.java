package lockmark.service.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lockmark.gradebook.Keys;
import lockmark.intake.SourceFile;
import lockmark.intake.Upload;
import lockmark.service.course.Gradebook;
import lockmark.service.course.Marking;
import lockmark.service.course.Refusal;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.store.Attempt;
import lockmark.service.store.Policy;

/** Downloads of code: the starter, one upload, and a whole class's sources. */
public final class SourceRoutes {
  private static final String ZIP = "application/zip";
  private static final String BYTES = "application/octet-stream";
  private static final Starters STARTERS = new Starters();

  private SourceRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/assignments/{id}/starter.zip",
                SIGNED_IN,
                "The handout and the starter project, as 'lockmark init' writes them.",
                SourceRoutes::starter)
            .givesFile(ZIP),
        Route.get(
                "/api/submissions/{id}/file",
                SIGNED_IN,
                "The upload as it arrived.",
                SourceRoutes::upload)
            .givesFile(BYTES),
        Route.get(
                "/api/assignments/{id}/sources.zip",
                STAFF,
                "The Java files of the attempt that counts, in a folder for each student.",
                SourceRoutes::sources)
            .givesFile(ZIP));
  }

  private static void starter(Exchange x) throws IOException {
    Policy policy = x.openedPolicy();
    // A mistake's message could give a hidden test away.
    if (x.course.assignments().summary(policy).problem() != null
        || !Starters.exists(x.course.assignments().load(policy))) {
      throw Refusal.notFound("this assignment has no starter");
    }
    x.attachment(ZIP, policy.id() + ".zip")
        .result(STARTERS.zip(x.course.assignments().load(policy)));
  }

  private static void upload(Exchange x) {
    Upload file = x.course.submissions().file(x.attempt());
    String name = file.path().replaceFirst(".*/", "").replaceAll("[^\\w.-]", "_");
    x.attachment(BYTES, name.isEmpty() ? "upload" : name).result(file.bytes());
  }

  /**
   * Written as it is read, since a class's sources may not fit in memory. A student's files lie
   * side by side, because MOSS takes each folder for a program of its own.
   */
  private static void sources(Exchange x) throws IOException {
    String id = x.policy().id();
    List<Gradebook.Row> rows = Gradebook.of(x.course, id, false).rows();
    var zip = new ZipOutputStream(x.attachment(ZIP, id + "-sources.zip").outputStream());
    var folders = new Keys();
    for (Gradebook.Row row : rows) {
      Attempt counted = row.standing().counted();
      String folder = folders.claim(row.student().key());
      Set<String> taken = new HashSet<>();
      for (SourceFile source :
          counted == null ? List.<SourceFile>of() : Marking.sources(x.course, counted)) {
        String plain =
            source
                .path()
                .replaceFirst(".*/", "")
                .replaceAll("[^\\p{L}\\p{N}_$.-]", "_")
                .replaceFirst("(?i)\\.java(\\.\\w+)?$", "");
        String name = plain;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
          name = plain + "-" + n;
        }
        zip.putNextEntry(new ZipEntry(folder + "/" + name + ".java"));
        zip.write(source.text().getBytes(UTF_8));
      }
    }
    // Only now: an archive that broke off must not look whole.
    zip.close();
  }
}
