package lockmark.lint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lockmark.compile.Bounded;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.reach.Reach;
import lockmark.reach.Site;

/** Runs every lint over the reachable code of a submission. */
public final class Lints {
  private static final int MOST_PER_LINT = 3;

  /**
   * What the lints found.
   *
   * @param unread files that needed a closer look and could not be given one
   */
  public record Result(List<Finding> findings, List<String> unread) {}

  private Lints() {}

  public static Result run(List<SourceFile> sources, Reach reach, Writers writers) {
    try {
      return Bounded.run(() -> inspect(sources, reach, writers));
    } catch (Rejection e) {
      // javac accepted the source, so JavaParser's trouble with it is not held against the student.
      return new Result(List.of(), sources.stream().map(SourceFile::path).toList());
    }
  }

  private static Result inspect(List<SourceFile> sources, Reach reach, Writers writers) {
    Flow flow = new Flow(reach);
    Sources parsed = new Sources(sources);
    List<Finding> findings = new ArrayList<>();
    Set<String> unread = new TreeSet<>();
    for (Lint lint :
        List.of(
            new WaitOutsideLoop(flow),
            new MissedUnlock(reach),
            new VolatileArray(reach, flow),
            new VolatileIncrement(reach, flow, writers),
            new PlainSpin(reach),
            new UnstableMonitor(reach))) {
      Map<String, Finding> byMessage = new LinkedHashMap<>();
      for (Site site : reach.sites()) {
        if (byMessage.size() == MOST_PER_LINT || !lint.suspects(site)) {
          continue;
        }
        try {
          parsed
              .get(site.file())
              .ifPresentOrElse(
                  source ->
                      lint.inspect(site, source)
                          .ifPresent(found -> byMessage.putIfAbsent(found.message(), found)),
                  () -> unread.add(site.file()));
        } catch (RuntimeException | StackOverflowError e) {
          // JavaParser gives up in many ways on code that javac accepts; none is the student's
          // fault.
          unread.add(site.file());
        }
      }
      findings.addAll(byMessage.values());
    }
    return new Result(List.copyOf(findings), List.copyOf(unread));
  }
}
