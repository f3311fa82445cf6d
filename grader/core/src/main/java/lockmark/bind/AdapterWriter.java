package lockmark.bind;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lockmark.api.Subject;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Generates the {@link Subject} for a bound class. The code is on the timed path and must be easy
 * to interpret, so it is a switch over direct calls, without reflection or synchronization.
 */
final class AdapterWriter {
  private static final String INSTANCE = "instance";

  /** Threads keep their tokens this many slots apart, so as not to share a cache line. */
  private static final int TOKEN_SPACING = 16;

  private static final int THREAD_ARGUMENT = 1;
  private static final int FIRST_ARGUMENT = 2;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Type self;
  private final Type graded;
  private final Fit fit;
  private final @Nullable Construction construction;
  private final Shape shape;
  private final ClassFiles files;
  private final Conversions values;

  /** The type of token that a releasing operation takes, by its name, which also names a field. */
  private final Map<String, Type> tokens = new TreeMap<>();

  AdapterWriter(
      String name,
      Outline type,
      Fit fit,
      @Nullable Construction construction,
      Shape shape,
      ClassFiles files) {
    this.construction = construction;
    this.self = Type.getObjectType(name);
    this.graded = Type.getObjectType(type.name());
    this.fit = fit;
    this.shape = shape;
    this.files = files;
    this.values = new Conversions(self, itemType(), files);
    fit.targets()
        .forEach(
            (operation, target) -> {
              if (target.takesToken()) {
                List<Type> parameters = target.method().parameters();
                tokens.put(operation, parameters.get(parameters.size() - 1));
              }
            });
  }

  byte[] write() {
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        self.getInternalName(),
        null,
        CarrierTypes.OBJECT.getInternalName(),
        new String[] {Type.getInternalName(Subject.class)});
    writer.visitField(Opcodes.ACC_PRIVATE, INSTANCE, graded.getDescriptor(), null, null);
    tokens.forEach(
        (name, type) ->
            writer.visitField(
                Opcodes.ACC_PRIVATE, name, arrayOf(type).getDescriptor(), null, null));
    values.declare(writer);

