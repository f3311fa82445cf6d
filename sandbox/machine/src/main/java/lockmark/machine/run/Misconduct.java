package lockmark.machine.run;

import lockmark.machine.code.Insn;
import lockmark.machine.state.Frame;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/**
 * The program did something after which no search can go on, such as reaching outside or filling
 * the memory.
 */
public final class Misconduct extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  Misconduct(Kind kind, String message, Insn site) {
    super(message, null, false, false);
    finding =
        Finding.of(kind, Stage.EXPLORE, message)
            .at(site.file(), site.file() == null ? null : site.line);
  }

  static Misconduct outOfMemory(Frame frame) {
    return new Misconduct(
        Kind.RESOURCE_LIMIT,
        "with several threads at work, the code ran out of memory",
        frame.site());
  }

  public Finding finding() {
    return finding;
  }
}
