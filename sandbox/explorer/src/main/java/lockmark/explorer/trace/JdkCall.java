package lockmark.explorer.trace;

import java.util.StringJoiner;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call from the student's code to other code, which has not returned. */
final class JdkCall {
  final Insn site;
  final Method callee;
  final long[] arguments;
  @Nullable Row row;
  long rowStep;

  /** Whether its row tells of something that happened inside it. */
  boolean noted;

  /** Whether the student's code ran inside it, and used a shared location. */
  boolean sawShared;

  JdkCall(Insn site, Method callee, long[] arguments) {
    this.site = site;
    this.callee = callee;
    this.arguments = arguments;
  }

  boolean isOnMonitor() {
    return callee.owner.name.endsWith("/vm/Monitors");
  }

  /** By how much it changes the number of locks held, once it has returned that result. */
  int locksTaken(long result) {
    if (isOnMonitor()) {
      return callee.name.equals("enter") ? 1 : callee.name.equals("exit") ? -1 : 0;
    }
    return switch (callee.name) {
      case "lock", "lockInterruptibly" -> 1;
      case "tryLock" -> result != 0 ? 1 : 0;
      case "unlock" -> -1;
      default -> 0;
    };
  }

  /** Whether it makes an exception or checks an assertion, which the last row will tell of. */
  boolean isPlumbing() {
    return callee.owner.isSubtypeOf("java/lang/Throwable")
        || callee.owner.name.matches("(org/)?(junit|hamcrest)/.*");
  }

  /** The object that it is called on; empty if there is none. */
  String receiver(Namer namer) {
    if (callee.isStatic() || callee.name.equals("<init>")) {
      return "";
    } else if (site.node instanceof MethodInsnNode written && written.name.equals(callee.name)) {
      namer.used(arguments[0], site);
    }
    return namer.object(arguments[0]);
  }

  /** As the student wrote it, with the values of the arguments. */
  String spell(Namer namer) {
    if (isOnMonitor()) {
      return (callee.name.equals("enter") ? "synchronized (" : "end of synchronized (")
          + namer.object(arguments[0])
          + ")";
    }
    String receiver = callee.isStatic() ? callee.owner.simpleName() : receiver(namer);
    String start =
        callee.name.equals("<init>")
            ? "new " + callee.owner.simpleName()
            : (receiver.equals("this") ? "" : receiver + ".") + callee.name;
    var text = new StringJoiner(", ", start + "(", ")");
    int at = callee.isStatic() ? 0 : 1;
    for (Type type : Type.getArgumentTypes(callee.descriptor)) {
      boolean holder = type.getSort() == Type.ARRAY && type.getElementType().getSort() < Type.ARRAY;
      boolean lambda = type.getSort() == Type.OBJECT && namer.isNamelessLambda(arguments[at]);
      text.add(holder || lambda ? "..." : namer.value(arguments[at], type));
      at += type.getSize();
    }
    return text.toString();
  }
}
