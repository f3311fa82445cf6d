package lockmark.assignment;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockmark.text.Suggestions;

/** The assignments that ship with Lockmark, and the way to any other assignment folder. */
public final class Catalog {
  private static final int FORMAT_VERSION = 1;
  private static final String FILE = "assignment.yaml";

  private final Path home;

  /**
   * @param home the folder that holds {@code assignments} and {@code reference}
   */
  public Catalog(Path home) {
    this.home = home;
  }

  /** The catalog of this installation. */
  public static Catalog installed() {
    return new Catalog(Installation.home());
  }

  public List<String> ids() {
    return namesIn(home.resolve("assignments"), entry -> Files.isRegularFile(entry.resolve(FILE)));
  }

  /** The assignment with that id, or else the one in that folder. */
  public Assignment find(String idOrFolder) {
    if (ids().contains(idOrFolder)) {
      return load(home.resolve("assignments").resolve(idOrFolder));
    }
    Path folder = Path.of(idOrFolder);
    if (Files.isRegularFile(folder.resolve(FILE))) {
      return load(folder.toAbsolutePath().normalize());
    } else if (Files.isDirectory(folder)) {
      throw new AssignmentException(
          "the folder " + folder + " is no assignment: it has no " + FILE);
    }
    String nearest = Suggestions.didYouMean(idOrFolder, ids());
    throw new AssignmentException(
        "no assignment is called '"
            + idOrFolder
            + "'"
            + (nearest.isEmpty() ? "; 'lockmark list' shows them all" : nearest));
  }

  /** The script that starts this installation. */
  public Path launcher() {
    return home.resolve(File.separatorChar == '\\' ? "lockmark.cmd" : "lockmark")
        .toAbsolutePath()
        .normalize();
  }

  /**
   * An assignment that was accepted when it was stored, by a release that overlooked its slips. It
   * means what it meant then, so that its grades stay as they are.
   */
  public Assignment findStored(Path folder) {
    return load(folder.toAbsolutePath().normalize(), true);
  }

  private Assignment load(Path folder) {
    return load(folder, false);
  }

  private Assignment load(Path folder, boolean stored) {
    Setting own = read(folder.resolve(FILE), Schema.ASSIGNMENT, stored);
    PartsReader.Loader loader = (place, keys, division) -> load(place, keys, division, stored);
    return loader.load(
        folder,
        own,
        own.entries().containsKey("parts")
            ? new Division(PartsReader.read(folder, own, ids(), loader), null, List.of())
            : Division.NONE);
  }

  private static Setting read(Path file, Schema schema, boolean stored) {
    return stored ? Overlooked.mend(YamlFile.readLeniently(file)) : read(file, schema);
  }

  private Assignment load(Path folder, Setting own, Division division, boolean stored) {
    Path hiddenFile = folder.resolve("hidden").resolve("hidden.yaml");
    Setting hidden =
        Files.exists(hiddenFile)
            ? read(hiddenFile, Schema.HIDDEN, stored)
            : new Setting(hiddenFile, 1, "", null);
    List<Path> folders = List.of(folder);
    Setting inherited;
    if (AdoptedCourse.isMeant(own, hidden)) {
      inherited = AdoptedCourse.family(own);
    } else if (!own.get("extends").isSet()) {
      inherited = family(own);
    } else if (own.get("family").isSet()) {
      throw own.get("family").mistake("an assignment that extends another has that one's family");
    } else {
      Path base = home.resolve("assignments").resolve(own.get("extends").oneOf(ids()));
      Setting extended = read(base.resolve(FILE), Schema.ASSIGNMENT);
      folders = List.of(folder, base);
      inherited = extended.over(family(extended));
    }
    if (stored) {
      own = Overlooked.withoutUnusedChecks(own, inherited);
    } else {
      Slips.refuse(own, inherited, folder);
    }
    return new Assignment(folders, home, own, inherited, hidden, division);
  }

  /** Each file is checked by itself, since merging drops the keys that have no value. */
  private static Setting read(Path file, Schema schema) {
    Setting root = YamlFile.read(file);
    Setting version = root.get("formatVersion");
    if (version.integer(FORMAT_VERSION) > FORMAT_VERSION) {
      throw version.mistake(
          "this assignment needs a newer Lockmark; this one reads version " + FORMAT_VERSION);
    }
    schema.check(root);
    return root;
  }

  /** What the file inherits from its family, and from that one's. */
  private Setting family(Setting own) {
    Setting family = own.get("family");
    if (!family.isSet()) {
      return new Setting(own.file(), 1, "", null);
    }
    Path families = home.resolve("assignments").resolve("families");
    List<String> names =
        namesIn(families, file -> file.toString().endsWith(".yaml")).stream()
            .map(n -> n.replace(".yaml", ""))
            .toList();
    Setting file = read(families.resolve(family.oneOf(names) + ".yaml"), Schema.ASSIGNMENT);
    return file.over(family(file));
  }

  private static List<String> namesIn(Path folder, Predicate<Path> wanted) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(wanted).map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("the catalog cannot be read", e);
    }
  }
}
