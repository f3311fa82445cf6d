package lockmark.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lockmark.compile.Bounded;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;

/** Proposes edits for a failing submission, from its source and its findings. */
public final class EditRanking {
  private static final List<Consumer<Proposals>> KINDS =
      List.of(
          MemoryEdits::propose,
          WaitEdits::propose,
          OrderEdits::propose,
          AtomicEdits::propose,
          LockEdits::propose,
          ConditionEdits::propose,
          CheckEdits::propose,
          CallEdits::propose);

  /** More than can be tried, since some do not compile or use what the assignment forbids. */
  private static final int MOST = 2 * RepairSearch.BUDGET;

  private EditRanking() {}

  /**
   * The likeliest edits, best first, of which no two give the same text.
   *
   * @param sources the files that may be edited
   * @param findings the error to mend, and then any other findings
   */
  public static List<Edit> propose(List<SourceFile> sources, List<Finding> findings) {
    try {
      return Bounded.run(() -> rank(sources, findings));
    } catch (Rejection e) {
      return List.of(); // the source is too much for JavaParser, and so gets no repair
    }
  }

  private static List<Edit> rank(List<SourceFile> sources, List<Finding> findings) {
    List<ParsedFile> files =
        sources.stream().flatMap(source -> ParsedFile.of(source).stream()).toList();
    var declarations = new Declarations(files);
    var suspicion = new Suspicion(findings, files);
    var usage = new Usage(files);
    List<Proposals.Proposal> all = new ArrayList<>();
    for (ParsedFile file : files) {
      var proposals = new Proposals(file, declarations, suspicion, usage);
      KINDS.forEach(kind -> kind.accept(proposals));
      all.addAll(proposals.all);
    }
    Set<List<SourceFile>> seen = new HashSet<>();
    return all.stream()
        .sorted(Comparator.comparingDouble(Proposals.Proposal::cost))
        .map(Proposals.Proposal::edit)
        .filter(edit -> seen.add(edit.applyTo(sources)))
        .limit(MOST)
        .toList();
  }
}
