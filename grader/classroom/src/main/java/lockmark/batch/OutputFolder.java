package lockmark.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.gradebook.Overrides;
import lockmark.gradebook.Student;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Repair;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Where a batch writes. Every file appears whole or not at all, and a student's record is written
 * last, so a run that is killed at any moment leaves only work to be done again.
 */
public final class OutputFolder implements AutoCloseable {
  private static final int FORMAT_VERSION = 1;
  private static final String RECORDS = ".lockmark";

  /** No student's key starts with a plus sign. */
  private static final String STAFF = "+staff";

  private static final String OUT_OF_DATE = "OUT-OF-DATE.txt";
  private static final String ASSIGNMENT = RECORDS + "/assignment";

  /**
   * What a student got, hidden extras included, and the digest of what it was got for.
   *
   * @param attempt see {@link Counted}, as for the note
   * @param name the one on the student's pages
   */
  record Kept(
      int formatVersion,
      String digest,
      Report report,
      int attempt,
      @Nullable String note,
      @Nullable String name) {}

  private final Path root;
  private final FileChannel lock;

  public OutputFolder(Path root) throws IOException {
    this.root = root;
    lock =
        FileChannel.open(
            Files.createDirectories(root.resolve(RECORDS)).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
  }

  /**
   * Whether no other batch is writing here. The claim ends with this object, or with the process.
   */
  public boolean claim() throws IOException {
    try {
      FileLock held = lock.tryLock();
      return held != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** The stored report, if it is for this digest and the student's files are all there. */
  Optional<Kept> current(Student student, String digest) {
    return kept(root.resolve(recordOf(student)))
        .filter(kept -> digest.equals(kept.digest()) && kept.report().verdict() != Verdict.ERROR)
        .filter(
            kept ->
                Stream.of(jsonOf(student), pageOf(student), staffPageOf(student, kept.report()))
                    .allMatch(name -> Files.exists(root.resolve(name))));
  }

  private static Optional<Kept> kept(Path file) {
    try {
      return Optional.ofNullable(ReportJson.read(Files.readAllBytes(file), Kept.class))
          .filter(kept -> kept.formatVersion() == FORMAT_VERSION && kept.report() != null);
    } catch (IOException e) {
      return Optional.empty(); // missing or damaged: grading again mends it
    }
  }

  /** The student's folder can be passed on as it is: it holds nothing hidden. */
  Kept store(Student student, String digest, Counted counted) throws IOException {
    markOutOfDate();
    Graded graded = counted.graded();
    Files.deleteIfExists(root.resolve(recordOf(student)));
    var visible = new Graded(graded.report().withoutHidden(), graded.sources());
    write(jsonOf(student), ReportJson.write(visible.report()));
    write(pageOf(student), ReportPage.render(student.name(), visible));
    if (hasHidden(graded.report())) {
      write(staffPageOf(student), ReportPage.render(student.name(), graded));
    } else {
      Files.deleteIfExists(root.resolve(staffPageOf(student)));
    }
    var kept =
        new Kept(
            FORMAT_VERSION,
            digest,
            graded.report(),
            counted.attempt(),
            counted.note(),
            student.name());
    write(recordOf(student), ReportJson.write(kept));
    return kept;
  }

  /** Should this run be stopped, the class's files would no longer agree with the reports. */
  private synchronized void markOutOfDate() throws IOException {
    if (Files.exists(root.resolve("grades.csv")) && !Files.exists(root.resolve(OUT_OF_DATE))) {
      write(
          OUT_OF_DATE,
          "A regrade has begun and not finished, so grades.csv, index.html and the imports are out"
              + " of date.\nRun the same command again.\n");
    }
  }

  void markUpToDate() throws IOException {
    Files.deleteIfExists(root.resolve(OUT_OF_DATE));
  }

  /** The id of the assignment that was last graded here. Release 1.0.0 has it only in reports. */
  public Optional<String> assignment() throws IOException {
    if (Files.exists(root.resolve(ASSIGNMENT))) {
      return Optional.of(Files.readString(root.resolve(ASSIGNMENT)).strip());
    }
    try (Stream<Path> files = Files.list(root.resolve(RECORDS))) {
      return files
          .filter(file -> file.toString().endsWith(".json"))
          .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .flatMap(OutputFolder::kept)
          .map(kept -> kept.report().assignment());
    }
  }

  public void setAssignment(String id) throws IOException {
    write(ASSIGNMENT, id + "\n");
  }

  private static String recordOf(Student student) {
    return RECORDS + "/" + student.key() + ".json";
  }

  private static String jsonOf(Student student) {
    return student.key() + "/report.json";
  }

  private static String pageOf(Student student) {
    return student.key() + "/report.html";
  }

  private static String staffPageOf(Student student) {
    return STAFF + "/" + student.key() + ".html";
  }

  /** The page that shows all that the grade rests on. */
  static String staffPageOf(Student student, Report report) {
    return hasHidden(report) ? staffPageOf(student) : pageOf(student);
  }

  private static boolean hasHidden(Report report) {
    return report.extras().stream().anyMatch(Report.ExtraReport::hidden)
        || report.eachPart().stream()
            .flatMap(part -> part.repair().stream())
            .anyMatch(Repair::hidden);
  }

  /**
   * The instructor's overrides. Their file is made once and never written again; a spreadsheet may
   * have saved it as a workbook instead.
   */
  public Overrides overrides() throws IOException {
    if (!Files.exists(root.resolve("overrides.csv"))) {
      write("overrides.csv", Overrides.TEMPLATE);
    }
    Overrides text = Overrides.read(root.resolve("overrides.csv"));
    Path workbook = root.resolve("overrides.xlsx");
    return Files.exists(workbook) ? text.or(Overrides.read(workbook)) : text;
  }

  Path file(String name) {
    return root.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Path file = root.resolve(name).toAbsolutePath();
    Files.createDirectories(file.getParent());
    Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
    Files.write(partial, text.getBytes(UTF_8));
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
