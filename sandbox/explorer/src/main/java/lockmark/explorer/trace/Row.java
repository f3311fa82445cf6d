package lockmark.explorer.trace;

import java.util.HashMap;
import java.util.Map;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.step.Location;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** One row of a trace in the making. */
final class Row {
  final int thread;
  final @Nullable Insn site;
  String text;
  String remark = "";
  boolean repeats;
  TraceStep.@Nullable Edge edge;

  /** How many of the machine's steps had begun when it was written. */
  long step;

  /** The harness's call that it is part of, if any. */
  @Nullable Span call;

  /** The set-up of a JUnit test that it is part of, if any. */
  @Nullable Span fixture;

  /** Whether the reader needs it, so that it is never folded away. */
  boolean essential;

  /** Whether its thread held a lock. */
  boolean locked;

  /** One call of the harness's, or of JUnit's. */
  static final class Span {
    /** The whole call in one row; null unless it has ended, and as it should. */
    @Nullable String summary;
  }

  /** The locations that it touched, each with whether it wrote. */
  final Map<Location, Boolean> touched = new HashMap<>();

  /** For an access, the name of what was accessed. */
  String subject = "";

  Row(int thread, @Nullable Insn site, String text) {
    this.thread = thread;
    this.site = site == null || site.method.realm != Realm.STUDENT ? null : site;
    this.text = text;
  }

  void touch(long ref, int slot, boolean wrote) {
    touched.merge(new Location(ref, slot), wrote, Boolean::logicalOr);
  }

  boolean takesLock() {
    return text.startsWith("synchronized (") || text.endsWith(".lock()");
  }

  boolean letsGo() {
    return text.startsWith("end of synchronized") || text.endsWith("unlock()");
  }

  /** Whether the rows are of two threads that use one location, and one of them writes it. */
  boolean conflictsWith(Row other) {
    return thread != other.thread
        && touched.entrySet().stream()
            .anyMatch(
                use ->
                    other.touched.containsKey(use.getKey())
                        && (use.getValue() || other.touched.get(use.getKey())));
  }

  TraceStep shown() {
    return new TraceStep(
        thread,
        site == null ? null : site.file(),
        site == null ? null : site.line,
        text + remark,
        repeats,
        edge,
        null);
  }
}
