package lockmark.entry;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.entry.support.EntryPlan;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.commons.TableSwitchGenerator;

/**
 * Writes the {@link Subject} whose operations are the plans. A call builds its own plan, and runs
 * it. To stay within a class file's limits, the plans are spread over classes, and each record or
 * list in them is built by a method of its own.
 */
final class RunnerWriter {
  static final String NAME = SupportLinker.SUPPORT.replace('/', '.') + "Adapter";

  private static final int PLANS_PER_CLASS = 64;
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type PLAN = typeOf(EntryPlan.class);
  private static final Method PLAN_OF = new Method("plan", PLAN, new Type[] {Type.INT_TYPE});
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");

  private final Type self;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<Object, Method> builders = new HashMap<>();

  private RunnerWriter(String name, String... interfaces) {
    self = Type.getObjectType(name.replace('.', '/'));
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    writer.visit(
        Opcodes.V17, access, self.getInternalName(), null, OBJECT.getInternalName(), interfaces);
  }

  /** The adapter and the classes that hold its plans, by binary name. */
  static Map<String, byte[]> write(List<EntryPlan> plans) {
    Map<String, byte[]> classes = new TreeMap<>();
    List<Type> holders = new ArrayList<>();
    for (int first = 0; first < plans.size(); first += PLANS_PER_CLASS) {
      RunnerWriter holder = new RunnerWriter(NAME + "Plans" + holders.size());
      holder.writePlans(plans.subList(first, Math.min(plans.size(), first + PLANS_PER_CLASS)));
      holders.add(holder.self);
      classes.put(holder.self.getClassName(), holder.writer.toByteArray());
    }
    RunnerWriter adapter = new RunnerWriter(NAME, Type.getInternalName(Subject.class));
    adapter.writeSubject(holders);
    classes.put(NAME, adapter.writer.toByteArray());
    return classes;
  }

  private void writeSubject(List<Type> holders) {
    GeneratorAdapter constructor = method(Opcodes.ACC_PUBLIC, CONSTRUCTOR);
    constructor.loadThis();
    constructor.invokeConstructor(OBJECT, CONSTRUCTOR);
    end(constructor);
    end(method(Opcodes.ACC_PUBLIC, Method.getMethod("void create(int, int[])")));

    GeneratorAdapter call =
        method(Opcodes.ACC_PUBLIC, Method.getMethod("long call(int, int, int, int, int)"));
    call.loadArg(0);
    call.push(PLANS_PER_CLASS);
    call.math(GeneratorAdapter.DIV, Type.INT_TYPE);
    returnOneOf(
        call,
        holders.size(),
        holder -> {
          call.loadArg(0);
          call.push(PLANS_PER_CLASS);
          call.math(GeneratorAdapter.REM, Type.INT_TYPE);
          call.invokeStatic(holders.get(holder), PLAN_OF);
          call.loadArg(2);
          call.invokeInterface(PLAN, Method.getMethod("long run(int)"));
        });
  }

  private void writePlans(List<EntryPlan> plans) {
    GeneratorAdapter code = method(Opcodes.ACC_STATIC, PLAN_OF);
    code.loadArg(0);
    returnOneOf(code, plans.size(), position -> push(code, plans.get(position)));
  }

  /** Ends a method with a switch on the number that is on the stack. */
  private static void returnOneOf(GeneratorAdapter code, int count, IntConsumer value) {
    code.tableSwitch(
        IntStream.range(0, count).toArray(),
        new TableSwitchGenerator() {
          @Override
          public void generateCase(int key, Label end) {
            value.accept(key);
            code.returnValue();
          }

          @Override
          public void generateDefault() {
            code.throwException(Type.getType(IllegalArgumentException.class), "no such operation");
          }
        });
    code.endMethod();
  }

  private void push(GeneratorAdapter code, @Nullable Object value) {
    if (value == null) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else if (value instanceof String text) {
      code.push(text);
    } else if (value instanceof Record || value instanceof List) {
      code.invokeStatic(self, builder(value));
    } else {
      code.visitLdcInsn(value);
      code.valueOf(primitive(value));
    }
  }

  private static Type primitive(Object boxed) {
    char first = boxed.getClass().getSimpleName().charAt(0);
    return boxed instanceof Boolean
        ? Type.BOOLEAN_TYPE
        : boxed instanceof Long ? Type.LONG_TYPE : Type.getType(String.valueOf(first));
  }

  /** Equal values share a method, as the tests of one class share their life cycle. */
  private Method builder(Object value) {
    Method known = builders.get(value);
    if (known != null) {
      return known;
    }
    Type type = typeOf(value instanceof List ? List.class : value.getClass());
    Method builder = new Method("build" + builders.size(), type, new Type[0]);
    builders.put(value, builder);
    GeneratorAdapter code = method(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE, builder);
    if (value instanceof List<?> list) {
      buildList(code, list);
    } else {
      buildRecord(code, type, value);
    }
    end(code);
    return builder;
  }

  private void buildList(GeneratorAdapter code, List<?> list) {
    code.push(list.size());
    code.newArray(OBJECT);
    for (int i = 0; i < list.size(); i++) {
      code.dup();
      code.push(i);
      push(code, list.get(i));
      code.arrayStore(OBJECT);
    }
    code.invokeStatic(
        Type.getType(Arrays.class), Method.getMethod("java.util.List asList(Object[])"));
  }

  private void buildRecord(GeneratorAdapter code, Type type, Object value) {
    RecordComponent[] components = value.getClass().getRecordComponents();
    code.newInstance(type);
    code.dup();
    for (RecordComponent component : components) {
      Object part;
      try {
        part = component.getAccessor().invoke(value);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
      if (component.getType().isPrimitive()) {
        code.visitLdcInsn(part);
      } else {
        push(code, part);
      }
    }
    Type[] parameters = Stream.of(components).map(c -> typeOf(c.getType())).toArray(Type[]::new);
    code.invokeConstructor(type, new Method("<init>", Type.VOID_TYPE, parameters));
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, writer);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }

  private static Type typeOf(Class<?> type) {
    return type.isPrimitive()
        ? Type.getType(type)
        : Type.getObjectType(SupportLinker.relocate(Type.getInternalName(type)));
  }
}
