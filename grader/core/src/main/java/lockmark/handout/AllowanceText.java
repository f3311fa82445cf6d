package lockmark.handout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.shape.Allowance;

/** Says in Markdown what an allowance lets a student use. */
final class AllowanceText {
  private AllowanceText() {}

  /** The items of a list. */
  static List<String> of(Allowance allowance) {
    List<String> items = new ArrayList<>();
    items.add(
        "**Allowed:** "
            + allowed(allowance.level())
            + (allowance.forbiddenNames().isEmpty() ? "" : " The exceptions are below."));
    if (!allowance.allow().isEmpty()) {
      items.add("**Also allowed:** " + names(allowance.allow()) + ".");
    }
    if (allowance.level() != Allowance.Level.TASKS) {
      items.add(
          (allowance.allow().isEmpty() ? "**Not allowed:** " : "**Otherwise not allowed:** ")
              + beyond(allowance.level()));
    }
    if (!allowance.forbiddenNames().isEmpty()) {
      items.add(
          "**Ruled out:** "
              + names(allowance.forbiddenNames())
              + (String.join("", allowance.forbiddenNames()).contains("*")
                  ? ". A `*` stands for any letters."
                  : "."));
    }
    if (allowance.level() == Allowance.Level.TASKS) {
      boolean forbidden =
          allowance.forbiddenNames().stream().anyMatch(entry -> entry.contains("#parallel"));
      items.add(forbidden ? "Parallel streams are ruled out." : "Parallel streams are allowed.");
    }
    if (allowance.forbid().contains(Allowance.COLLECTIONS)) {
      items.add(
          "**Build it yourself:** keep the items in nodes or arrays of your own. A JDK collection may"
              + " do bookkeeping beside them, but may not be the structure.");
    } else if (allowance.forbid().contains(Allowance.SETS_AND_MAPS)) {
      items.add(
          "**Build it yourself:** a JDK set or map may not be the table, or do its growing for it.");
    }
    items.add(
        "Plain fields and collections, `ThreadLocal`, random numbers, clocks, yielding and sleeping are fine"
            + (allowance.forbid().isEmpty() ? "." : ", unless they are named above."));
    return items;
  }

  private static String allowed(Allowance.Level level) {
    return switch (level) {
      case NOTHING -> "plain Java, and any classes that the assignment supplies.";
      case REGISTERS ->
          "`volatile` fields, and `get` and `set` of the atomic classes and of `VarHandle`, in any access mode.";
      case ATOMICS ->
          "`volatile` fields, the atomic classes, field updaters and `VarHandle`, with their read-modify-write operations.";
      case MONITORS ->
          "`synchronized` with `wait`, `notify` and `notifyAll`; `ReentrantLock` and `Condition`; `park` and `unpark`; `volatile` fields and atomics.";
      case TASKS ->
          "threads, executors, futures, fork-join tasks, and the JDK's locks, atomics, synchronizers and concurrent collections.";
    };
  }

  private static String beyond(Allowance.Level level) {
    String readyMade = "the JDK's synchronizers and concurrent collections, and starting threads.";
    return switch (level) {
      case NOTHING -> "`volatile` fields, atomics, `synchronized`, locks, parking, " + readyMade;
      case REGISTERS ->
          "read-modify-write operations such as `compareAndSet`, `synchronized`, locks, parking, "
              + readyMade;
      case ATOMICS -> "`synchronized`, locks, parking, " + readyMade;
      case MONITORS, TASKS -> "other locks, " + readyMade;
    };
  }

  /** The entries without their packages, with the methods of one class together. */
  private static String names(List<String> entries) {
    Map<String, List<String>> methods = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    for (String entry : entries) {
      String[] parts = entry.split("#", 2);
      if (parts.length == 1) {
        names.add(type(entry));
      } else {
        methods.computeIfAbsent(parts[0], type -> new ArrayList<>()).add(parts[1]);
      }
    }
    List<String> groups =
        new ArrayList<>(names.isEmpty() ? List.of() : List.of(String.join(", ", names)));
    methods.forEach(
        (type, ofType) ->
            groups.add(ofType.stream().collect(joining("`, `", "`", "` of ")) + type(type)));
    return String.join("; ", groups);
  }

  private static String type(String name) {
    return name.endsWith(".*")
        ? "any class in `" + name.substring(0, name.length() - 2) + "`"
        : "`" + name.substring(name.lastIndexOf('.') + 1) + "`";
  }
}
