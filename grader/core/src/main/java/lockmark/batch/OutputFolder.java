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
import java.util.Optional;
import lockmark.gradebook.Overrides;
import lockmark.gradebook.Student;
import lockmark.pages.ReportPage;
import lockmark.pipeline.Graded;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import lockmark.report.Verdict;

/**
 * Where a batch writes. Every file appears whole or not at all, and a student's record is written
 * last, so a run that is killed at any moment leaves only work to be done again.
 */
public final class OutputFolder implements AutoCloseable {
  private static final int FORMAT_VERSION = 1;
  private static final String RECORDS = ".lockmark";

  /** What a student got, hidden extras included, and the digest of what it was got for. */
  record Kept(int formatVersion, String digest, Report report) {}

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
  Optional<Report> current(Student student, String digest) {
    try {
      Kept record =
          ReportJson.read(Files.readAllBytes(root.resolve(recordOf(student))), Kept.class);
      boolean whole =
          Files.exists(root.resolve(jsonOf(student)))
              && Files.exists(root.resolve(pageOf(student)));
      boolean usable =
          record.formatVersion() == FORMAT_VERSION
              && digest.equals(record.digest())
              && record.report().verdict() != Verdict.ERROR;
      return whole && usable ? Optional.of(record.report()) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // missing or damaged: grading again mends it
    }
  }

  /** The student's folder can be passed on as it is: it holds nothing hidden. */
  void store(Student student, String digest, Graded graded) throws IOException {
    Files.deleteIfExists(root.resolve(recordOf(student)));
    var visible = new Graded(graded.report().withoutHidden(), graded.sources());
    write(jsonOf(student), ReportJson.write(visible.report()));
    write(pageOf(student), ReportPage.render(student.name(), visible));
    write(recordOf(student), ReportJson.write(new Kept(FORMAT_VERSION, digest, graded.report())));
  }

  private static String recordOf(Student student) {
    return RECORDS + "/" + student.key() + ".json";
  }

  private static String jsonOf(Student student) {
    return student.key() + "/report.json";
  }

  static String pageOf(Student student) {
    return student.key() + "/report.html";
  }

  /** The instructor's file of overrides, which is made once and never written again. */
  public Path overrides() throws IOException {
    Path file = root.resolve("overrides.csv");
    if (!Files.exists(file)) {
      write("overrides.csv", Overrides.TEMPLATE);
    }
    return file;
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
