package lockmark.machine.jdk.invoke;

import java.util.List;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.natives.HandleKind;

/**
 * {@code VarHandle}. The JDK's own spins classes at run time, so it cannot be interpreted. The
 * machine does the access modes itself, and reads these fields by their names.
 */
public final class VarHandleModel {
  /** A {@link HandleKind}. */
  final int kind;

  /** The class that has the field, or the array's. */
  final Class<?> owner;

  final Class<?> type;
  final char letter;
  final int slot;
  final boolean readOnly;
  final boolean exact;

  VarHandleModel(
      int kind, Class<?> owner, Class<?> type, int slot, boolean readOnly, boolean exact) {
    this.kind = kind;
    this.owner = owner;
    this.type = type;
    this.letter = Types.isPrimitive(type) ? Types.letter(type) : 'L';
    this.slot = slot;
    this.readOnly = readOnly;
    this.exact = exact;
  }

  public Class<?> varType() {
    return type;
  }

  public List<Class<?>> coordinateTypes() {
    return kind == HandleKind.STATIC_FIELD
        ? List.of()
        : kind == HandleKind.FIELD ? List.of(owner) : List.of(owner, int.class);
  }

  public boolean hasInvokeExactBehavior() {
    return exact;
  }

  public VarHandleModel withInvokeExactBehavior() {
    return exact ? this : new VarHandleModel(kind, owner, type, slot, readOnly, true);
  }

  public VarHandleModel withInvokeBehavior() {
    return exact ? new VarHandleModel(kind, owner, type, slot, readOnly, false) : this;
  }

  @Override
  public String toString() {
    return "VarHandle[varType=" + type.getName() + ", coord=" + coordinateTypes() + "]";
  }

  public static void fullFence() {
    Scheduler.fence(true, true, true);
  }

  public static void acquireFence() {
    Scheduler.fence(true, false, false);
  }

  public static void loadLoadFence() {
    acquireFence();
  }

  public static void releaseFence() {
    Scheduler.fence(false, true, false);
  }

  public static void storeStoreFence() {
    releaseFence();
  }
}
