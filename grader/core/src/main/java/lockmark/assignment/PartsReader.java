package lockmark.assignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lockmark.intake.FileNames;
import lockmark.shape.Naming;

/** Reads the {@code parts} of a hand-in, each of which is an assignment of its own. */
final class PartsReader {
  private static final String PARTS = "parts";

  /** The keys that describe the whole. */
  private static final String[] OWN = {"formatVersion", "title", "topic", PARTS};

  /** The keys that mean nothing unless they stand in one part. */
  private static final Set<String> NEVER_SHARED =
      Set.of(
          "extends",
          "family",
          "model",
          "class",
          "create",
          "constructor",
          "operations",
          "driver",
          "specification",
          "points",
          "extras",
          "tests",
          "examples",
          "sequences",
          "checks",
          "demands",
          "stress",
          "workload");

  /** Makes an assignment from settings that have been checked against the schema. */
  interface Loader {
    Assignment load(Path folder, Setting own, Division division);
  }

  private PartsReader() {}

  /** The parts, in the order in which they are written. */
  static List<Assignment> read(Path whole, Setting own, List<String> catalog, Loader loader) {
    Setting shared = own.without(OWN);
    shared
        .entries()
        .forEach(
            (key, setting) -> {
              if (NEVER_SHARED.contains(key)) {
                throw setting.mistake("beside parts, this key belongs in one of them");
              }
            });
    Map<Path, Setting> settings = new LinkedHashMap<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    own.get(PARTS)
        .entries()
        .forEach(
            (name, part) -> {
              if (!names.add(name)) {
                throw part.mistake("another part's name differs from this only in letter case");
              }
              settings.put(
                  whole.resolve(PARTS).resolve(name), complete(name, part, shared, catalog));
            });
    if (settings.isEmpty()) {
      throw own.get(PARTS).mistake("expected at least one part");
    }
    refuseStrayFiles(whole, own.get(PARTS).entries().keySet());

    // What a part's class may be called is known only once the part has been read.
    Map<Path, Naming> namings = new LinkedHashMap<>();
    var alone = new Division(List.of(), whole, List.of());
    settings.forEach(
        (folder, part) -> namings.put(folder, loader.load(folder, part, alone).shape().naming()));
    List<Assignment> parts = new ArrayList<>();
    settings.forEach(
        (folder, part) ->
            parts.add(
                loader.load(
                    folder, part, new Division(List.of(), whole, others(namings, folder)))));
    return parts;
  }

  private static List<String> others(Map<Path, Naming> namings, Path own) {
    return namings.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(own))
        .map(Map.Entry::getValue)
        .flatMap(
            naming ->
                Stream.of(
                        Stream.ofNullable(naming.required()).map(n -> n.replaceFirst(".*\\.", "")),
                        naming.handout().stream(),
                        naming.usual().stream())
                    .flatMap(each -> each))
        .toList();
  }

  /** The part with the keys that all share. One that is named for a catalog id extends that. */
  private static Setting complete(String name, Setting part, Setting shared, List<String> catalog) {
    if (part.entries().containsKey(PARTS)) {
      throw part.get(PARTS).mistake("a part cannot have parts of its own");
    }
    Map<String, Setting> entries = new LinkedHashMap<>(shared.entries());
    part.entries().forEach((key, value) -> entries.merge(key, value, PartsReader::joined));
    if (!part.get("extends").isSet() && !part.get("family").isSet()) {
      if (!catalog.contains(name)) {
        throw part.mistake("a part needs extends or family, unless its name is a catalog id");
      }
      entries.put("extends", new Setting(part.file(), part.line(), part.key(), name));
    }
    return new Setting(part.file(), part.line(), part.key(), entries);
  }

  /** Unlike {@link Setting#over}, this keeps a {@code ~}, which still has to remove something. */
  private static Setting joined(Setting shared, Setting own) {
    if (!(shared.value() instanceof Map && own.value() instanceof Map)) {
      return own;
    }
    Map<String, Setting> entries = new LinkedHashMap<>(shared.entries());
    entries.putAll(own.entries());
    return new Setting(own.file(), own.line(), own.key(), entries);
  }

  /** Tests in a folder that nothing reads would silently count for nothing. */
  private static void refuseStrayFiles(Path whole, Set<String> names) {
    for (String name : List.of("hidden", "hidden.yaml", "tests")) {
      if (Files.exists(whole.resolve(name))) {
        throw new AssignmentException(
            whole.resolve(name) + ": this is not read; a part's tests belong under parts/NAME");
      }
    }
    Path parts = whole.resolve(PARTS);
    try (Stream<Path> inside = Files.isDirectory(parts) ? Files.list(parts) : Stream.empty()) {
      for (Path folder : inside.filter(Files::isDirectory).sorted().toList()) {
        String name = String.valueOf(folder.getFileName());
        if (!names.contains(name) && !FileNames.isClutter(name + "/")) {
          throw new AssignmentException(
              folder + ": no part has this name" + Setting.advice(name, names));
        } else if (Files.exists(folder.resolve("assignment.yaml"))) {
          throw new AssignmentException(
              folder.resolve("assignment.yaml")
                  + ": this file is not read; a part's keys belong under parts in the file above");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
