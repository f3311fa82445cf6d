package lockmark.benchmark.lincheck;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.harness.context.Context;
import lockmark.oracle.Outcome;
import lockmark.oracle.Specification;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/**
 * The submission that Lincheck is testing. Lincheck constructs its test classes without arguments,
 * so they find it here.
 */
final class Contestant {
  /**
   * Lincheck instruments all that a field leads to, which would count against it. It cannot see
   * into this.
   */
  private static final ThreadLocal<Contestant> CURRENT = new InheritableThreadLocal<>();

  private static int programs;

  final Job job;
  final Outcome empty;
  final List<Integer> arguments;
  final @Nullable Specification specification;
  long executions;
  long firstNanos;
  long lastNanos;
  private final Class<?> adapter;

  private Contestant(Job job, Outcome empty) throws IllegalAccessException {
    this.job = job;
    this.empty = empty;
    arguments = job.plan().stress().get(0).arguments();
    specification = Context.of(job).specification();
    adapter = define(job.submission());
  }

  static Contestant enter(Job job, Outcome empty) throws IllegalAccessException {
    CURRENT.set(new Contestant(job, empty));
    return current();
  }

  static Contestant current() {
    return requireNonNull(CURRENT.get());
  }

  /** Lincheck makes one instance for each execution, outside the threads that it watches. */
  Subject create() throws Throwable {
    lastNanos = System.nanoTime();
    firstNanos = executions++ == 0 ? lastNanos : firstNanos;
    var subject = (Subject) adapter.getConstructor().newInstance();
    subject.create(LincheckRun.THREADS, arguments.stream().mapToInt(Integer::intValue).toArray());
    return subject;
  }

  /** Lincheck finds classes by name, so each program gets names of its own in this package. */
  private static Class<?> define(Program program) throws IllegalAccessException {
    String prefix =
        Contestant.class.getPackageName().replace('.', '/') + "/Program" + programs++ + "_";
    Map<String, String> names = new HashMap<>();
    for (String name : program.classes().keySet()) {
      names.put(name.replace('.', '/'), prefix + name.replaceAll("[.-]", "_"));
    }
    Map<String, Class<?>> defined = new HashMap<>();
    // A class needs its supertypes first; each round defines those that have theirs.
    for (int round = 0; round < names.size() && defined.size() < names.size(); round++) {
      for (Map.Entry<String, byte[]> entry : program.classes().entrySet()) {
        var reader = new ClassReader(entry.getValue());
        if (!defined.containsKey(entry.getKey())
            && Stream.concat(Stream.of(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                .allMatch(
                    name ->
                        !names.containsKey(name) || defined.containsKey(name.replace('/', '.')))) {
          var writer = new ClassWriter(0);
          reader.accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, names)), 0);
          defined.put(entry.getKey(), MethodHandles.lookup().defineClass(writer.toByteArray()));
        }
      }
    }
    return requireNonNull(defined.get(program.adapter()));
  }
}
