package lockmark.machine.jdk.invoke;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.nio.ByteOrder;
import lockmark.machine.jdk.vm.Members;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.natives.HandleKind;

/** {@code MethodHandles}, as a source of {@code VarHandle}s. */
final class MethodHandlesPatch {
  private MethodHandlesPatch() {}

  @Replaces
  static Lookup lookup() {
    return Lookup.of(Types.caller(1));
  }

  @Replaces
  static Lookup privateLookupIn(Class<?> type, Lookup caller) {
    if (Types.isOfProgram(caller.lookupClass) && !Types.isOfProgram(type)) {
      Scheduler.breach(
          "the code tried to use reflection on " + type.getName() + ", which is not its own class");
    }
    Lookup lookup = Lookup.of(type);
    lookup.mayUsePrivate = true;
    return lookup;
  }

  @Replaces
  static VarHandleModel arrayElementVarHandle(Class<?> array) {
    if (!array.isArray()) {
      throw new IllegalArgumentException("not an array class: " + array);
    }
    return new VarHandleModel(HandleKind.ELEMENT, array, array.getComponentType(), 0, false, false);
  }

  @Replaces
  static VarHandleModel byteArrayViewVarHandle(Class<?> view, ByteOrder order) {
    if (!view.isArray()) {
      throw new IllegalArgumentException("not an array: " + view);
    } else if ("SCIJFD".indexOf(Types.letter(view.getComponentType())) < 0) {
      throw new UnsupportedOperationException();
    }
    int kind =
        requireNonNull(order).equals(ByteOrder.BIG_ENDIAN)
            ? HandleKind.BIG_ENDIAN_VIEW
            : HandleKind.LITTLE_ENDIAN_VIEW;
    return new VarHandleModel(kind, byte[].class, view.getComponentType(), 0, false, false);
  }

  /** {@code MethodHandles.Lookup}. */
  @SuppressWarnings("NullAway.Init") // the JDK's field
  static final class Lookup {
    Class<?> lookupClass;
    boolean mayUsePrivate;

    private Lookup() {}

    static Lookup of(Class<?> type) {
      Lookup lookup = (Lookup) Types.allocate(Lookup.class);
      lookup.lookupClass = type;
      lookup.mayUsePrivate = true;
      return lookup;
    }

    @Replaces
    Lookup in(Class<?> type) {
      Lookup lookup = of(type);
      lookup.mayUsePrivate = mayUsePrivate && outermost(type).equals(outermost(lookupClass));
      return lookup;
    }

    @Replaces
    Class<?> ensureInitialized(Class<?> type) {
      Types.initialize(type);
      return type;
    }

    @Replaces
    VarHandleModel findVarHandle(Class<?> owner, String name, Class<?> type)
        throws ReflectiveOperationException {
      return handle(HandleKind.FIELD, owner, name, type);
    }

    @Replaces
    VarHandleModel findStaticVarHandle(Class<?> owner, String name, Class<?> type)
        throws ReflectiveOperationException {
      return handle(HandleKind.STATIC_FIELD, owner, name, type);
    }

    private VarHandleModel handle(int kind, Class<?> owner, String name, Class<?> type)
        throws ReflectiveOperationException {
      int slot = Members.slot(owner, name);
      if (slot < 0 || Members.typeOf(owner, name) != requireNonNull(type)) {
        throw new NoSuchFieldException(
            "no such field: " + owner.getName() + "." + name + "/" + type.getName());
      }
      int modifiers = Members.modifiers(owner, name);
      Class<?> declaring = Members.ownerOf(owner, name);
      if (Modifier.isStatic(modifiers) != (kind == HandleKind.STATIC_FIELD)
          || !mayUse(declaring, modifiers)) {
        throw new IllegalAccessException(
            "no access to the field " + owner.getName() + "." + name + " from " + lookupClass);
      }
      return new VarHandleModel(
          kind,
          kind == HandleKind.FIELD ? owner : declaring,
          type,
          slot,
          Modifier.isFinal(modifiers),
          false);
    }

    private boolean mayUse(Class<?> owner, int modifiers) {
      if (!Types.isOfProgram(lookupClass) && mayUsePrivate) {
        return true;
      } else if (Modifier.isPrivate(modifiers)) {
        return mayUsePrivate && outermost(owner).equals(outermost(lookupClass));
      }
      return Modifier.isPublic(modifiers) || Types.isOfProgram(owner);
    }

    private static String outermost(Class<?> type) {
      String name = type.getName();
      return name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$'));
    }
  }
}
