package lockmark.machine.step;

import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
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
  private final Kind kind;
  private final transient Insn site;

  public Misconduct(Kind kind, String message, Insn site) {
    super(message, null, false, false);
    this.kind = kind;
    this.site = site;
  }

  public static Misconduct outOfMemory(Frame frame) {
    return new Misconduct(Kind.RESOURCE_LIMIT, "the code ran out of memory", frame.site());
  }

  public Finding finding(Stage stage) {
    Finding finding = Finding.of(kind, stage, String.valueOf(getMessage()));
    return site.method.realm == Realm.STUDENT ? finding.at(site.file(), site.line) : finding;
  }
}
