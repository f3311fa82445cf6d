package lockmark.adopt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lockmark.assignment.AssignmentException;
import org.jspecify.annotations.Nullable;

/** What some jars hold. Where two have a class of one name, the first counts. */
public final class CourseLibraries {
  private static final String CLASS = ".class";

  private final List<Path> jars;
  private final Map<String, Path> homes = new HashMap<>();

  public CourseLibraries(List<Path> jars) {
    this.jars = jars;
    for (Path jar : jars) {
      try (var zip = new ZipFile(jar.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.endsWith(CLASS) && !name.startsWith("META-INF/"))
            .map(name -> name.substring(0, name.length() - CLASS.length()).replace('/', '.'))
            .forEach(name -> homes.putIfAbsent(name, jar));
      } catch (IOException e) {
        throw unreadable(jar, e);
      }
    }
  }

  /** The jars in a folder and below it, by path. The folder need not exist. */
  public static List<Path> jarsIn(Path folder) {
    return filesIn(folder).stream().filter(file -> file.toString().endsWith(".jar")).toList();
  }

  /** The binary names. */
  public Set<String> classes() {
    return Collections.unmodifiableSet(homes.keySet());
  }

  byte @Nullable [] bytesOf(String type) {
    Path jar = homes.get(type);
    String path = type.replace('.', '/') + CLASS;
    return jar == null ? null : entries(jar, path::equals).get(path);
  }

  /** The files of the folder, and those of the jars that are neither classes nor build records. */
  public Map<String, byte[]> resourcesWith(Path folder) {
    Map<String, byte[]> resources = resourcesIn(folder);
    for (Path jar : jars) {
      entries(jar, name -> !name.endsWith(CLASS) && !name.matches("META-INF/(?!services/).*"))
          .forEach(resources::putIfAbsent);
    }
    return resources;
  }

  /** The files of a folder, by their paths in it. */
  public static Map<String, byte[]> resourcesIn(Path folder) {
    Map<String, byte[]> resources = new TreeMap<>();
    for (Path file : filesIn(folder)) {
      resources.put(
          folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/"),
          contents(file));
    }
    return resources;
  }

  public static byte[] contents(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("._"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  private static Map<String, byte[]> entries(Path jar, Predicate<String> wanted) {
    Map<String, byte[]> entries = new TreeMap<>();
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (!entry.isDirectory() && wanted.test(entry.getName())) {
          try (InputStream in = zip.getInputStream(entry)) {
            entries.put(entry.getName(), in.readAllBytes());
          }
        }
      }
    } catch (IOException e) {
      throw unreadable(jar, e);
    }
    return entries;
  }

  private static AssignmentException unreadable(Path file, IOException cause) {
    return new AssignmentException(file + " cannot be read: " + cause.getMessage());
  }
}
