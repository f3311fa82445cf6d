package lockmark.bind;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.objectweb.asm.Type;

/** What a constructor's parameter is for, going by its name, and a value that is safe for it. */
enum Tuning {
  FACTOR("factor load ratio", 1),
  DELAY("delay backoff sleep timeout patience duration wait millis nanos ms spin spins", 8),
  CLUSTERS("cluster clusters cohorts sockets", 2),
  LEVELS("level levels height depth log", 4),
  CUTOFF("cutoff cut threshold grain granularity chunk block batch sequential", 4),
  /** One lock for each bucket at the start is right for every way of striping. */
  STRIPES("stripes locks segments", 4),
  THREADS("thread threads nthreads workers parallelism processors processes procs cores", 16),
  CAPACITY("capacity cap size slots buckets", 128),
  START("initial init start value", 0),
  OTHER("", 4);

  /** For a parameter that asks for the unit of a delay. */
  static final TimeUnit UNIT = TimeUnit.MICROSECONDS;

  private final String words;
  private final int value;

  Tuning(String words, int value) {
    this.words = words;
    this.value = value;
  }

  static Tuning of(String name) {
    List<String> written = Spelling.words(name);
    if (written.contains("per")) {
      return OTHER;
    }
    for (Tuning role : values()) {
      if (!Collections.disjoint(written, List.of(role.words.split(" ", -1)))) {
        return role;
      }
    }
    return OTHER;
  }

  /** Whether a value can be made up for a parameter of that type. */
  static boolean suits(Type type) {
    return CarrierTypes.isNumeric(type) || type.equals(CarrierTypes.TIME_UNIT);
  }

  /** A lower bound gets less than its upper one. */
  static int valueFor(String name) {
    Tuning role = of(name);
    boolean lower =
        !Collections.disjoint(Spelling.words(name), List.of("min", "minimum", "base", "initial"));
    return lower && (role == DELAY || role == OTHER) ? 1 : role.value;
  }
}
