package lockmark.jdk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of one row of the table, and the rows of members under it. */
final class TableRow {
  private static final Map<String, Enum<?>> WORDS = new HashMap<>();

  static {
    for (Enum<?>[] column :
        List.of(
            Permission.values(), Means.values(), RunsAs.values(), Watch.values(), Trait.values())) {
      for (Enum<?> word : column) {
        WORDS.put(word.name().toLowerCase(Locale.ROOT).replace('_', '-'), word);
      }
    }
  }

  final List<String> names;
  final List<TableRow> members = new ArrayList<>();
  private final List<Enum<?>> words = new ArrayList<>();
  private @Nullable String patch;
  private @Nullable String model;

  TableRow(String line) {
    int colon = line.lastIndexOf(" :");
    names = List.of(line.substring(0, colon).strip().split(" ", -1));
    for (String word : line.substring(colon + 2).strip().split(" ", -1)) {
      if (word.startsWith("patch=")) {
        patch = word.substring("patch=".length());
      } else if (word.startsWith("model=")) {
        model = word.substring("model=".length());
      } else if (!word.isEmpty()) {
        words.add(requireNonNull(WORDS.get(word), word));
      }
    }
  }

  @Nullable String standIn() {
    return model != null ? model : patch;
  }

  /** The facts, with this row's words in place of theirs. */
  Facts over(Facts facts) {
    Permission permission = facts.permission();
    Means means = facts.means();
    RunsAs execution = facts.execution();
    Watch watch = facts.watch();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(facts.traits());
    for (Enum<?> word : words) {
      if (word instanceof Permission said) {
        permission = said;
      } else if (word instanceof Means said) {
        means = said;
      } else if (word instanceof RunsAs said) {
        execution = said;
      } else if (word instanceof Watch said) {
        watch = said;
      } else {
        traits.add((Trait) word);
      }
    }
    return new Facts(permission, means, execution, watch, traits, patch, model);
  }

  /** The same for those of its members' rows that match. The first of them has the last word. */
  Facts overMember(Facts facts, String name, String descriptor) {
    Facts result = facts;
    for (int i = members.size() - 1; i >= 0; i--) {
      if (members.get(i).matches(name, descriptor)) {
        result = members.get(i).over(result);
      }
    }
    return result;
  }

  private boolean matches(String name, String descriptor) {
    for (String pattern : names) {
      boolean typed = pattern.indexOf('(') >= 0;
      if (matches(
          typed && !pattern.endsWith("*") ? pattern + "*" : pattern,
          0,
          typed ? name + descriptor : name,
          0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String glob, int from, String text, int at) {
    int star = glob.indexOf('*', from);
    int literal = (star < 0 ? glob.length() : star) - from;
    if (!text.regionMatches(at, glob, from, literal)) {
      return false;
    } else if (star < 0) {
      return at + literal == text.length();
    }
    for (int next = text.length(); next >= at + literal; next--) {
      if (matches(glob, star + 1, text, next)) {
        return true;
      }
    }
    return false;
  }
}
