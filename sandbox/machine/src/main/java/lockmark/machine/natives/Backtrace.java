package lockmark.machine.natives;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Frame;
import org.jspecify.annotations.Nullable;

/** The instructions that were running when a throwable was made, the innermost first. */
public final class Backtrace {
  private static final int DEEPEST = 1024;

  public final List<Insn> sites = new ArrayList<>();
  private int hash;

  /** Leaves out our own helpers, and the frames that construct the throwable. */
  Backtrace(Frame top) {
    for (Frame frame = top; frame != null && sites.size() < DEEPEST; frame = frame.caller) {
      Method method = frame.method;
      boolean hidden =
          method.realm == Realm.MODEL
              && (method.owner.isProgram
                  || method.owner.name.startsWith("lockmark/")
                  || !Modifier.isPublic(method.access));
      boolean constructs =
          sites.isEmpty()
              && (method.name.equals("<init>") || method.name.equals("fillInStackTrace"))
              && method.owner.isSubtypeOf("java/lang/Throwable");
      if (!hidden && !constructs) {
        sites.add(frame.insn());
        hash = 31 * (31 * hash + method.number) + frame.pc;
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Backtrace that && sites.equals(that.sites);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
