package lockmark.bind;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Narrows candidates down to the one that the student meant. Whether a class binds plays no part:
 * if the evident answer does not, the student must hear why, and no neighbour may take its place.
 */
final class Ranking {
  private final ClassNames names;
  private final List<Candidate> all;
  private final int required;
  private final Set<Candidate> helpers = new HashSet<>();

  /** Each candidate must show some sign of being an answer. */
  Ranking(List<Candidate> candidates, ClassNames names, int required) {
    this.names = names;
    this.required = required;
    int most =
        candidates.stream()
            .filter(c -> !c.isDemo())
            .mapToInt(Candidate::operations)
            .max()
            .orElse(-1);
    all = candidates.stream().filter(c -> !c.isDemo() || c.operations() > most).toList();
    all.stream().filter(this::isHelper).forEach(helpers::add);
  }

  /** The answer; or several, best first, if a marker would have to ask. */
  List<Candidate> leaders() {
    List<Candidate> left = keep(all, c -> !helpers.contains(c));
    left = withoutMarked(left, Candidate::taughtMarks, this::isCredible);
    left = withoutMarked(left, Candidate::earlierMarks, c -> isCredible(c) && !c.skeleton());
    left = best(withoutSkeletons(left), this::likeness);
    List<Candidate> named = left;
    left = keep(left, c -> named.stream().noneMatch(other -> outranks(other, c)));
    left = keep(left, c -> !names.isAnotherExercise(c.name()));
    if (left.size() > 1 && left.stream().allMatch(c -> names.isAnotherExercise(c.name()))) {
      return inOrder(left);
    }
    left = keep(left, c -> !c.skeleton());
    left = best(left, c -> -c.handedOutMarks() - c.unit().copyMarks());
    left = keep(left, c -> !c.isNamedAsHelper());
    left = keep(left, c -> names.likeness(folderName(c)) > 0);
    left = keep(left, c -> Stream.of(c.unit().folder().split("/", -1)).anyMatch(names::isLiteral));
    left = keep(left, c -> names.hasNoun(c.name()));
    left = keep(left, c -> Spelling.words(c.name()).contains("my"));
    left = keep(left, c -> names.isLiteral(c.name()));
    // Between namesakes, the one with more methods may well be the lecture's.
    if (left.stream().map(Candidate::name).distinct().count() > 1) {
      left = best(best(left, Candidate::handoutNamed), Candidate::named);
      left = best(left, Candidate::operations);
    }
    List<Candidate> leaders = left;
    return inOrder(
        all.stream()
            .filter(c -> leaders.contains(c) || leaders.stream().anyMatch(l -> castsDoubt(c, l)))
            .toList());
  }

  /** The others that deserve a mention beside an answer that does not bind, best first. */
  List<Candidate> alternatives(Candidate answer) {
    return inOrder(
        all.stream()
            .filter(c -> !c.equals(answer) && !answer.uses(c) && c.fit().complete())
            .filter(c -> isCredible(c) && !c.skeleton())
            .toList());
  }

  /** Beside an empty namesake, code in a folder that the course gave out may be anybody's. */
  private static boolean castsDoubt(Candidate other, Candidate leader) {
    return other.skeleton()
        && !leader.skeleton()
        && other.name().equals(leader.name())
        && other.handedOutMarks() < leader.handedOutMarks();
  }

  /** A part of another candidate, whatever its name has in common with the assignment's. */
  private boolean isHelper(Candidate candidate) {
    return all.stream()
        .anyMatch(
            user ->
                user.uses(candidate)
                    && user.operations() >= candidate.operations()
                    && (candidate.isNamedAsHelper()
                        || candidate.operations() < Math.min(required, user.operations())));
  }

  /**
   * A lock outranks the helper that it is built on, but a queue outranks a program that uses it.
   */
  private boolean outranks(Candidate one, Candidate other) {
    return one.uses(other) != other.uses(one)
        && (one.uses(other) ? !isClient(one, other) : isClient(other, one));
  }

  private boolean isClient(Candidate user, Candidate used) {
    return user.operations() < used.operations()
        || (!used.unit().equals(user.unit())
            && used.handoutNamed() > user.handoutNamed()
            && names.hasNoun(used.name())
            && !names.hasNoun(user.name())
            && !names.isAnotherExercise(used.name()));
  }

  /** Whether a marker who saw only this class would take it for the answer. */
  private boolean isCredible(Candidate candidate) {
    return likeness(candidate) > 0
        || (candidate.operations() == required
            && !names.isAnotherExercise(candidate.name())
            && !candidate.isNamedAsHelper()
            && all.stream().noneMatch(user -> likeness(user) > 0 && user.uses(candidate)));
  }

  /** Drops the classes whose path has more marks than that of some class that will do. */
  private static List<Candidate> withoutMarked(
      List<Candidate> candidates, ToLongFunction<Candidate> marks, Predicate<Candidate> willDo) {
    long least = candidates.stream().filter(willDo).mapToLong(marks).min().orElse(Long.MAX_VALUE);
    return best(candidates, c -> marks.applyAsLong(c) <= least ? 1 : 0);
  }

  /**
   * Real code wins over a skeleton if it is named for the job, or is the only real code. Among the
   * solutions of other exercises, a skeleton means that this one was not done.
   */
  private List<Candidate> withoutSkeletons(List<Candidate> candidates) {
    List<Candidate> real =
        candidates.stream().filter(c -> !c.skeleton() && c.operations() > 0).toList();
    boolean answered =
        real.stream().anyMatch(c -> likeness(c) > 0)
            || (real.stream().anyMatch(this::isCredible)
                && real.stream().noneMatch(c -> names.isAnotherExercise(c.name())));
    return answered ? keep(candidates, c -> !c.skeleton()) : candidates;
  }

  private int likeness(Candidate candidate) {
    return names.likeness(candidate.name());
  }

  private static String folderName(Candidate candidate) {
    return ClassNames.last(List.of(candidate.unit().folder().split("/")));
  }

  private List<Candidate> inOrder(List<Candidate> candidates) {
    return candidates.stream()
        .sorted(
            Comparator.comparingInt((Candidate c) -> -likeness(c))
                .thenComparing(Candidate::skeleton)
                .thenComparing(c -> !c.fit().complete())
                .thenComparingInt(c -> -c.handoutNamed()))
        .toList();
  }

  /** Those that pass the test, or all if none does. */
  private static List<Candidate> keep(List<Candidate> candidates, Predicate<Candidate> test) {
    return best(candidates, c -> test.test(c) ? 1 : 0);
  }

  private static List<Candidate> best(List<Candidate> candidates, ToLongFunction<Candidate> merit) {
    long most = candidates.stream().mapToLong(merit).max().orElse(0);
    return candidates.stream().filter(c -> merit.applyAsLong(c) == most).toList();
  }
}
