package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockmark.compile.Javac;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.shape.Shape;
import lockmark.text.ShellWords;
import org.jspecify.annotations.Nullable;

/** Picks the class to grade, before anything is compiled. It may turn out not to bind. */
final class Chooser {
  private static final int MOST_LISTED = 5;

  /**
   * The evident answer.
   *
   * @param hint how to have another class graded, if one would do
   */
  record Choice(Candidate answer, @Nullable String hint) {}

  private final SourceIndex index;
  private final Shape shape;
  private final Demand demand;
  private final ClassNames names;
  private final Candidates survey;
  private final List<Candidate> classes;

  Chooser(SourceIndex index, TreeOutlines outlines, Shape shape, Demand demand) {
    this.index = index;
    this.shape = shape;
    this.demand = demand;
    names = new ClassNames(shape.naming());
    survey = new Candidates(index, outlines, demand);
    classes = survey.all();
  }

  Choice choose(@Nullable String flag) throws Rejection {
    String wanted = flag != null ? flag : shape.naming().required();
    List<Candidate> pool =
        distinct(wanted == null ? unclaimed() : answeringTo(wanted, flag == null));
    List<Candidate> likely = pool.stream().filter(c -> isLikely(c, pool)).toList();
    if (likely.isEmpty()) {
      return new Choice(nearest(pool, wanted), null);
    }
    int required = (int) demand.members().stream().filter(member -> !member.optional()).count();
    var ranking = new Ranking(likely, names, required);
    List<Candidate> leaders = ranking.leaders();
    if (leaders.size() > 1 && leaders.stream().anyMatch(c -> c.fit().usable())) {
      throw new Rejection(
          invalid(
                  "several classes could be the answer to "
                      + shape.assignment()
                      + ": "
                      + list(leaders))
              .withHint("hand in only one of them, or choose with " + flags(leaders)));
    }
    List<Candidate> others = ranking.alternatives(leaders.get(0));
    return new Choice(
        leaders.get(0),
        others.isEmpty()
            ? null
            : "if another class is your answer, choose it with " + flags(others));
  }

  private List<Candidate> unclaimed() {
    return classes.stream().filter(c -> !names.isSibling(c.name())).toList();
  }

  /** The assignment's own name for the class holds in any package and any letter case. */
  private List<Candidate> answeringTo(String name, boolean lenient) {
    String path = name.replace('\\', '/');
    List<Candidate> exact =
        classes.stream()
            .filter(
                c ->
                    ("." + c.qualifiedName()).endsWith("." + name.replace('$', '.'))
                        || c.name().equals(name)
                        || c.path().equals(path))
            .toList();
    String simple = name.substring(name.lastIndexOf('.') + 1);
    return exact.isEmpty() && lenient
        ? classes.stream().filter(c -> c.name().equalsIgnoreCase(simple)).toList()
        : exact;
  }

  /** Files that differ only in their spacing count once. */
  private static List<Candidate> distinct(List<Candidate> candidates) {
    Set<List<String>> seen = new HashSet<>();
    Set<Candidate> first = new HashSet<>();
    candidates.stream()
        .sorted(
            Comparator.comparingLong(c -> c.taughtMarks() + c.earlierMarks() + c.handedOutMarks()))
        .filter(
            c ->
                seen.add(
                    List.of(
                        c.qualifiedName(), c.unit().file().text().replaceAll("\\s+", " ").strip())))
        .forEach(first::add);
    return candidates.stream().filter(first::contains).toList();
  }

  /** Any node has a method that takes an item and one that returns it, so some name must agree. */
  private boolean isLikely(Candidate candidate, List<Candidate> pool) {
    int likeness = names.likeness(candidate.name());
    return candidate.named() > 0
        || (candidate.type() != null
            && candidate.fit().lacking().isEmpty()
            && (likeness > 0 || names.hasNoun(candidate.name()) || pool.size() == 1))
        || ((likeness >= ClassNames.CLOSE || (likeness > 0 && names.hasNoun(candidate.name())))
            && survey.couldAnswer(candidate));
  }

  /** With no likely class, the one that is most worth a message. */
  private Candidate nearest(List<Candidate> pool, @Nullable String wanted) throws Rejection {
    List<Finding> errors =
        index.units().stream()
            .filter(
                unit ->
                    classes.stream().allMatch(c -> c.unit().equals(unit))
                        || (wanted == null
                            ? names.likeness(unit.stem()) > 0
                            : unit.file().text().contains(wanted.replaceFirst(".*\\.", ""))))
            .flatMap(unit -> unit.syntaxErrors().stream())
            .toList();
    if (!errors.isEmpty()) {
      throw Javac.rejection(errors);
    }
    return pool.stream()
        .filter(c -> wanted != null || !c.fit().complete())
        .max(
            Comparator.comparingInt((Candidate c) -> names.likeness(c.name()))
                .thenComparingInt(Candidate::operations))
        .orElseThrow(
            () ->
                new Rejection(
                    invalid(
                        wanted != null
                            ? "the submission has no class " + wanted + " that can be instantiated"
                            : "no class has the shape of "
                                + shape.assignment()
                                + ": it needs "
                                + demand.members().stream()
                                    .map(demand::wanted)
                                    .collect(joining(", ")))));
  }

  private static String list(List<Candidate> candidates) {
    int more = candidates.size() - MOST_LISTED;
    return candidates.stream()
            .limit(MOST_LISTED)
            .map(
                c ->
                    c.qualifiedName()
                        + " ("
                        + c.path()
                        + (c.fit().complete() ? "" : "; it lacks " + c.fit().missing().get(0))
                        + ")")
            .collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  private String flags(List<Candidate> candidates) {
    return candidates.stream().limit(MOST_LISTED).map(this::flag).collect(joining(" or "));
  }

  /** The shortest name that means this class alone, ready for a shell. */
  private String flag(Candidate candidate) {
    String name =
        List.of(candidate.name(), candidate.qualifiedName()).stream()
            .filter(each -> distinct(answeringTo(each, false)).size() == 1)
            .findFirst()
            .orElse(candidate.path());
    String value = (shape.naming().part() == null ? "" : shape.naming().part() + "=") + name;
    return "--class " + ShellWords.quote(value);
  }

  static Finding invalid(String message) {
    return Finding.of(Kind.INVALID_SUBMISSION, Stage.COMPILE, message);
  }
}
