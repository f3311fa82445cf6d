package lockmark.machine.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;

/** One instruction. It also serves as the name of its place in the program. */
public final class Insn {
  public final Method method;
  public final int index;
  public final int line;
  public final AbstractInsnNode node;
  public final int opcode;

  /** A local's slot, a jump's target or a constant, as the opcode needs. */
  public long operand;

  /** A switch's targets in the order of its keys; the default is the operand. */
  public int[] targets = {};

  /** A bit for each of the first 64 frame slots whose value can still matter here. */
  public long live = -1;

  /** Frame slots that only count the rounds of a waiting loop. */
  public long counters;

  /** Whether it is a call whose result, if any, is thrown away. */
  public boolean dropsResult;

  /** Whether it is part of an addition to a field whose value is not used otherwise. */
  public boolean counts;

  // What the interpreter has resolved, on first use.
  public @Nullable Field field;
  public @Nullable Klass type;
  public @Nullable Method callee;

  public @Nullable String nullMessage;
  public @Nullable Klass lastReceiver;
  public @Nullable Method lastTarget;

  private final List<Origin> origins = new ArrayList<>(0);

  Insn(Method method, int index, int line, AbstractInsnNode node) {
    this.method = method;
    this.index = index;
    this.line = line;
    this.node = node;
    this.opcode = node.getOpcode();
  }

  /** The origin of the objects of that class that are made here, or in library code called here. */
  public Origin origin(Klass made) {
    for (int i = 0; i < origins.size(); i++) {
      if (origins.get(i).type == made) {
        return origins.get(i);
      }
    }
    var origin = new Origin(this, made, made.originNumbers.getAsInt());
    origins.add(origin);
    return origin;
  }

  /** Whether it is a conditional jump. */
  public boolean isTest() {
    return node instanceof JumpInsnNode && opcode != Opcodes.GOTO;
  }

  public @Nullable String file() {
    return method.owner.sourceFile();
  }
}
