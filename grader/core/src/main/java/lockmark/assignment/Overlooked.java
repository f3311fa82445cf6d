package lockmark.assignment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a file to what release 1.0.0 made of it, where that release passed over a slip which the
 * readers now refuse. Keys without a value need no help, since merging drops them.
 */
final class Overlooked {
  private static final Pattern THREAD = Pattern.compile("(?<!\\w)\\d{1,2}:(?=\\w)");
  private static final Pattern PHASE = Pattern.compile("(?<!\\w)\\d{1,2}@(?=\\w)");
  private static final Pattern ARGUMENTS_OF_ANY = Pattern.compile("(?<!\\w)any\\([^()]*\\)");
  private static final Set<String> CALLS = Set.of("setup", "threads", "after", "calls", "rounds");

  private Overlooked() {}

  static Setting mend(Setting setting) {
    if (setting.value() instanceof String text) {
      return with(setting, calls(setting.key(), text));
    } else if (setting.value() instanceof List) {
      return with(
          setting,
          setting.list().stream().filter(one -> !wasLeftOut(one)).map(Overlooked::mend).toList());
    } else if (!setting.isSet()) {
      return setting;
    }
    Map<String, Setting> entries = new LinkedHashMap<>();
    setting
        .entries()
        .forEach(
            (name, entry) ->
                entries.put(name, wasLeftOut(entry) ? with(entry, null) : mend(entry)));
    if (setting.key().equals("workload")
        && setting.get("minThreads").integer(1)
            > setting.get("maxThreads").integer(Integer.MAX_VALUE)) {
      entries.put("minThreads", setting.get("maxThreads"));
    }
    return with(setting, entries);
  }

  /** A check that is not demanded was never read, whatever it said. */
  static Setting withoutUnusedChecks(Setting own, Setting inherited) {
    List<String> demanded = own.over(inherited).get("demands").texts();
    Map<String, Setting> checks = new LinkedHashMap<>(own.get("checks").entries());
    if (!checks.keySet().removeIf(name -> !name.equals("safety") && !demanded.contains(name))) {
      return own;
    }
    Map<String, Setting> entries = new LinkedHashMap<>(own.entries());
    entries.put("checks", with(own.get("checks"), checks));
    return with(own, entries);
  }

  /** A scenario with an empty list of set-ups, or an example without calls, tried nothing. */
  private static boolean wasLeftOut(Setting setting) {
    if (!(setting.value() instanceof Map)) {
      return false;
    }
    return setting.key().startsWith("examples.")
        ? setting.get("calls").text("").isBlank()
        : setting.key().endsWith(".scenarios") && List.of().equals(setting.get("setup").value());
  }

  /** A thread's number counted only in an example, and a phase's only in a scenario's threads. */
  private static String calls(String key, String text) {
    if (!CALLS.contains(key.substring(key.lastIndexOf('.') + 1))) {
      return text;
    }
    String calls = ARGUMENTS_OF_ANY.matcher(text).replaceAll("any");
    calls = key.startsWith("examples.") ? calls : THREAD.matcher(calls).replaceAll("");
    return key.endsWith(".scenarios.threads") ? calls : PHASE.matcher(calls).replaceAll("");
  }

  private static Setting with(Setting setting, @Nullable Object value) {
    return new Setting(setting.file(), setting.line(), setting.key(), value);
  }
}
