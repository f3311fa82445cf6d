package lockmark.machine.code;

import java.io.Serializable;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Writes an ordinary class in place of what an {@code invokedynamic} bootstrap would spin up. */
final class Glue {
  static final String ENTRY = "link$";

  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type STRING = Type.getType(String.class);
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final Type self;
  private final InvokeDynamicInsnNode call;

  private Glue(String name, InvokeDynamicInsnNode call) {
    this.self = Type.getObjectType(name);
    this.call = call;
  }

  static byte[] write(String name, InvokeDynamicInsnNode call) {
    var glue = new Glue(name, call);
    String bootstrap = call.bsm.getOwner() + "." + call.bsm.getName();
    boolean lambda = bootstrap.startsWith("java/lang/invoke/LambdaMetafactory.");
    String[] interfaces = lambda ? glue.interfaces() : null;
    glue.writer.visit(Opcodes.V17, 0, name, null, OBJECT.getInternalName(), interfaces);
    GeneratorAdapter entry = glue.method(Opcodes.ACC_STATIC, ENTRY, call.desc);
    if (lambda) {
      glue.lambda(entry);
    } else if (bootstrap.equals("java/lang/runtime/ObjectMethods.bootstrap")) {
      glue.recordMethod(entry);
    } else if (bootstrap.startsWith("java/lang/runtime/SwitchBootstraps.")) {
      glue.patternSwitch(entry);
    } else if (bootstrap.equals("java/lang/invoke/StringConcatFactory.makeConcatWithConstants")) {
      glue.concatenation(entry);
    } else {
      throw new Unmodelled(bootstrap.replace('/', '.'));
    }
    entry.returnValue();
    entry.endMethod();
    return glue.writer.toByteArray();
  }

  private GeneratorAdapter method(int access, String name, String descriptor) {
    return new GeneratorAdapter(access, new Method(name, descriptor), null, null, writer);
  }

