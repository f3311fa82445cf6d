package lockmark.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The commands, by name. Each is loaded only if it is needed, since describing them all takes
 * longer than a student should wait, and a student's copy of Lockmark has only some of them.
 */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "check",
          "explore",
          "replay",
          "batch",
          "list",
          "init",
          "assignment",
          "serve",
          "runner",
          "submit",
          "backup",
          "restore",
          "doctor",
          "prepare");

  private Commands() {}

  /** The one that the arguments begin with; or else all that this copy has, for help and advice. */
  static List<Class<?>> neededFor(String... arguments) {
    if (arguments.length == 0 || !NAMES.contains(arguments[0])) {
      return NAMES.stream().flatMap(name -> load(name).stream()).toList();
    }
    return List.of(
        load(arguments[0])
            .orElseThrow(
                () ->
                    new WrongCall(
                        "this copy of Lockmark only checks submissions; '"
                            + arguments[0]
                            + "' needs the whole program")));
  }

  private static Optional<Class<?>> load(String name) {
    String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
    try {
      return Optional.of(Class.forName(Commands.class.getPackageName() + "." + type));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
