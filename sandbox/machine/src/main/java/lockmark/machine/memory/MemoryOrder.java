package lockmark.machine.memory;

/** The access modes of {@code VarHandle}, from the weakest. */
public enum MemoryOrder {
  PLAIN,
  OPAQUE,
  /** Acquire for a read, release for a write. */
  ORDERED,
  VOLATILE;

  boolean synchronizes() {
    return this == ORDERED || this == VOLATILE;
  }
}
