package lockmark.machine.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns ASM's instruction list into an array with resolved jumps. */
final class MethodDecoder {
  private MethodDecoder() {}

  static Body decode(Method method, MethodNode node) {

    Map<LabelNode, Integer> positions = new HashMap<>();
    List<Insn> code = new ArrayList<>();
    int line = 0;
    for (AbstractInsnNode instruction : node.instructions) {
      if (instruction instanceof LabelNode label) {
        positions.put(label, code.size());
      } else if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction.getOpcode() >= 0) {
        code.add(new Insn(method, code.size(), line, instruction));
      }
    }
    Function<LabelNode, Integer> position = label -> requireNonNull(positions.get(label));
    for (Insn insn : code) {
      fill(insn, position);
    }
    List<Body.Handler> handlers = new ArrayList<>();
    for (TryCatchBlockNode block : node.tryCatchBlocks) {
      handlers.add(
          new Body.Handler(
              position.apply(block.start),
              position.apply(block.end),
              position.apply(block.handler),
              block.type));
    }
    var body = new Body(code.toArray(new Insn[0]), handlers, node);
    Liveness.mark(body);
    return body;
  }

  private static void fill(Insn insn, Function<LabelNode, Integer> position) {
    AbstractInsnNode node = insn.node;
    if (node instanceof VarInsnNode local) {
      insn.operand = local.var;
    } else if (node instanceof IincInsnNode increment) {
      insn.operand = increment.var;
    } else if (node instanceof IntInsnNode number) {
      insn.operand = number.operand;
    } else if (node instanceof JumpInsnNode jump) {
      insn.operand = position.apply(jump.label);
    } else if (node instanceof TableSwitchInsnNode table) {
      insn.operand = position.apply(table.dflt);
      insn.targets = table.labels.stream().mapToInt(position::apply).toArray();
    } else if (node instanceof LookupSwitchInsnNode lookup) {
      insn.operand = position.apply(lookup.dflt);
      insn.targets = lookup.labels.stream().mapToInt(position::apply).toArray();
    }
  }
}
