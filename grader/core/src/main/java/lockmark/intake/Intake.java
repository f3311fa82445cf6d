package lockmark.intake;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a submission: Java files, folders and archives. Nothing is written to disk. */
public final class Intake {
  private static final int MOST_NESTING = 4;
  private static final int MOST_SOURCES = 5000;
  private static final int SOURCE_BYTES = Limits.MEGABYTE;
  private static final int ALL_SOURCE_BYTES = 16 * Limits.MEGABYTE;

  private final Budget budget = new Budget(Limits.SUBMISSION);
  private final Map<String, SourceFile> sources = new TreeMap<>();
  private final Installations installations = new Installations();
  private long sourceBytes;
  private boolean pastLimit;

  /** Why files were passed over. It is told only if nothing is left to grade. */
  private final List<Rejection> unreadable = new ArrayList<>();

  private final Map<Format, String> others = new EnumMap<>(Format.class);

  private Intake() {}

  /** The Java files, sorted by path. Links inside a folder are not followed. */
  public static List<SourceFile> read(Path submission) throws Rejection, IOException {
    if (!Files.exists(submission)) {
      throw new NoSuchFileException(submission.toString());
    }
    String name = String.valueOf(submission.toAbsolutePath().normalize().getFileName());
    Intake intake = new Intake();
    if (Files.isDirectory(submission)) {
      intake.addAll(intake.folder(submission.toRealPath()), "", 0);
      return intake.result(name);
    }
    if (!Files.isRegularFile(submission)) {
      throw Rejection.invalid(name + " is not a .java file, a folder or an archive");
    }
    if (Files.size(submission) > Limits.SUBMISSION.keptBytes()) {
      throw Budget.tooLarge(name, Limits.SUBMISSION.keptBytes());
    }
    return read(List.of(new Upload(name, Files.readAllBytes(submission))));
  }

  /** The Java files of content that is in memory, sorted by path. */
  public static List<SourceFile> read(List<Upload> uploads) throws Rejection {
    Intake intake = new Intake();
    List<Upload> files = new ArrayList<>();
    for (Upload upload : uploads) {
      intake.budget.countEntry();
      String path = FileNames.clean(upload.path());
      intake.installations.note(path);
      if (!FileNames.isClutter(path)) {
        files.add(new Upload(path.isEmpty() ? "upload" : path, upload.bytes()));
      }
    }
    if (files.size() != 1) {
      intake.addAll(files, "", 0);
      return intake.result("the submission");
    }
    Upload only = files.get(0);
    Format format = Format.of(only);
    if (format != null && format.opens()) {
      intake.open(only, "", 0);
    } else if (format == null && FileNames.isSource(only.path())) {
      intake.addSource(only.path(), only.bytes());
    } else {
      throw Rejection.invalid(
          only.path()
              + " is not a .java file, a folder or a zip or tar archive"
              + (format == null ? "" : ": it is " + format.description()));
    }
    return intake.result(only.path());
  }

  private List<Upload> folder(Path root) throws IOException, Rejection {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return FileNames.isClutter(relative(root, folder))
                ? FileVisitResult.SKIP_SUBTREE
                : visitFile(folder, attributes);
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            found.add(file);
            return found.size() > budget.limits.entries()
                ? FileVisitResult.TERMINATE
                : FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(found);
    List<Upload> files = new ArrayList<>();
    for (Path file : found) {
      budget.countEntry();
      String path = relative(root, file);
      if (Files.isRegularFile(file, java.nio.file.LinkOption.NOFOLLOW_LINKS)
          && !FileNames.isClutter(path)
          && wants("", path)) {
        try (InputStream in = Files.newInputStream(file)) {
          files.add(new Upload(path, budget.keep(in, "the submission, with " + path + ",")));
        }
      }
    }
    return files;
  }

  private static String relative(Path root, Path file) {
    return FileNames.clean(root.relativize(file).toString());
  }

  private boolean wants(String prefix, String path) {
    installations.note(prefix + path);
    Format format = Format.byName(path);
    if (format != null && !format.opens()) {
      others.putIfAbsent(format, path);
    }
    return format == null ? FileNames.isSource(path) : format.opens();
  }

  private void addAll(List<Upload> files, String prefix, int depth) throws Rejection {
    List<Upload> archives = new ArrayList<>();
    int before = sources.size();
    for (Upload file : files) {
      Format format = Format.of(file);
      if (format == null) {
        if (FileNames.isSource(file.path())) {
          addSource(prefix + file.path(), file.bytes());
        }
      } else if (format.opens()) {
        archives.add(new Upload(prefix + file.path(), file.bytes()));
      } else {
        others.putIfAbsent(format, prefix + file.path());
      }
    }
    boolean loose = sources.size() > before;
    for (Upload archive : archives) {
      // Beside sources, a jar is a library or was built from them.
      if (!loose || !FileNames.hasEnding(archive.path(), ".jar")) {
        try {
          open(archive, archive.path() + "/", depth);
        } catch (Rejection e) {
          if (pastLimit || budget.isSpent()) {
            throw e;
          }
          unreadable.add(e);
        }
      }
    }
  }

  private void open(Upload archive, String prefix, int depth) throws Rejection {
    require(depth < MOST_NESTING, "archives are nested more than " + MOST_NESTING + " deep");
    addAll(new Archives(budget).entries(archive, path -> wants(prefix, path)), prefix, depth + 1);
  }

  private void addSource(String path, byte[] bytes) throws Rejection {
    sourceBytes += bytes.length;
    require(
        bytes.length <= SOURCE_BYTES,
        path + " takes more than " + SOURCE_BYTES / Limits.MEGABYTE + " MB");
    require(
        sourceBytes <= ALL_SOURCE_BYTES,
        "the .java files take more than " + ALL_SOURCE_BYTES / Limits.MEGABYTE + " MB");
    require(sources.size() < MOST_SOURCES, "there are more than " + MOST_SOURCES + " .java files");
    String text = new Lexer(Decoder.text(bytes)).mended();
    if (text.isBlank()) {
      unreadable.add(Rejection.invalid(path + " is empty"));
    } else {
      sources.put(path, new SourceFile(path, text));
    }
  }

  private void require(boolean withinLimit, String otherwise) throws Rejection {
    if (!withinLimit) {
      pastLimit = true;
      throw Rejection.pastLimit(otherwise);
    }
  }

  private List<SourceFile> result(String name) throws Rejection {
    if (sources.keySet().removeIf(installations::holds)) {
      unreadable.add(Rejection.invalid(name + " holds no .java file but Lockmark's own"));
    }
    if (!sources.isEmpty()) {
      return List.copyOf(sources.values());
    } else if (!unreadable.isEmpty()) {
      throw unreadable.get(0);
    }
    String found =
        others.entrySet().stream()
            .map(other -> other.getKey().description() + " (" + other.getValue() + ")")
            .collect(joining(", "));
    throw Rejection.invalid(
        name + " holds no .java file" + (found.isEmpty() ? "" : ", only " + found));
  }
}