    GeneratorAdapter code = method("void <init>()");
    code.loadThis();
    code.invokeConstructor(CarrierTypes.OBJECT, Method.getMethod("void <init>()"));
    code.returnValue();
    code.endMethod();
    writeCreate(method("void create(int, int[])"));
    writeCall(method("long call(int, int, int, int, int)"));
    return writer.toByteArray();
  }

  /** See {@link lockmark.protocol.Program#smallItems}. */
  boolean hasSmallItems() {
    return !CarrierTypes.isNumeric(itemType())
        || fit.targets().values().stream()
            .flatMap(target -> target.method().parameters().stream())
            .map(CarrierTypes::unboxed)
            .anyMatch(type -> type.equals(Type.SHORT_TYPE) || type.equals(Type.FLOAT_TYPE));
  }

  /** The most specific class that the operations want their items to have. */
  private Type itemType() {
    List<Type> types = new ArrayList<>();
    for (Shape.Member member : shape.methods()) {
      Target target = fit.targets().get(member.operation().name());
      int position = member.operation().parameters().indexOf(Value.ITEM);
      if (target != null && position >= 0) {
        Type type =
            target
                .method()
                .parameters()
                .get(position + (target.lead() == Target.Lead.NONE ? 0 : 1));
        types.add(type);
        if (CarrierTypes.isGeneral(type)
            && !target.method().owner().equals(graded.getInternalName())) {
          files.inheritedTypeArgument(graded.getInternalName()).ifPresent(types::add);
        }
      }
    }
    return types.stream()
        .filter(type -> CarrierTypes.isReference(type) && !CarrierTypes.isGeneral(type))
        .filter(
            type ->
                CarrierTypes.isPlain(type) || CarrierTypes.itemConstructor(type, files).isPresent())
        .findFirst()
        .orElse(CarrierTypes.INTEGER);
  }

  private void writeCreate(GeneratorAdapter code) {
    if (construction != null) {
      code.loadThis();
      construct(code, construction);
      code.putField(self, INSTANCE, graded);
    }
    tokens.forEach(
        (name, type) -> {
          code.loadThis();
          code.loadArg(0);
          code.push(TOKEN_SPACING);
          code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
          code.newArray(type);
          code.putField(self, name, arrayOf(type));
        });
    code.returnValue();
    code.endMethod();
  }

  /** Calls the constructor, or the factory's method. See {@link Constructors} for the offers. */
  private void construct(GeneratorAdapter code, Construction construction) {
    Routine maker = construction.constructor();
    if (!maker.is(Opcodes.ACC_STATIC)) {
      code.newInstance(graded);
      code.dup();
    }
    for (int i = 0; i < construction.arguments().size(); i++) {
      Construction.Argument argument = construction.arguments().get(i);
      Type type = maker.parameters().get(i);
      if (type.equals(CarrierTypes.TIME_UNIT)) {
        code.getStatic(type, Tuning.UNIT.name(), type);
        continue;
      } else if (construction.makesObject(i)) {
        code.newInstance(type);
        code.dup();
        code.invokeConstructor(type, Method.getMethod("void <init>()"));
        continue;
      } else if (argument.madeUp()) {
        code.push(argument.value());
      } else if (argument.value() == shape.creation().parameters().size()) {
        code.loadArg(0);
      } else {
        code.loadArg(1);
        code.push(argument.value());
        code.arrayLoad(Type.INT_TYPE);
      }
      Conversions.number(code, type);
    }
    Method method = new Method(maker.name(), maker.descriptor());
    if (maker.is(Opcodes.ACC_STATIC)) {
      code.invokeStatic(Type.getObjectType(maker.owner()), method);
    } else {
      code.invokeConstructor(graded, method);
    }
  }

  private void writeCall(GeneratorAdapter code) {
    Label unbound = code.newLabel();
    Label[] cases =
        shape.methods().stream()
            .map(m -> fit.targets().containsKey(m.operation().name()) ? code.newLabel() : unbound)
            .toArray(Label[]::new);
    code.loadArg(0);
    code.visitTableSwitchInsn(0, cases.length - 1, unbound, cases);
    for (int i = 0; i < cases.length; i++) {
      Operation operation = shape.methods().get(i).operation();
      Target target = fit.targets().get(operation.name());
      if (target != null) {
        code.mark(cases[i]);
        writeOperation(code, operation, target);
      }
    }
    code.mark(unbound);
    code.throwException(
        Type.getType(IllegalArgumentException.class), "no method is bound to this operation");
    code.endMethod();
  }

  private void writeOperation(GeneratorAdapter code, Operation operation, Target target) {
    if (!target.entry().is(Opcodes.ACC_STATIC)) {
      code.loadThis();
      code.getField(self, INSTANCE, graded);
    }
    Type receiver = graded;
    Routine view = target.view();
    if (view != null) {
      invoke(code, graded, view);
      receiver = view.result();
    }
    Iterator<Type> parameters = target.method().parameters().iterator();
    if (target.lead() != Target.Lead.NONE) {
      if (target.lead() == Target.Lead.ONE) {
        code.push(1);
      } else {
        code.loadArg(THREAD_ARGUMENT);
      }
      Conversions.number(code, parameters.next());
    }
    for (int i = 0; i < operation.parameters().size(); i++) {
      code.loadArg(FIRST_ARGUMENT + i);
      values.encode(code, operation.parameters().get(i), parameters.next());
    }
    if (target.takesToken()) {
      Type token = parameters.next();
      tokenSlot(code, operation.name(), token);
      code.arrayLoad(token);
    }
    invoke(code, receiver, target.method());

    Type result = target.method().result();
    String releaser = operation.releasedBy();
    if (releaser != null && tokens.containsKey(releaser)) {
      int token = code.newLocal(result);
      code.storeLocal(token);
      tokenSlot(code, releaser, result);
      code.loadLocal(token);
      code.arrayStore(result);
      code.loadLocal(token);
    }
    values.decodeAndReturn(code, operation.returns(), result);
  }

  private void tokenSlot(GeneratorAdapter code, String field, Type token) {
    code.loadThis();
    code.getField(self, field, arrayOf(token));
    code.loadArg(THREAD_ARGUMENT);
    code.push(TOKEN_SPACING);
    code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
  }

  private void invoke(GeneratorAdapter code, Type receiver, Routine routine) {
    Method method = new Method(routine.name(), routine.descriptor());
    if (routine.is(Opcodes.ACC_STATIC)) {
      code.invokeStatic(receiver, method);
    } else if (requireNonNull(files.find(receiver.getInternalName())).isInterface()) {
      code.invokeInterface(receiver, method);
    } else {
      code.invokeVirtual(receiver, method);
    }
  }

  private GeneratorAdapter method(String declaration) {
    return new GeneratorAdapter(
        Opcodes.ACC_PUBLIC, Method.getMethod(declaration), null, null, writer);
  }

  private static Type arrayOf(Type element) {
    return Type.getType("[" + element.getDescriptor());
  }
}
