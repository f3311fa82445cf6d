package lockmark.lint;

import java.util.Optional;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.reach.Site;

/** One kind of warning. */
interface Lint {
  /** Whether the instruction is worth parsing its file for. */
  boolean suspects(Site site);

  /** The warning, if the source bears the suspicion out. */
  Optional<Finding> inspect(Site site, Syntax source);

  static Finding warning(Site site, String message, String explanation, String hint) {
    return Finding.of(Kind.SUSPICIOUS, Stage.STATIC, message)
        .at(site.file(), site.line())
        .withExplanation(explanation)
        .withHint(hint);
  }
}
