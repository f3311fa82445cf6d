package lockmark.machine.code;

import java.util.ArrayList;
import java.util.List;

/** The program needs something that the machine cannot run. No verdict may be drawn from that. */
public final class Unmodelled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Insn> sites = new ArrayList<>();

  public Unmodelled(String what) {
    super(what);
  }

  /**
   * Adds instructions that were running, the innermost first. They become this exception's stack
   * trace.
   */
  public Unmodelled during(List<Insn> running) {
    sites.addAll(running);
    setStackTrace(
        sites.stream()
            .map(
                site ->
                    new StackTraceElement(
                        site.method.owner.binaryName(), site.method.name, site.file(), site.line))
            .toArray(StackTraceElement[]::new));
    return this;
  }

  /** What it is, and the student's line that needs it, if that is known. */
  public String describe() {
    return getMessage()
        + sites.stream()
            .filter(site -> site.method.realm == Realm.STUDENT)
            .findFirst()
            .map(site -> " (" + site.file() + ":" + site.line + ")")
            .orElse("");
  }
}
