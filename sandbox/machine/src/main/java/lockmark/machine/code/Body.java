package lockmark.machine.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** A method's decoded code. A frame has {@code locals} slots and then the operand stack. */
public final class Body {
  /**
   * Catches {@code type}, or everything if that is null, from {@code start} to before {@code end}.
   */
  public record Handler(int start, int end, int target, @Nullable String type) {
    public boolean covers(int index) {
      return start <= index && index < end;
    }
  }

  public final Insn[] code;
  public final List<Handler> handlers;
  public final int locals;
  public final int slots;

  /** For the student's code, the bits that {@link CodeCoverage} keeps. */
  public byte @Nullable [] seen;

  /** What it was decoded from. */
  public final MethodNode source;

  Body(Insn[] code, List<Handler> handlers, MethodNode source) {
    this.source = source;
    this.code = code;
    this.handlers = handlers;
    this.locals = source.maxLocals;
    this.slots = locals + source.maxStack;
  }
}
