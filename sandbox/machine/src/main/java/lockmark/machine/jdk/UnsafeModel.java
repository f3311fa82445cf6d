package lockmark.machine.jdk;

/**
 * The JDK's internal {@code Unsafe}. The machine does its accesses; an offset is a slot's number.
 */
final class UnsafeModel {
  private static final UnsafeModel ONLY = new UnsafeModel();

  private UnsafeModel() {}

  static UnsafeModel getUnsafe() {
    return ONLY;
  }

  long objectFieldOffset(Class<?> type, String name) {
    return Types.slot(type, name);
  }

  int arrayIndexScale(Class<?> type) {
    return 1;
  }

  void ensureClassInitialized(Class<?> type) {
    Types.initialize(type);
  }

  void fullFence() {
    VarHandleModel.fullFence();
  }

  void loadFence() {
    VarHandleModel.acquireFence();
  }

  void storeFence() {
    VarHandleModel.releaseFence();
  }

  void storeStoreFence() {
    VarHandleModel.releaseFence();
  }
}
