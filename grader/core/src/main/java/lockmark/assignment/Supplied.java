package lockmark.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.shape.Shape;

/**
 * The files of an assignment that every submission is compiled with, in place of its own copies.
 */
public final class Supplied {
  private static final String HELPERS = "lockmark.driver.";
  private static final SourceFile LEDGER =
      new SourceFile(
          "lockmark/driver/Ledger.java",
          """
          package lockmark.driver;

          /** Marks a class that only keeps records. In the explorer, each call of it is atomic and orders nothing. */
          public @interface Ledger {}
          """);

  private static final SourceFile ALLOCATIONS =
      new SourceFile(
          "lockmark/driver/Allocations.java",
          """
          package lockmark.driver;

          public final class Allocations {
            private Allocations() {}

            /** In the explorer, how many array cells the submission has made so far. On a real JVM, 0. */
            public static long cells() {
              return 0;
            }
          }
          """);

  /** For a student's own runs. In grading, the harness numbers the threads. */
  public static final SourceFile THREAD_ID =
      new SourceFile(
          "ThreadID.java",
          """
          import java.util.concurrent.atomic.AtomicInteger;

          /** Numbers threads from 0, in the order in which they first ask. You need not hand this file in. */
          public final class ThreadID {
            private static final AtomicInteger NEXT = new AtomicInteger();
            private static final ThreadLocal<Integer> ID = ThreadLocal.withInitial(NEXT::getAndIncrement);

            private ThreadID() {}

            public static int get() {
              return ID.get();
            }
          }
          """);

  private Supplied() {}

  public static List<SourceFile> of(Assignment assignment) {
    List<SourceFile> own = read(assignment);
    Shape.Driver driver = assignment.shape().driver();
    boolean usesHelpers =
        (driver != null && driver.text().contains(HELPERS))
            || own.stream().anyMatch(file -> file.text().contains(HELPERS));
    return Stream.concat(
            own.stream(), usesHelpers ? Stream.of(LEDGER, ALLOCATIONS) : Stream.empty())
        .map(SourceFile::asSupplied)
        .toList();
  }

  /** What a student's project needs beside the supplied folder, in order to compile it. */
  public static List<SourceFile> helpers(Assignment assignment) {
    return read(assignment).stream().anyMatch(file -> file.text().contains(HELPERS))
        ? List.of(LEDGER, ALLOCATIONS)
        : List.of();
  }

  private static List<SourceFile> read(Assignment assignment) {
    return assignment.suppliedFolders().stream().flatMap(folder -> read(folder).stream()).toList();
  }

  private static List<SourceFile> read(Path folder) {
    try {
      return Files.exists(folder) ? Intake.read(folder) : List.of();
    } catch (Rejection | IOException e) {
      throw new AssignmentException(folder + " cannot be used: " + e.getMessage());
    }
  }
}
