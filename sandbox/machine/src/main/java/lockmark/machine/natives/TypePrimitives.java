package lockmark.machine.natives;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import lockmark.jdk.Trait;
import lockmark.machine.code.Klass;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Strings;
import lockmark.machine.state.Frame;
import lockmark.machine.step.CurrentStep;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** The native methods of {@code lockmark.machine.jdk.vm.Types}. */
final class TypePrimitives implements Primitives.Group {
  private final Services services;
  private final CurrentStep current;
  private final Heap heap;
  private final Strings strings;

  TypePrimitives(Services services) {
    this.services = services;
    current = services.current();
    heap = services.heap();
    strings = services.strings();
  }

  @Override
  public long call(String name, Frame frame, int base) {
    long first = base < frame.sp ? frame.slots[base] : 0;
    long second = base + 1 < frame.sp ? frame.slots[base + 1] : 0;
    return switch (name) {
      case "of" -> heap.mirror(heap.use(first).type);
      case "caller" -> heap.mirror(caller(frame, (int) first));
      case "named" -> {
        String type = strings.text(first).replace('.', '/');
        yield current.classes.has(type) ? heap.mirror(services.named(type)) : 0;
      }
      case "described" -> heap.mirror(current.classes.of(Type.getType(strings.text(first))));
      default -> ask(name, heap.mirrored(first), second, frame);
    };
  }

  private static Klass caller(Frame frame, int depth) {
    Frame caller = frame;
    for (int i = 0; i < depth && caller.caller != null; i++) {
      caller = caller.caller;
    }
    return caller.method.owner;
  }

  private long ask(String name, Klass type, long other, Frame frame) {
    return switch (name) {
      case "name" -> strings.intern(type.binaryName());
      case "parent" -> type.parent == null || type.isInterface() ? 0 : heap.mirror(type.parent);
      case "interfaces" ->
          services.newArray(
              "[Ljava/lang/Class;", type.interfaces.stream().mapToLong(heap::mirror), frame);
      case "isSubtype" -> Primitives.bit(type.isSubtypeOf(heap.mirrored(other)));
      case "isPrimitive" -> Primitives.bit(type.isPrimitive());
      case "isOfProgram" -> Primitives.bit(type.isProgram);
      case "hasAssertions" -> Primitives.bit(type.isProgram && current.asserts);
      case "isAnnotated" ->
          Primitives.bit(
              type.outline() != null && requireNonNull(type.outline()).visibleAnnotations != null);
      case "seesOneProcessor" -> Primitives.bit(type.facts.has(Trait.ONE_PROCESSOR));
      case "letter" -> type.descriptor().charAt(0);
      case "modifiers" -> modifiers(type);
      case "innerName", "outer", "enclosing" -> nesting(name, type);
      case "newArray" -> heap.newArray(current.classes.arrayOf(type), (int) other, frame);
      case "allocate" -> {
        services.calls().statics(type);
        yield heap.newObject(type, frame);
      }
      case "initialize" -> services.calls().statics(type);
      default -> ClassStatus.call(services, name, type, other);
    };
  }

  private static int modifiers(Klass type) {
    ClassNode outline = type.outline();
    if (outline == null) {
      int access = type.component == null ? Modifier.PUBLIC : modifiers(type.component);
      return (access & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE))
          | Modifier.ABSTRACT
          | Modifier.FINAL;
    }
    InnerClassNode inner = asInner(type);
    return (inner == null ? outline.access : inner.access) & 0x7fff & ~Opcodes.ACC_SUPER;
  }

  private long nesting(String what, Klass type) {
    InnerClassNode inner = asInner(type);
    if (inner == null) {
      return 0;
    } else if (what.equals("innerName")) {
      return strings.intern(inner.innerName);
    }
    String around =
        what.equals("outer") ? inner.outerName : requireNonNull(type.outline()).outerClass;
    return around == null ? 0 : heap.mirror(services.named(around));
  }

  private static @Nullable InnerClassNode asInner(Klass type) {
    ClassNode outline = type.outline();
    return outline == null
        ? null
        : outline.innerClasses.stream()
            .filter(inner -> inner.name.equals(type.name))
            .findFirst()
            .orElse(null);
  }
}
