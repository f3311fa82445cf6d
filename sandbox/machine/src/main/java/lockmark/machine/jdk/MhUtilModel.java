package lockmark.machine.jdk;

/** How newer JDKs make their own {@code VarHandle}s. */
final class MhUtilModel {
  private MhUtilModel() {}

  static VarHandleModel findVarHandle(
      MethodHandlesModel.Lookup lookup, String name, Class<?> type) {
    return VarHandleModel.ofField(Types.caller(lookup), name);
  }

  static VarHandleModel findVarHandle(
      MethodHandlesModel.Lookup lookup, Class<?> owner, String name, Class<?> type) {
    return VarHandleModel.ofField(owner, name);
  }
}
