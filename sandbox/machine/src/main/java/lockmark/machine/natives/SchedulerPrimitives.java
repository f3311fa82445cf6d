package lockmark.machine.natives;

import lockmark.machine.code.Outdated;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.memory.Memory;
import lockmark.machine.memory.Strings;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Part;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Misconduct;
import lockmark.protocol.result.Kind;

/** The native methods of {@code lockmark.machine.jdk.vm.Scheduler}. */
final class SchedulerPrimitives implements Primitives.Group {
  private final CurrentStep current;
  private final Memory memory;
  private final Strings strings;

  SchedulerPrimitives(Services services) {
    current = services.current();
    memory = services.memory();
    strings = services.strings();
  }

  @Override
  public long call(String name, Frame frame, int base) {
    long[] arguments = frame.slots;
    long first = base < frame.sp ? arguments[base] : 0;
    int second = base + 1 < frame.sp ? (int) arguments[base + 1] : 0;
    switch (name) {
      case "stepToRead" -> current.pay(frame, Action.READ, first, second);
      case "stepToWrite" -> current.pay(frame, Action.WRITE, first, second);
      case "stepToAcquire" -> current.pay(frame, Action.ACQUIRE, first, second);
      case "stepToRelease" -> current.pay(frame, Action.RELEASE, first, second);
      case "stepToSynchronize" -> current.pay(frame, Action.SYNCHRONIZE, first, second);
      case "step" -> current.pay(frame, Action.OTHER, first, second);
      case "yielded" -> {
        if (Primitives.isForSupplied(frame)) {
          current.pay(frame, Action.SYNCHRONIZE, 0, Part.MODEL);
        }
      }
      case "blockedUnless" -> {
        if (first == 0) {
          current.block(arguments[base + 1], (int) arguments[base + 2]);
        }
        return first ^ 1;
      }
      case "acquire" -> memory.acquire(first, second);
      case "release" -> memory.release(first, second);
      case "countLocking" -> current.tally.locks++;
      case "fence" -> fence(frame, first != 0, second != 0, arguments[base + 2] != 0);
      case "waits" -> current.thread.hasWaited = current.settings.notesWaits();
      case "readsOptimistically" -> current.thread.isOptimistic = first != 0;
      case "note" -> current.note(strings.text(first));
      case "woke" -> current.woke((int) first);
      case "showWaits" -> {
        if (!current.showsWaits) {
          current.showsWaits = true;
          throw new Outdated();
        }
      }
      case "showsWaits" -> {
        return Primitives.bit(current.showsWaits);
      }
      case "choose" -> {
        return current.choose((int) first);
      }
      case "spuriously" -> {
        return Primitives.bit(current.spuriously(frame));
      }
      case "breach" ->
          throw new Misconduct(Kind.SANDBOX_VIOLATION, strings.text(first), frame.site());
      case "unmodelled" -> throw new Unmodelled(strings.text(first));
      default -> throw Primitives.unknown(name);
    }
    return 0;
  }

  private void fence(Frame frame, boolean acquires, boolean releases, boolean full) {
    if (full && !current.thread.buffer.isEmpty()) {
      if (!current.pay(frame, Action.SYNCHRONIZE, 0, Part.MODEL)) {
        return;
      }
      memory.drain();
    }
    memory.fence(acquires, releases);
  }
}
