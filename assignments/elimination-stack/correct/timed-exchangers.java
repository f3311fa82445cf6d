// Each slot is a two-way exchanger with three states and a time limit. A pop brings null.

import java.util.EmptyStackException;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicStampedReference;

public class BackoffStack<T> {
  private record Cell<T>(T value, Cell<T> below) {}

  private static final class Booth<T> {
    static final int FREE = 0;
    static final int ASKED = 1;
    static final int ANSWERED = 2;

    final AtomicStampedReference<T> state = new AtomicStampedReference<>(null, FREE);

    T swap(T mine, long nanos) throws TimeoutException {
      long deadline = System.nanoTime() + nanos;
      int[] phase = new int[1];
      while (System.nanoTime() < deadline) {
        T theirs = state.get(phase);
        if (phase[0] == ASKED && state.compareAndSet(theirs, mine, ASKED, ANSWERED)) {
          return theirs;
        }
        if (phase[0] == FREE && state.compareAndSet(null, mine, FREE, ASKED)) {
          while (state.getStamp() == ASKED) {
            if (System.nanoTime() >= deadline && state.compareAndSet(mine, null, ASKED, FREE)) {
              throw new TimeoutException();
            }
          }
          T answer = state.getReference();
          state.set(null, FREE);
          return answer;
        }
      }
      throw new TimeoutException();
    }
  }

  private final AtomicReference<Cell<T>> top = new AtomicReference<>();
  private final Random random = new Random();
  private final Booth<T>[] booths;

  @SuppressWarnings("unchecked")
  public BackoffStack() {
    booths = new Booth[8];
    for (int i = 0; i < booths.length; i++) {
      booths[i] = new Booth<>();
    }
  }

  private T visit(T mine) throws TimeoutException {
    return booths[random.nextInt(booths.length)].swap(mine, 100_000);
  }

  public void push(T value) {
    for (; ; ) {
      Cell<T> old = top.get();
      try {
        if (top.compareAndSet(old, new Cell<>(value, old)) || visit(value) == null) {
          return;
        }
      } catch (TimeoutException nobodyCame) {
        // Back to the top.
      }
    }
  }

  public T pop() {
    for (; ; ) {
      Cell<T> old = top.get();
      if (old == null) {
        throw new EmptyStackException();
      }
      try {
        T value = top.compareAndSet(old, old.below()) ? old.value() : visit(null);
        if (value != null) {
          return value;
        }
      } catch (TimeoutException nobodyCame) {
        // Back to the top.
      }
    }
  }
}
