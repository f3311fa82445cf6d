package lockmark.bind;

import java.util.HashMap;
import java.util.IdentityHashMap;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Generates the adapter's items when they are strings or objects of the submission's own class. The
 * class initializer makes them all, so threads only ever read the table.
 */
final class ItemTable {
  private static final int LOWEST = -1024;
  private static final int COUNT = Program.LARGEST_SMALL_ITEM + 1 - LOWEST;
  private static final Type ITEMS = Type.getType(Object[].class);

  private final Type adapter;
  private final Type item;
  private final @Nullable Routine constructor;
  private final Type numbers;

  /** Items without a constructor are strings, whose copies count as the same item. */
  ItemTable(Type adapter, Type item, @Nullable Routine constructor) {
    this.adapter = adapter;
    this.item = item;
    this.constructor = constructor;
    this.numbers = Type.getType(constructor == null ? HashMap.class : IdentityHashMap.class);
  }

  /** Replaces the number on the stack with its item. */
  void item(GeneratorAdapter code) {
    code.push(LOWEST);
    code.math(GeneratorAdapter.SUB, Type.INT_TYPE);
    code.getStatic(adapter, "items", ITEMS);
    code.swap();
    code.arrayLoad(CarrierTypes.OBJECT);
  }

  /** Replaces the object on the stack with its boxed number, or with null if it is no item. */
  void number(GeneratorAdapter code) {
    code.getStatic(adapter, "numbers", numbers);
    code.swap();
    code.invokeVirtual(numbers, Method.getMethod("Object get(Object)"));
  }

  void declare(ClassVisitor writer) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    writer.visitField(access, "items", ITEMS.getDescriptor(), null, null);
    writer.visitField(access, "numbers", numbers.getDescriptor(), null, null);
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, writer);
    code.push(COUNT);
    code.newArray(CarrierTypes.OBJECT);
    code.putStatic(adapter, "items", ITEMS);
    code.newInstance(numbers);
    code.dup();
    code.invokeConstructor(numbers, Method.getMethod("void <init>()"));
    code.putStatic(adapter, "numbers", numbers);

    int number = code.newLocal(Type.INT_TYPE);
    code.push(LOWEST);
    code.storeLocal(number);
    Label start = code.newLabel();
    Label refused = code.newLabel();
    Label next = code.newLabel();
    // A constructor may refuse numbers, such as negative ones, that the assignment never uses.
    code.visitTryCatchBlock(start, refused, refused, "java/lang/Exception");
    code.mark(start);
    enter(code, number);
    code.goTo(next);
    code.mark(refused);
    code.pop();
    code.mark(next);
    code.iinc(number, 1);
    code.loadLocal(number);
    code.push(LOWEST + COUNT);
    code.ifICmp(GeneratorAdapter.LT, start);
    code.returnValue();
    code.endMethod();
  }

  private void enter(GeneratorAdapter code, int number) {
    code.getStatic(adapter, "numbers", numbers);
    code.getStatic(adapter, "items", ITEMS);
    code.loadLocal(number);
    code.push(LOWEST);
    code.math(GeneratorAdapter.SUB, Type.INT_TYPE);
    if (constructor == null) {
      argument(code, number, CarrierTypes.STRING);
    } else {
      code.newInstance(item);
      code.dup();
      constructor.parameters().forEach(type -> argument(code, number, type));
      code.invokeConstructor(item, new Method(Routine.CONSTRUCTOR, constructor.descriptor()));
    }
    code.dupX2();
    code.arrayStore(CarrierTypes.OBJECT);
    argument(code, number, CarrierTypes.INTEGER);
    code.invokeVirtual(numbers, Method.getMethod("Object put(Object, Object)"));
    code.pop();
  }

  /** Every parameter that can hold the number gets it, as any of them may be the key. */
  private static void argument(GeneratorAdapter code, int number, Type type) {
    if (type.equals(CarrierTypes.STRING)) {
      code.loadLocal(number);
      code.invokeStatic(CarrierTypes.INTEGER, Method.getMethod("String toString(int)"));
    } else if (CarrierTypes.isPlain(type)) {
      code.loadLocal(number);
      Conversions.number(code, type);
    } else {
      code.visitInsn(CarrierTypes.isReference(type) ? Opcodes.ACONST_NULL : Opcodes.ICONST_0);
    }
  }
}
