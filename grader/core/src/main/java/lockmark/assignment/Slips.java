package lockmark.assignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.text.Suggestions;

/** Finds what fits the schema, and yet would have no effect or not the one that was meant. */
final class Slips {
  /** The maps whose keys are names of the author's own. */
  private static final List<String> NAMED = List.of("operations", "checks", "examples", "extras");

  private static final String NOTHING_TO_REMOVE =
      "nothing of this name is inherited, so there is nothing to remove";
  private static final Set<String> OF_JUNIT = Set.of("junit", "points");

  private Slips() {}

  /** Throws for what can only be a mistake. */
  static void refuse(Setting own, Setting inherited, Path folder) {
    for (String map : NAMED) {
      Set<String> known = inherited.get(map).entries().keySet();
      for (Map.Entry<String, Setting> entry : own.get(map).entries().entrySet()) {
        refuseName(entry.getKey(), entry.getValue(), known, own, map);
      }
    }
    refuseBlanks(own, inherited);
    refuseMisnamedHiddenFile(folder);
  }

  private static void refuseBlanks(Setting own, Setting inherited) {
    if (own.isBlank() && inherited.isSet()) {
      throw own.mistake("the value is missing; to remove the inherited one, write ~");
    } else if (own.value() instanceof Map && inherited.value() instanceof Map) {
      own.entries().forEach((name, entry) -> refuseBlanks(entry, inherited.get(name)));
    }
  }

  private static void refuseName(
      String name, Setting setting, Set<String> known, Setting own, String map) {
    if (known.contains(name)) {
      return;
    }
    String nearest = Suggestions.didYouMean(name, known);
    boolean operation = map.equals("operations");
    // An operation without parameters or a result needs no keys, unless maps are being merged.
    if (setting.isBlank() && !(operation && known.isEmpty())) {
      throw setting.mistake(
          "the value is missing. Put a name that holds a comma in quotation marks");
    } else if (!setting.isSet() && !nearest.isEmpty()) {
      throw setting.mistake(NOTHING_TO_REMOVE + nearest);
    } else if (!nearest.isEmpty() && operation && !mentions(own, name)) {
      throw setting.mistake("no such operation is inherited, and nothing calls it" + nearest);
    } else if (!nearest.isEmpty()
        && map.equals("checks")
        && !mentions(own.get("demands"), name)
        && known.stream().anyMatch(other -> Suggestions.distance(name, other) <= 2)) {
      throw setting.mistake("no such check is inherited or demanded" + nearest);
    }
  }

  private static boolean mentions(Setting setting, String name) {
    if (setting.value() instanceof String text) {
      return text.equals(name) || List.of(text.split("\\W+", -1)).contains(name);
    }
    return (setting.value() instanceof Map ? setting.entries().values() : setting.list())
        .stream().anyMatch(part -> mentions(part, name));
  }

  private static void refuseMisnamedHiddenFile(Path folder) {
    Path hidden = folder.resolve("hidden");
    if (Files.exists(hidden.resolve("hidden.yaml"))) {
      return;
    }
    try (Stream<Path> inside = Files.isDirectory(hidden) ? Files.list(hidden) : Stream.empty()) {
      for (Path file : Stream.concat(inside, Stream.of(folder.resolve("hidden.yaml"))).toList()) {
        if (Files.isRegularFile(file) && file.toString().matches("(?i).*\\.ya?ml(\\.txt)?")) {
          throw new AssignmentException(
              file + ": this file is not read; hidden extras belong in hidden/hidden.yaml");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What an author may have meant, but seldom does. */
  static List<String> warnings(Setting own, Setting inherited, Setting hidden) {
    Setting root = own.over(inherited);
    List<String> warnings = new ArrayList<>();
    if (!YamlFile.isUnicode(own.file())) {
      warnings.add(own.say("the file is not UTF-8, so its accents are a guess; save it as UTF-8"));
    }
    for (String map : NAMED) {
      Set<String> known = inherited.get(map).entries().keySet();
      own.get(map)
          .entries()
          .forEach(
              (name, entry) -> {
                if (!entry.isSet() && !known.isEmpty() && !known.contains(name)) {
                  warnings.add(entry.say(NOTHING_TO_REMOVE));
                }
              });
    }
    int threads = root.get("threads").integer(Integer.MAX_VALUE);
    List<Setting> checks = new ArrayList<>(extras(own, hidden));
    own.get("checks")
        .entries()
        .forEach(
            (name, check) -> {
              checks.add(check);
              if (check.isSet()
                  && !name.equals("safety")
                  && !root.get("demands").texts().contains(name)) {
                warnings.add(check.say("this check is never run, since demands does not list it"));
              }
            });
    for (Setting check : checks) {
      for (Setting scenario : check.get("scenarios").list()) {
        if (scenario.get("population").integer(scenario.get("threads").list().size()) > threads) {
          warnings.add(scenario.say("this scenario is left out, since threads is " + threads));
        }
      }
    }
    for (Setting extra : extras(root, hidden)) {
      if (extra.isSet() && !extra.get("points").isSet()) {
        warnings.add(extra.say("this extra has no points; write points: 0 if that is meant"));
      }
      for (Map.Entry<String, Setting> entry : extra.entries().entrySet()) {
        if (extra.get("junit").isSet() && !OF_JUNIT.contains(entry.getKey())) {
          warnings.add(entry.getValue().say("this key has no effect beside junit"));
        }
      }
    }
    for (Setting cap : own.get("caps").entries().values()) {
      if (cap.amount(0) > 100 || (cap.amount(0) > 0 && cap.amount(0) < 1)) {
        warnings.add(cap.say("a cap is in percent, from 0 to 100"));
      }
    }
    for (String list : List.of("allow", "forbid")) {
      for (Setting entry : own.get(list).list()) {
        JdkNames.doubt(entry.text()).ifPresent(doubt -> warnings.add(entry.say(doubt)));
      }
    }
    return warnings;
  }

  private static List<Setting> extras(Setting own, Setting hidden) {
    return Stream.concat(
            own.get("extras").entries().values().stream(), hidden.entries().values().stream())
        .toList();
  }
}