  private void lambda(GeneratorAdapter entry) {
    Type[] captured = Type.getArgumentTypes(call.desc);
    entry.newInstance(self);
    for (int i = 0; i < captured.length; i++) {
      writer.visitField(Opcodes.ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
      entry.dup();
      entry.loadArg(i);
      entry.putField(self, "captured" + i, captured[i]);
    }
    forward((Type) call.bsmArgs[0], captured);
    extras(Type.METHOD)
        .distinct()
        .filter(bridge -> !bridge.equals(call.bsmArgs[0]))
        .forEach(bridge -> forward(bridge, captured));
  }

  /** The marker interfaces, or the bridges' types, that follow a lambda's three usual arguments. */
  private Stream<Type> extras(int sort) {
    return Arrays.stream(call.bsmArgs)
        .skip(3)
        .filter(Type.class::isInstance)
        .map(Type.class::cast)
        .filter(type -> type.getSort() == sort);
  }

  private String[] interfaces() {
    boolean serializable =
        call.bsmArgs.length > 3
            && ((Integer) call.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
    Stream<Type> markers =
        Stream.concat(
            extras(Type.OBJECT),
            serializable ? Stream.of(Type.getType(Serializable.class)) : Stream.empty());
    return Stream.concat(Stream.of(Type.getReturnType(call.desc)), markers)
        .map(Type::getInternalName)
        .toArray(String[]::new);
  }

  private void forward(Type erased, Type[] captured) {
    Handle target = (Handle) call.bsmArgs[1];
    Type[] actual = ((Type) call.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    boolean isStatic = target.getTag() == Opcodes.H_INVOKESTATIC;
    List<Type> wanted = new ArrayList<>(constructs || isStatic ? List.of() : List.of(owner));
    wanted.addAll(List.of(Type.getArgumentTypes(target.getDesc())));

    GeneratorAdapter code = method(Opcodes.ACC_PUBLIC, call.name, erased.getDescriptor());
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "captured" + i, captured[i]);
    }
    for (int i = 0; i < actual.length; i++) {
      code.loadArg(i);
      if (!actual[i].equals(erased.getArgumentTypes()[i])) {
        code.checkCast(actual[i]);
      }
      convert(code, actual[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        Invokers.opcodeOf(target.getTag()),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
    }
    code.returnValue();
    code.endMethod();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive && from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (toPrimitive) {
      code.unbox(to);
    }
  }

  /**
   * In the recipe, character 1 stands for the next argument, and character 2 for the next constant.
   */
  private void concatenation(GeneratorAdapter code) {
    Type[] types = Type.getArgumentTypes(call.desc);
    int arguments = 0;
    int constants = 1;
    code.push("");
    for (String part : ((String) call.bsmArgs[0]).split("(?=[\1\2])|(?<=[\1\2])", -1)) {
      if (part.equals("\1")) {
        Type type = types[arguments];
        boolean small = type.getSort() == Type.BYTE || type.getSort() == Type.SHORT;
        Type printed = small ? Type.INT_TYPE : type.getSort() < Type.ARRAY ? type : OBJECT;
        code.loadArg(arguments++);
        code.invokeStatic(STRING, new Method("valueOf", STRING, new Type[] {printed}));
      } else {
        code.push(part.equals("\2") ? String.valueOf(call.bsmArgs[constants++]) : part);
      }
      code.invokeVirtual(STRING, new Method("concat", STRING, new Type[] {STRING}));
    }
  }

  /** Each of a record's three methods is done on a list of its boxed components. */
  private void recordMethod(GeneratorAdapter code) {
    Type type = (Type) call.bsmArgs[0];
    Type records = Type.getObjectType(ClassFile.standIn("lang.Records"));
    if (call.name.equals("equals")) {
      Label sameType = code.newLabel();
      code.loadArg(1);
      code.instanceOf(type);
      code.ifZCmp(GeneratorAdapter.NE, sameType);
      code.push(false);
      code.returnValue();
      code.mark(sameType);
      components(code, type, 0);
      components(code, type, 1);
      code.invokeStatic(
          Type.getType(Arrays.class), Method.getMethod("boolean equals(Object[], Object[])"));
    } else if (call.name.equals("hashCode")) {
      components(code, type, 0);
      code.invokeStatic(records, Method.getMethod("int hash(Object[])"));
    } else {
      code.push(type);
      code.push((String) call.bsmArgs[1]);
      components(code, type, 0);
      code.invokeStatic(records, Method.getMethod("String text(Class, String, Object[])"));
    }
  }

  private void components(GeneratorAdapter code, Type record, int argument) {
    code.push(call.bsmArgs.length - 2);
    code.newArray(OBJECT);
    for (int i = 2; i < call.bsmArgs.length; i++) {
      Handle getter = (Handle) call.bsmArgs[i];
      code.dup();
      code.push(i - 2);
      code.loadArg(argument);
      code.getField(record, getter.getName(), Type.getType(getter.getDesc()));
      code.valueOf(Type.getType(getter.getDesc()));
      code.arrayStore(OBJECT);
    }
  }

  /** Gives the first label, from the second argument on, that the first argument matches. */
  private void patternSwitch(GeneratorAdapter code) {
    Label isNull = code.newLabel();
    code.loadArg(0);
    code.ifNull(isNull);
    for (int i = 0; i < call.bsmArgs.length; i++) {
      Label next = code.newLabel();
      code.loadArg(1);
      code.push(i);
      code.ifICmp(GeneratorAdapter.GT, next);
      code.loadArg(0);
      matches(code, call.bsmArgs[i]);
      code.ifZCmp(GeneratorAdapter.EQ, next);
      code.push(i);
      code.returnValue();
      code.mark(next);
    }
    code.push(call.bsmArgs.length);
    code.returnValue();
    code.mark(isNull);
    code.push(-1);
  }

  private void matches(GeneratorAdapter code, Object label) {
    if (label instanceof Type type) {
      code.instanceOf(type);
      return;
    } else if (label instanceof Integer number) {
      code.push(number.intValue());
      code.valueOf(Type.INT_TYPE);
    } else if (label instanceof String text) {
      if (call.bsm.getName().equals("enumSwitch")) {
        code.invokeVirtual(Type.getType(Enum.class), new Method("name", STRING, new Type[0]));
      }
      code.push(text);
    } else if (label instanceof ConstantDynamic constant
        && constant.getDescriptor().endsWith("$EnumDesc;")) {
      // The arguments after the factory method: the enum's description, and the constant's name.
      var owner = (ConstantDynamic) constant.getBootstrapMethodArgument(1);
      Type type =
          Type.getObjectType(((String) owner.getBootstrapMethodArgument(1)).replace('.', '/'));
      code.getStatic(type, (String) constant.getBootstrapMethodArgument(2), type);
    } else {
      throw new Unmodelled("a switch on " + label);
    }
    code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
  }
}
