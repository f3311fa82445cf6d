package lockmark.machine.jdk;

/** {@code InheritableThreadLocal}. Workers have no parent to inherit from. */
class InheritableThreadLocalModel extends ThreadLocalModel {}
