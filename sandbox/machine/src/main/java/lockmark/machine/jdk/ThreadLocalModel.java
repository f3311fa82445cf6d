package lockmark.machine.jdk;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code ThreadLocal}. The values hang on the thread, out of reach of the others. */
class ThreadLocalModel {
  /** One thread's value for one thread-local. */
  static final class Entry {
    final ThreadLocalModel key;
    final @Nullable Entry next;
    @Nullable Object value;
    boolean present;

    Entry(ThreadLocalModel key, @Nullable Entry next) {
      this.key = key;
      this.next = next;
    }
  }

  static ThreadLocalModel withInitial(Supplier<?> supplier) {
    return new ThreadLocalModel() {
      @Override
      Object initialValue() {
        return supplier.get();
      }
    };
  }

  @Nullable Object initialValue() {
    return null;
  }

  @Nullable Object get() {
    Entry entry = entry();
    if (!entry.present) {
      entry.value = initialValue();
      entry.present = true;
    }
    return entry.value;
  }

  void set(@Nullable Object value) {
    Entry entry = entry();
    entry.value = value;
    entry.present = true;
  }

  void remove() {
    Entry entry = entry();
    entry.value = null;
    entry.present = false;
  }

  private Entry entry() {
    for (Entry entry = Vm.locals(); entry != null; entry = entry.next) {
      if (entry.key == this) {
        return entry;
      }
    }
    var entry = new Entry(this, Vm.locals());
    Vm.setLocals(entry);
    return entry;
  }
}
