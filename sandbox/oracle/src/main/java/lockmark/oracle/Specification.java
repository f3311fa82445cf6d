package lockmark.oracle;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.api.Subject;
import lockmark.protocol.SpecificationCode;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A plain sequential class, seen as a state machine that is built as far as it is asked about.
 *
 * <p>The class has a method for each operation. A method {@code canPut} is the guard of {@code
 * put}: while it is false, the call blocks. A method or guard with one parameter more than the
 * operation gets the calling thread's id first; a guard may also take none. An object is never
 * copied: a state is rebuilt by repeating the calls that first led to it.
 *
 * <p>Not thread-safe.
 */
public final class Specification {
  /** What a call returns, and the state that it leaves. */
  public record Transition(Outcome outcome, int next) {}

  private record Move(int state, int thread, Call call) {}

  private record Origin(List<Integer> arguments, @Nullable Move move) {}

  private final Class<?> type;
  private final Map<String, Method> methods = new HashMap<>();
  private final List<Origin> origins = new ArrayList<>();
  private final Map<Object, Integer> states = new HashMap<>();
  private final Map<Move, Optional<Transition>> transitions = new HashMap<>();

  /**
   * The object that the last transition left, which spares a long run of calls from being rebuilt
   * for each.
   */
  private @Nullable Object latest;

  private int latestState;

  public Specification(Class<?> type) {
    this.type = type;
    for (Method method : type.getMethods()) {
      if (method.trySetAccessible()) {
        methods.put(method.getName(), method);
      }
    }
  }

  /** Loads the specification where no submission can see it. */
  public static Specification load(SpecificationCode code) {
    var loader = new TrustedLoader(code.classes(), ClassLoader.getPlatformClassLoader());
    try {
      return new Specification(loader.loadClass(code.className()));
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(
          "the specification lacks its class " + code.className(), e);
    }
  }

  /** The same class with no state built yet, for another thread. */
  public Specification fresh() {
    return new Specification(type);
  }

  /** Whether what the operation does can depend on which thread calls it. */
  public boolean looksAtThread(Operation operation) {
    return Stream.of(methods.get(operation.name()), methods.get(guardOf(operation.name())))
        .anyMatch(
            method -> method != null && method.getParameterCount() > operation.parameters().size());
  }

  private static String guardOf(String name) {
    return "can" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** The state of a new object. A specification without parameters ignores the arguments. */
  public int start(List<Integer> arguments) {
    try {
      return intern(construct(arguments), new Origin(arguments, null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot construct the specification " + type.getName(), e);
    }
  }

  /** What the call does in that state, or null if it blocks there. */
  public @Nullable Transition apply(int state, int thread, Call call) {
    return transitions.computeIfAbsent(new Move(state, thread, call), this::compute).orElse(null);
  }

  private Optional<Transition> compute(Move move) {
    try {
      Object object =
          latest != null && latestState == move.state() ? latest : rebuild(move.state());
      latest = null;
      Method guard = methods.get(guardOf(move.call().operation()));
      if (guard != null && !(Boolean) guard.invoke(object, argumentsFor(guard, move))) {
        return Optional.empty();
      }
      Outcome outcome = perform(object, move);
      Origin origin = new Origin(origins.get(move.state()).arguments(), move);
      latestState = intern(object, origin);
      latest = object;
      return Optional.of(new Transition(outcome, latestState));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the specification cannot run " + move.call(), e);
    }
  }

  private Object rebuild(int state) throws ReflectiveOperationException {
    Deque<Move> path = new ArrayDeque<>();
    for (Move m = origins.get(state).move(); m != null; m = origins.get(m.state()).move()) {
      path.push(m);
    }
    Object object = construct(origins.get(state).arguments());
    for (Move move : path) {
      perform(object, move);
    }
    return object;
  }

  private Object construct(List<Integer> arguments) throws ReflectiveOperationException {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == arguments.size() && constructor.trySetAccessible()) {
        return constructor.newInstance(arguments.toArray());
      }
    }
    if (arguments.isEmpty()) {
      throw new NoSuchMethodException("a constructor for the assignment's arguments");
    }
    return construct(List.of());
  }

  private Outcome perform(Object object, Move move) throws ReflectiveOperationException {
    Method method = methods.get(move.call().operation());
    if (method == null) {
      throw new NoSuchMethodException(move.call().operation());
    }
    try {
      Object result = method.invoke(object, argumentsFor(method, move));
      if (method.getReturnType() == void.class) {
        return Outcome.NOTHING;
      } else if (result instanceof Boolean flag) {
        return Outcome.returned(flag ? Subject.TRUE : Subject.FALSE);
      }
      return result == null ? Outcome.NULL : Outcome.returned(((Number) result).longValue());
    } catch (InvocationTargetException e) {
      return Outcome.threw(e.getTargetException().getClass().getName());
    }
  }

  private static Object[] argumentsFor(Method method, Move move) {
    List<Integer> arguments = new ArrayList<>(move.call().arguments());
    if (method.getParameterCount() > arguments.size()) {
      arguments.add(0, move.thread());
    }
    return arguments.subList(0, method.getParameterCount()).toArray();
  }

  private int intern(Object object, Origin origin) throws IllegalAccessException {
    return states.computeIfAbsent(
        Snapshot.of(object),
        snapshot -> {
          origins.add(origin);
          return origins.size() - 1;
        });
  }
}
