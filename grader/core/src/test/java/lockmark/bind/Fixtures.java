package lockmark.bind;

import java.util.List;
import java.util.stream.IntStream;
import lockmark.api.Subject;
import lockmark.assignment.Catalog;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Shapes to bind to, and a way to run what was bound. */
final class Fixtures {
  private static final Shape.Creation PLAIN = new Shape.Creation(List.of(), false, false, null);
  private static final List<Shape.Member> PUSH_POP =
      List.of(member("push add", Value.NOTHING, null, Value.ITEM), member("pop", Value.ITEM, null));
  private static final List<Shape.Member> LOCK_UNLOCK =
      List.of(
          member("lock acquire requestCS readLock().lock readLock", Value.NOTHING, "unlock"),
          member("unlock release releaseCS readLock().unlock readUnlock", Value.NOTHING, null));

  static final Shape LOCK =
      new Shape("tas-lock", new Shape.Creation(List.of(), true, true, null), LOCK_UNLOCK);
  static final Shape SEMAPHORE =
      new Shape(
          "semaphore", new Shape.Creation(List.of("permits"), false, false, null), LOCK_UNLOCK);
  static final Shape STACK = new Shape("treiber-stack", PLAIN, PUSH_POP);
  static final Shape BUFFER =
      new Shape(
          "bounded-buffer", new Shape.Creation(List.of("capacity"), false, true, null), PUSH_POP);
  static final Shape SET =
      new Shape("coarse-list", PLAIN, List.of(member("add", Value.BOOLEAN, null, Value.ITEM)));
  static final Shape COUNTER =
      new Shape(
          "cas-counter",
          new Shape.Creation(List.of(), false, false, 0),
          List.of(
              member("getAndIncrement", Value.NUMBER, null),
              new Shape.Member(
                  new Operation("get", List.of(), Value.NUMBER, null), List.of("get"), true)));

  private Fixtures() {}

  static Shape inCatalog(String assignment) {
    return Catalog.installed().find(assignment).shape();
  }

  private static Shape.Member member(
      String names, Value returns, @Nullable String releasedBy, Value... parameters) {
    List<String> all = List.of(names.split(" "));
    return new Shape.Member(
        new Operation(all.get(0), List.of(parameters), returns, releasedBy), all, false);
  }

  /** Files from alternating paths and texts. */
  static List<SourceFile> files(String... parts) {
    return IntStream.range(0, parts.length / 2)
        .mapToObj(i -> new SourceFile(parts[2 * i], parts[2 * i + 1]))
        .toList();
  }

  static Bound bind(Shape shape, String source) throws Rejection {
    return Binder.bind(files("Submission.java", source), shape, null);
  }

  /** A new instance for three threads, with 7 as the handout's argument. */
  static Subject start(Bound bound) throws Throwable {
    ClassLoader loader =
        new ClassLoader(Fixtures.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = bound.program().classes().get(name);
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
    Subject subject =
        (Subject) loader.loadClass(bound.program().adapter()).getConstructor().newInstance();
    subject.create(3, new int[] {7});
    return subject;
  }
}
