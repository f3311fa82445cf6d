package lockmark.machine.natives;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Strings;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The native methods of {@code lockmark.machine.jdk.vm.Members}: as much reflection as the JDK and
 * test runners need.
 */
final class MemberPrimitives implements Primitives.Group {
  private static final int DECLARED_FLAGS = 0xffff;

  private final Services services;
  private final Heap heap;
  private final Strings strings;

  MemberPrimitives(Services services) {
    this.services = services;
    heap = services.heap();
    strings = services.strings();
  }

  @Override
  public long call(String name, Frame frame, int base) {
    Klass type = heap.mirrored(frame.slots[base]);
    long second = base + 1 < frame.sp ? frame.slots[base + 1] : 0;
    return switch (name) {
      case "fields" -> fields(type, frame);
      case "methods" -> executables(type, "java/lang/reflect/Method", frame);
      case "constructors" -> executables(type, "java/lang/reflect/Constructor", frame);
      case "invoker" -> invoker(type, methodsOf(type).get((int) second), frame);
      case "staticInvoker" -> {
        MethodNode wanted =
            methodsOf(type).stream()
                .filter(m -> (m.name + m.desc).equals(strings.text(second)))
                .findFirst()
                .orElse(null);
        yield wanted == null ? 0 : invoker(type, wanted, frame);
      }
      default -> ofField(name, type.findField(strings.text(second)), frame);
    };
  }

  private long ofField(String name, @Nullable Field field, Frame frame) {
    if (field == null) {
      return name.equals("slot") ? -1 : 0;
    }
    int getter = field.isStatic() ? Opcodes.H_GETSTATIC : Opcodes.H_GETFIELD;
    int setter = field.isStatic() ? Opcodes.H_PUTSTATIC : Opcodes.H_PUTFIELD;
    return switch (name) {
      case "slot" -> field.slot();
      case "modifiers" -> field.access() & DECLARED_FLAGS;
      case "typeOf" -> mirror(Type.getType(field.descriptor()));
      case "ownerOf" -> heap.mirror(field.owner());
      case "getter", "setter" ->
          instance(
              field.owner(),
              new Handle(
                  name.equals("getter") ? getter : setter,
                  field.owner().name,
                  field.name(),
                  field.descriptor(),
                  false),
              frame);
      default -> throw Primitives.unknown(name);
    };
  }

  private static List<MethodNode> methodsOf(Klass type) {
    return type.outline() == null ? List.of() : type.outline().methods;
  }

  private long invoker(Klass type, MethodNode method, Frame frame) {
    int tag =
        Modifier.isStatic(method.access)
            ? Opcodes.H_INVOKESTATIC
            : method.name.equals("<init>") ? Opcodes.H_NEWINVOKESPECIAL : Opcodes.H_INVOKEVIRTUAL;
    return instance(type, new Handle(tag, type.name, method.name, method.desc, false), frame);
  }

  private long instance(Klass owner, Handle member, Frame frame) {
    return heap.newObject(services.current().classes.invoker(owner, member), frame);
  }

  private long fields(Klass type, Frame frame) {
    String kind = "java/lang/reflect/Field";
    services.calls().statics(services.named(kind));
    List<FieldNode> fields = type.outline() == null ? List.of() : type.outline().fields;
    LongStream.Builder made = LongStream.builder();
    for (FieldNode field : fields) {
      long ref = member(kind, type, field.access, fields.indexOf(field), frame);
      set(ref, "name", strings.intern(field.name));
      set(ref, "type", mirror(Type.getType(field.desc)));
      made.add(ref);
    }
    return services.newArray("[L" + kind + ";", made.build(), frame);
  }

  private long executables(Klass type, String kind, Frame frame) {
    services.calls().statics(services.named(kind));
    boolean constructs = kind.endsWith("Constructor");
    List<MethodNode> methods = methodsOf(type);
    LongStream.Builder made = LongStream.builder();
    for (int index = 0; index < methods.size(); index++) {
      MethodNode method = methods.get(index);
      if (constructs ? method.name.equals("<init>") : !method.name.startsWith("<")) {
        long ref = member(kind, type, method.access, index, frame);
        set(ref, "parameterTypes", mirrors(Stream.of(Type.getArgumentTypes(method.desc)), frame));
        set(
            ref,
            "exceptionTypes",
            mirrors(method.exceptions.stream().map(Type::getObjectType), frame));
        if (!constructs) {
          set(ref, "name", strings.intern(method.name));
          set(ref, "returnType", mirror(Type.getReturnType(method.desc)));
        }
        made.add(ref);
      }
    }
    return services.newArray("[L" + kind + ";", made.build(), frame);
  }

  private long member(String kind, Klass owner, int access, int index, Frame frame) {
    long ref = heap.newObject(services.named(kind), frame);
    set(ref, "clazz", heap.mirror(owner));
    set(ref, "modifiers", access & DECLARED_FLAGS);
    set(ref, "slot", index);
    return ref;
  }

  private void set(long ref, String field, long value) {
    Obj object = heap.get(ref);
    object.slots[object.type.field(field).slot()] = value;
  }

  private long mirrors(Stream<Type> types, Frame frame) {
    return services.newArray("[Ljava/lang/Class;", types.mapToLong(this::mirror), frame);
  }

  private long mirror(Type type) {
    return heap.mirror(services.current().classes.of(type));
  }
}
