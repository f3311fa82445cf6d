package lockmark.machine.natives;

import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.state.Frame;
import org.jspecify.annotations.Nullable;

/** What primitives need of the interpreter. */
public interface Calls {
  /** Runs the method to its end, while no other thread moves. */
  long call(@Nullable Frame caller, Method method, long... arguments);

  /**
   * The object whose slots are the class's static fields. If the class must be initialized first,
   * the instruction that is running is abandoned, and runs again afterwards.
   */
  long statics(Klass type);
}
