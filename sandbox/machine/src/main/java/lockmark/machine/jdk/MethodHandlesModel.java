package lockmark.machine.jdk;

/** {@code MethodHandles}, as a source of {@code VarHandle}s. */
final class MethodHandlesModel {

  private MethodHandlesModel() {}

  static Lookup lookup() {
    return new Lookup(Types.caller(""));
  }

  static Lookup privateLookupIn(Class<?> type, Lookup caller) {
    return caller;
  }

  static VarHandleModel arrayElementVarHandle(Class<?> type) {
    return new VarHandleModel(-1, Types.letter(type, null), null);
  }

  static final class Lookup {
    private final Class<?> caller;

    Lookup(Class<?> caller) {
      this.caller = caller;
    }

    Class<?> lookupClass() {
      return caller;
    }

    Lookup in(Class<?> type) {
      return this;
    }

    VarHandleModel findVarHandle(Class<?> owner, String name, Class<?> type) {
      return VarHandleModel.ofField(owner, name);
    }

    VarHandleModel findStaticVarHandle(Class<?> owner, String name, Class<?> type) {
      Types.initialize(owner);
      return new VarHandleModel(Types.slot(owner, name), Types.letter(owner, name), owner);
    }

    Class<?> ensureInitialized(Class<?> type) {
      Types.initialize(type);
      return type;
    }
  }
}
