package lockmark.adoption;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.adopt.CourseBuild;
import lockmark.entry.Entry;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells the tests that measure speed, which mean nothing on the explorer's simulated clock.
 *
 * <p>Such a test does more with a reading of the clock than print it. A test that also sleeps or
 * passes a time limit measures waiting, which the explorer does better, unless it divides one
 * duration by another.
 */
final class SpeedTests {
  private record Routine(ClassNode owner, MethodNode code) {}

  private final Map<String, ClassNode> classes = new HashMap<>();

  SpeedTests(CourseBuild build) {
    for (String name : build.courseClasses()) {
      var node = new ClassNode();
      new ClassReader(build.points().classes().get(name)).accept(node, ClassReader.SKIP_DEBUG);
      classes.put(node.name, node);
    }
  }

  boolean measuresSpeed(Entry test) {
    Set<Routine> reached = reachedFrom(test);
    List<ClockFlow> flows =
        reached.stream().map(one -> ClockFlow.of(one.owner().name, one.code())).toList();
    if (flows.stream().noneMatch(flow -> flow.isUsed)) {
      return false;
    }
    return flows.stream().anyMatch(flow -> flow.divides)
        || reached.stream()
            .flatMap(one -> Stream.of(one.code().instructions.toArray()))
            .noneMatch(SpeedTests::waits);
  }

  private static boolean waits(AbstractInsnNode node) {
    return node instanceof MethodInsnNode call
        && (call.name.matches("sleep|parkNanos")
            || (call.desc.contains("Ljava/util/concurrent/TimeUnit;")
                && !call.name.matches("awaitTermination|convert")
                && !call.owner.matches("java/util/concurrent/(CountDownLatch|Future)"))
            || (!call.owner.matches("(java|junit|org/junit)/.*")
                && call.name.matches("(?i).*(try|wait|poll|offer|timed|timeout).*")
                && call.desc.matches("\\(.*(J|Duration;).*\\).*")));
  }

  /** The course's methods that the test calls, with all of each class that it makes. */
  private Set<Routine> reachedFrom(Entry test) {
    Set<Routine> reached = new LinkedHashSet<>();
    Deque<Routine> pending = new ArrayDeque<>(find(test.type().replace('.', '/'), test.method()));
    while (!pending.isEmpty()) {
      Routine routine = pending.remove();
      if (reached.add(routine)) {
        for (AbstractInsnNode node : routine.code().instructions) {
          if (node instanceof MethodInsnNode call) {
            pending.addAll(find(call.owner, call.name.equals("<init>") ? null : call.name));
          } else if (node instanceof InvokeDynamicInsnNode dynamic
              && dynamic.bsmArgs.length > 1
              && dynamic.bsmArgs[1] instanceof Handle target) {
            pending.addAll(find(target.getOwner(), target.getName()));
          }
        }
      }
    }
    return reached;
  }

  /** The class's own and inherited methods of that name, or of any. */
  private List<Routine> find(String type, @Nullable String name) {
    ClassNode owner = classes.get(type);
    return owner == null
        ? List.of()
        : Stream.concat(
                owner.methods.stream()
                    .filter(method -> (method.access & Opcodes.ACC_ABSTRACT) == 0)
                    .filter(method -> name == null || method.name.equals(name))
                    .map(method -> new Routine(owner, method)),
                find(owner.superName, name).stream())
            .toList();
  }
}
