package lockmark.harness.load;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.api.Guard;
import lockmark.api.Subject;
import lockmark.api.Workers;
import lockmark.protocol.Program;

/** Makes instances of one program, each family of them with static fields of its own. */
public final class Loader {
  /** The name of every class loader that holds graded code; stack frames carry it. */
  public static final String NAME = "graded";

  private static final Map<String, Class<?>> VISIBLE =
      Stream.of(Subject.class, Guard.class, Workers.class, Hooks.class, WorkerLocal.class)
          .collect(Collectors.toUnmodifiableMap(Class::getName, type -> type));

  /** How the code is rewritten. */
  public enum Mode {
    /** Sleeps end at once; thread-locals and names follow the worker's id, not the thread. */
    STRESS,
    /** As close to the code as written as can be. */
    TIMED
  }

  private final Program program;
  private final Mode mode;
  private final boolean asserts;
  private final Map<String, byte[]> rewritten = new ConcurrentHashMap<>();

  public Loader(Program program, Mode mode, boolean asserts) {
    this.asserts = asserts;
    this.program = program;
    this.mode = mode;
  }

  /** The class with the hooks that every run on the real JVM needs. */
  public static byte[] hooked(byte[] original) {
    return Rewriter.rewrite(original, Mode.TIMED);
  }

  /** A source of subjects that share statics with each other and with no others. */
  public Supplier<Subject> fresh() {
    try {
      var constructor = new Isolated().loadClass(program.adapter()).getConstructor();
      return () -> {
        try {
          return (Subject) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot construct the adapter", e);
        }
      };
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the adapter", e);
    }
  }

  /** Sees the JDK, the program and the few classes that rewritten code calls; nothing else. */
  private final class Isolated extends ClassLoader {
    Isolated() {
      super(NAME, ClassLoader.getPlatformClassLoader());
      setDefaultAssertionStatus(asserts);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Class<?> ours = VISIBLE.get(name);
      if (ours != null) {
        return ours;
      }
      byte[] original = program.classes().get(name);
      if (original == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = rewritten.computeIfAbsent(name, n -> Rewriter.rewrite(original, mode));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
