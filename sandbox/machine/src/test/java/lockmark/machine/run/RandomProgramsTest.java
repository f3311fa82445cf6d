package lockmark.machine.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reduced search and a simulator that tries every interleaving must find the same outcomes. */
class RandomProgramsTest {
  private static final int PROGRAMS = 80;

  /** The simulator's memory: x, y, n, the monitor, the lock, what they guard, then threads. */
  private static final int CELLS = 7;

  private enum Kind {
    READ,
    WRITE,
    ADD,
    SWAP,
    LOCK,
    UNLOCK,
    GUARDED,
    LOCAL
  }

  private record Operation(Kind kind, int cell, int value) {
    String source() {
      String name = List.of("x", "y", "n", "this", "lock", "data", "more").get(cell);
      return switch (kind) {
        case READ -> "r = r * 8 + %s;".formatted(name);
        case WRITE -> "%s = %d;".formatted(name, value);
        case ADD -> "r = r * 8 + n.getAndAdd(%d);".formatted(value);
        case SWAP -> "r = r * 8 + n.compareAndExchange(0, %d);".formatted(value);
        case LOCK -> cell == 3 ? "synchronized (this) {" : "lock.lock();";
        case UNLOCK -> cell == 3 ? "}" : "lock.unlock();";
        case GUARDED -> "r = r * 8 + %s; %s = %d;".formatted(name, name, value);
        case LOCAL -> "r = r * 8 + new AtomicInteger().addAndGet(%d);".formatted(value);
      };
    }

    /** Changes the memory, unless the operation must wait. */
    boolean apply(long[] memory, int result) {
      long old = memory[cell];
      memory[cell] =
          switch (kind) {
            case READ, LOCAL -> old;
            case WRITE, GUARDED, LOCK -> value;
            case ADD -> old + value;
            case SWAP -> old == 0 ? value : old;
            case UNLOCK -> 0;
          };
      if (kind != Kind.WRITE && kind != Kind.LOCK && kind != Kind.UNLOCK) {
        memory[result] = memory[result] * 8 + (kind == Kind.LOCAL ? value : old);
      }
      return kind != Kind.LOCK || old == 0;
    }
  }

  @Test
  void reductionsLoseAndInventNothing(@TempDir Path folder) throws IOException {
    var random = new Random(1);
    List<List<List<Operation>>> programs = new ArrayList<>();
    var text = new StringBuilder(Outcomes.BASE);
    for (int i = 0; i < PROGRAMS; i++) {
      int threads = 2 + i % 2;
      programs.add(
          Stream.generate(() -> block(random, 5 - threads, Set.of())).limit(threads).toList());
      text.append(
          Outcomes.source(
              "P" + i,
              "int more; final Lock lock = new ReentrantLock();",
              programs.get(i).stream()
                  .map(t -> t.stream().map(Operation::source).collect(joining(" ")))
                  .toList()));
    }
    Map<String, byte[]> classes = Sources.compile(folder, text.toString());
    Set<String> all = new HashSet<>();
    for (int i = 0; i < PROGRAMS; i++) {
      List<List<Operation>> program = programs.get(i);
      Set<String> expected = new TreeSet<>();
      simulate(program, new long[CELLS + 2 * program.size()], new HashSet<>(), expected);
      assertThat(Outcomes.of(Sources.machine(classes, "P" + i), program.size(), 0, false))
          .as("%s", program)
          .isEqualTo(expected);
      all.addAll(expected);
    }
    assertThat(all).hasSizeGreaterThan(100).anyMatch(outcome -> outcome.contains("-"));
  }

  private static List<Operation> block(Random random, int length, Set<Integer> held) {
    List<Operation> block = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      int value = 1 + random.nextInt(3);
      int lock = 3 + random.nextInt(2);
      int pick = random.nextInt(8);
      if (pick < 5) {
        Kind kind = List.of(Kind.READ, Kind.WRITE, Kind.ADD, Kind.SWAP, Kind.LOCAL).get(pick);
        block.add(new Operation(kind, pick < 2 ? random.nextInt(2) : 2, value));
      } else if (held.contains(lock)) {
        block.add(new Operation(Kind.GUARDED, lock + 2, value));
      } else {
        block.add(new Operation(Kind.LOCK, lock, 1));
        block.addAll(
            block(random, held.isEmpty() ? 2 : 1, held.isEmpty() ? Set.of(lock) : Set.of(3, 4)));
        block.add(new Operation(Kind.UNLOCK, lock, 0));
      }
    }
    return block;
  }

  /** Each thread has two cells: its place in the program, and its result. */
  private static void simulate(
      List<List<Operation>> program, long[] memory, Set<String> seen, Set<String> outcomes) {
    if (!seen.add(Arrays.toString(memory))) {
      return;
    }
    boolean moved = false;
    List<String> results = new ArrayList<>();
    for (int thread = 0; thread < program.size(); thread++) {
      long[] next = memory.clone();
      int at = CELLS + 2 * thread;
      int place = (int) next[at]++;
      boolean done = place == program.get(thread).size();
      results.add(done ? Long.toString(memory[at + 1]) : "-");
      if (!done && program.get(thread).get(place).apply(next, at + 1)) {
        moved = true;
        simulate(program, next, seen, outcomes);
      }
    }
    if (!moved) {
      outcomes.add(String.join(",", results));
    }
  }
}
