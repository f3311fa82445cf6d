package lockmark.machine.run;

import java.util.HashMap;
import java.util.Map;
import lockmark.machine.code.Klass;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Scope;

/**
 * The {@code Thread} objects of the harness's threads. The JDK's own constructors make them once,
 * so that they cost a state nothing until it changes them.
 */
final class Workforce {
  private static final String CONSTRUCTOR = "<init>(Ljava/lang/ThreadGroup;Ljava/lang/String;)V";

  private final Interpreter interpreter;
  private final Services services;
  private final Map<Integer, Long> made = new HashMap<>();
  private long group;

  Workforce(Interpreter interpreter) {
    this.interpreter = interpreter;
    services = interpreter.services;
  }

  /** The main thread of a whole program, which also runs the JDK's initializers. */
  long main() {
    return worker(-1);
  }

  long worker(int number) {
    Long known = made.get(number);
    if (known == null) {
      known = interpreter.statics.build(() -> make(number));
      made.put(number, known);
    }
    return known;
  }

  /** As in a JVM that is starting, the thread is its own parent. */
  private long make(int number) {
    Klass type = services.named("java/lang/Thread");
    var thread = new Obj(type, type.staticsOrigin, new long[type.fields.size()]);
    long ref = services.heap().add(thread);
    services.current().thread.thread = ref;
    if (number < 0) {
      interpreter.statics.setSystemThread(ref);
      group =
          interpreter.call(
              null,
              services
                  .named("java/lang/ThreadGroup")
                  .method("newMainGroup()Ljava/lang/ThreadGroup;"));
    }
    interpreter.call(null, type.method("attach(I)V"), ref, number);
    interpreter.call(
        null,
        type.method(CONSTRUCTOR),
        ref,
        group,
        services.strings().intern(number < 0 ? "main" : "Thread-" + number));
    interpreter.call(null, type.method("beginAttached(I)V"), ref, number);
    thread.identityHash = 0x1b6d_3586 + 0x0123_4567 * (number % 64);
    thread.scope = Scope.SHARED;
    return ref;
  }
}
