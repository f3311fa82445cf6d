package lockmark.machine.state;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the objects of a state that are still in use. */
final class Marker {
  private final State state;
  private final BitSet live = new BitSet();
  private final Deque<Obj> open = new ArrayDeque<>();

  Marker(State state) {
    this.state = state;
  }

  /** A bit for the id of each. */
  BitSet mark(Frame running) {
    visit(state.subject);
    visit(state.data);
    visit(state.statics, state.statics.length);
    Collections.addAll(open, state.changed);
    visit(running);
    for (int number = 0; number < state.threads(); number++) {
      ThreadState thread = state.thread(number);
      visit(thread.thread);
      visit(thread.locals);
      visit(thread.top);
      Stream.concat(thread.buffer.stream(), thread.stale.stream())
          .forEach(
              store -> {
                visit(store.ref());
                visit(store.value());
              });
    }
    while (!open.isEmpty()) {
      Obj object = open.pop();
      visit(object.slots, object.hasReferences() ? object.slots.length : 0);
    }
    return live;
  }

  private void visit(@Nullable Frame top) {
    for (Frame frame = top; frame != null; frame = frame.caller) {
      visit(frame.slots, frame.sp);
    }
  }

  private void visit(long[] values, int count) {
    for (int i = 0; i < count; i++) {
      visit(values[i]);
    }
  }

  private void visit(long value) {
    Obj object =
        Ref.is(value) && (int) value > 0 && !live.get((int) value) ? state.find(value) : null;
    if (object != null) {
      live.set((int) value);
      open.push(object);
    }
  }
}
