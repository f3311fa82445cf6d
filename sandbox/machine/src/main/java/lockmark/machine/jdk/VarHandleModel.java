package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** {@code VarHandle}. The machine does its accesses, and reads its fields by their positions. */
final class VarHandleModel {
  /** The field's slot, or -1 for the cells of an array. */
  final int slot;

  final char letter;

  /** For a static field, its class. */
  final @Nullable Class<?> owner;

  VarHandleModel(int slot, char letter, @Nullable Class<?> owner) {
    this.slot = slot;
    this.letter = letter;
    this.owner = owner;
  }

  static VarHandleModel ofField(Class<?> type, String name) {
    return new VarHandleModel(Types.slot(type, name), Types.letter(type, name), null);
  }

  VarHandleModel withInvokeExactBehavior() {
    return this;
  }

  static void fullFence() {
    Vm.fence(true, true, true);
  }

  static void acquireFence() {
    Vm.fence(true, false, false);
  }

  static void loadLoadFence() {
    acquireFence();
  }

  static void releaseFence() {
    Vm.fence(false, true, false);
  }

  static void storeStoreFence() {
    releaseFence();
  }
}
