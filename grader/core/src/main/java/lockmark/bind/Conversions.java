package lockmark.bind;

import lockmark.api.Subject;
import lockmark.protocol.plan.Operation.Value;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Generates the conversions between the harness's numbers and the submission's values. */
final class Conversions {
  private final Type itemType;
  private final @Nullable ItemTable table;

  Conversions(Type adapter, Type itemType, Outlines outlines) {
    this.itemType = itemType;
    this.table =
        CarrierTypes.isNumeric(itemType)
            ? null
            : new ItemTable(
                adapter, itemType, CarrierTypes.itemConstructor(itemType, outlines).orElse(null));
  }

  void declare(ClassVisitor adapter) {
    if (table != null) {
      table.declare(adapter);
    }
  }

  /** Turns the {@code int} on the stack into a numeric type, or boxes it for a general one. */
  static void number(GeneratorAdapter code, Type type) {
    Type primitive = CarrierTypes.isGeneral(type) ? Type.INT_TYPE : CarrierTypes.unboxed(type);
    if (!primitive.equals(Type.INT_TYPE)) {
      code.cast(Type.INT_TYPE, primitive);
    }
    if (CarrierTypes.isReference(type)) {
      code.valueOf(primitive);
    }
  }

  /** Turns the {@code int} on the stack into an argument. */
  void encode(GeneratorAdapter code, Value value, Type type) {
    if (value == Value.BOOLEAN) {
      if (CarrierTypes.isReference(type)) {
        code.valueOf(Type.BOOLEAN_TYPE);
      }
    } else if (value != Value.ITEM || CarrierTypes.isNumeric(type)) {
      number(code, type);
    } else if (table == null) {
      number(code, itemType);
    } else {
      table.item(code);
      code.checkCast(type);
    }
  }

  /** Returns the result on the stack as {@link Subject#call} does. */
  void decodeAndReturn(GeneratorAdapter code, Value value, Type type) {
    if (value == Value.NOTHING) {
      if (type.getSize() > 0) {
        code.visitInsn(type.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
      }
      give(code, Subject.NOTHING);
      return;
    }
    if (CarrierTypes.isReference(type)) {
      giveNullIfNull(code);
    }
    if (value == Value.BOOLEAN) {
      if (CarrierTypes.isReference(type)) {
        code.unbox(Type.BOOLEAN_TYPE);
      }
      Label no = code.newLabel();
      code.ifZCmp(GeneratorAdapter.EQ, no);
      give(code, Subject.TRUE);
      code.mark(no);
      give(code, Subject.FALSE);
    } else if (CarrierTypes.isOptional(type)) {
      optional(code, value, type);
    } else if (CarrierTypes.isReference(type)) {
      object(code, value, type);
    } else {
      primitive(code, type);
    }
  }

  private void optional(GeneratorAdapter code, Value value, Type type) {
    Label present = code.newLabel();
    code.dup();
    code.invokeVirtual(type, Method.getMethod("boolean isPresent()"));
    code.ifZCmp(GeneratorAdapter.NE, present);
    code.pop();
    give(code, Subject.NULL);
    code.mark(present);
    if (type.equals(CarrierTypes.OPTIONAL)) {
      code.invokeVirtual(type, Method.getMethod("Object get()"));
      object(code, value, CarrierTypes.OBJECT);
    } else {
      Method get =
          Method.getMethod(
              type.equals(CarrierTypes.OPTIONAL_INT) ? "int getAsInt()" : "long getAsLong()");
      code.invokeVirtual(type, get);
      primitive(code, get.getReturnType());
    }
  }

  private void object(GeneratorAdapter code, Value value, Type type) {
    Type box =
        CarrierTypes.isNumeric(type) ? type : value == Value.ITEM ? itemType : CarrierTypes.NUMBER;
    if (table != null && value == Value.ITEM && !CarrierTypes.isNumeric(type)) {
      table.number(code);
      box = CarrierTypes.INTEGER;
    }
    Label known = code.newLabel();
    code.dup();
    code.instanceOf(box);
    code.ifZCmp(GeneratorAdapter.NE, known);
    code.pop();
    give(code, Subject.FOREIGN);
    code.mark(known);
    code.checkCast(box);
    Type primitive = box.equals(CarrierTypes.INTEGER) ? Type.INT_TYPE : Type.LONG_TYPE;
    code.invokeVirtual(box, new Method(primitive.getClassName() + "Value", primitive, new Type[0]));
    primitive(code, primitive);
  }

  private static void primitive(GeneratorAdapter code, Type type) {
    if (!type.equals(Type.LONG_TYPE)) {
      code.cast(type, Type.LONG_TYPE);
    }
    if (type.getSort() > Type.INT) {
      // Long.MIN_VALUE is a natural way to say "empty", and must not read as one of the constants.
      Label ordinary = code.newLabel();
      code.dup2();
      code.push(Subject.FOREIGN);
      code.ifCmp(Type.LONG_TYPE, GeneratorAdapter.GT, ordinary);
      code.pop2();
      give(code, Subject.FOREIGN + 1);
      code.mark(ordinary);
    }
    code.returnValue();
  }

  private static void giveNullIfNull(GeneratorAdapter code) {
    Label present = code.newLabel();
    code.dup();
    code.ifNonNull(present);
    code.pop();
    give(code, Subject.NULL);
    code.mark(present);
  }

  private static void give(GeneratorAdapter code, long constant) {
    code.push(constant);
    code.returnValue();
  }
}
