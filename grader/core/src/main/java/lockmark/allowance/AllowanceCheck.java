package lockmark.allowance;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockmark.jdk.Means;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.reach.Reach;
import lockmark.shape.Allowance;
import org.jspecify.annotations.Nullable;

/** Reports what a submission uses beyond its allowance. */
public final class AllowanceCheck {
  private static final int MOST_FINDINGS = 4;

  private AllowanceCheck() {}

  /** One finding for each distinct thing, at its first use, and only the first few. */
  public static List<Finding> run(Reach reach, Allowance allowance) {
    List<Finding> findings = forbiddenUses(reach, allowance);
    return findings.isEmpty() ? JdkStructure.find(reach, allowance).stream().toList() : findings;
  }

  private static List<Finding> forbiddenUses(Reach reach, Allowance allowance) {
    Set<String> reported = new HashSet<>();
    List<Use> suspects = Uses.in(reach).stream().filter(use -> !isAllowed(use, allowance)).toList();
    if (suspects.isEmpty()) {
      return List.of();
    }
    var bookkeeping = new Bookkeeping(reach);
    return suspects.stream()
        .filter(use -> !bookkeeping.isMistaken(use))
        .filter(
            use -> allowance.forbid().stream().anyMatch(use::matches) || !bookkeeping.excuses(use))
        .sorted(
            Comparator.comparing((Use use) -> use.site().file())
                .thenComparingInt(use -> use.site().line()))
        .filter(use -> reported.add(use.key()))
        .limit(MOST_FINDINGS)
        .map(use -> finding(use, allowance))
        .toList();
  }

  private static boolean isAllowed(Use use, Allowance allowance) {
    return allowance.forbid().stream().noneMatch(use::matches)
        && (Levels.allows(allowance.level(), use.means())
            || allowance.allow().stream().anyMatch(use::matches));
  }

  private static Finding finding(Use use, Allowance allowance) {
    boolean byName = allowance.forbid().stream().anyMatch(use::matches);
    String message =
        "the code uses "
            + use.spelling()
            + ", "
            + Levels.describe(byName ? Means.FREE : use.means());
    String explanation =
        "This assignment allows "
            + describe(allowance)
            + (byName
                ? " It excludes this one, which would do the work that is yours to write."
                : "");
    return Finding.of(Kind.FORBIDDEN_API, Stage.STATIC, message)
        .at(use.site().file(), use.site().line())
        .withExplanation(explanation)
        .withHint(
            byName
                    || (use.means() == Means.THREADS
                        && allowance.allow().contains("java.lang.Thread"))
                ? null
                : hint(use.means()));
  }

  private static String describe(Allowance allowance) {
    String level =
        switch (allowance.level()) {
          case NOTHING -> "plain fields, with no volatile fields, atomics, monitors or locks.";
          case REGISTERS ->
              "volatile fields and get and set of atomics, with no read-modify-write operations,"
                  + " monitors or locks.";
          case ATOMICS -> "volatile fields and atomics, with no monitors or locks.";
          case MONITORS ->
              "synchronized, wait and notify, the JDK's plain locks and conditions, parking and"
                  + " atomics.";
          case TASKS -> "threads, executors, futures, fork-join tasks and the JDK's synchronizers.";
        };
    if (allowance.allow().isEmpty()) {
      return level;
    }
    return allowance.allow().stream()
        .map(entry -> entry.substring(entry.lastIndexOf('.') + 1).replace('#', '.'))
        .collect(joining(", ", level + " Beyond that, it allows ", "."));
  }

  private static @Nullable String hint(Means means) {
    return switch (means) {
      case READ_MODIFY_WRITE ->
          "this reads and writes in one indivisible step; how can separate reads and writes do the"
              + " job?";
      case HIDDEN_LOCK -> "for private bookkeeping, ArrayList, ArrayDeque and HashMap take no lock";
      case THREADS -> "each operation should do its work on the thread that calls it";
      default -> null;
    };
  }
}
