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

  TraceStep step() {
    return new TraceStep(
        thread,
        site == null ? null : site.file(),
        site == null ? null : site.line,
        text + remark,
        repeats,
        edge);
  }
}
