/**
 * Lets thread 0 own the deque, and checks who gets which task. Tasks are numbered from 1 as they are pushed.
 *
 * <p>No sequential class can say that a thief may fail when it is disturbed, so a ledger keeps the rules.
 */
class StealingDriver {
  private final Solution deque;
  private final TaskLedger ledger = new TaskLedger();

  /** Written before a push and read after the task is taken, to show a missing happens-before edge. */
  private final int[] taskContents = new int[TaskLedger.MOST_TASKS + 1];

  StealingDriver(int capacity) {
    deque = new Solution(capacity);
  }

  int pushBottom(int thread) {
    Integer task = ledger.beginPush(thread);
    taskContents[task] = task;
    deque.pushBottom(task);
    ledger.endPush(thread);
    return task;
  }

  Integer popBottom(int thread) {
    ledger.beginPop(thread);
    Integer task = (Integer) deque.popBottom();
    ledger.endPop(thread, task);
    return open(task);
  }

  Integer popTop(int thread) {
    ledger.beginSteal(thread);
    Integer task = (Integer) deque.popTop();
    ledger.endSteal(thread, task);
    return open(task);
  }

  /** Fills an empty deque, and empties it from both ends in turn. */
  void fillAndEmpty(int count) {
    for (int task = 1; task <= count; task++) {
      deque.pushBottom(Integer.valueOf(task));
    }
    for (int taken = 0; taken < count; taken++) {
      boolean steals = taken % 2 == 0;
      Object task = steals ? deque.popTop() : deque.popBottom();
      Integer expected = steals ? 1 + taken / 2 : count - taken / 2;
      if (!expected.equals(task)) {
        throw new AssertionError("wrong-result: after tasks 1 to " + count + " were pushed and " + taken + " taken, "
            + (steals ? "popTop" : "popBottom") + " returned " + task + " instead of " + expected);
      }
    }
  }

  private Integer open(Integer task) {
    return task == null ? null : Integer.valueOf(taskContents[task]);
  }

  /** Sets of tasks and of threads are bit masks. */
  private static final class TaskLedger {
    static final int MOST_TASKS = 30;
    private static final int MOST_THREADS = 4;

    private int pushed;

    /** Tasks whose push has begun, and that no call has returned. */
    private int present;

    /** Those of them that a call has passed over. They must be in the hands of thieves that have yet to return. */
    private int passedOver;

    /** For each thief, the tasks that were passed over before it began. */
    private final int[] goneBefore = new int[MOST_THREADS];

    private int inCall;
    private int stealing;
    private int disturbed;

    synchronized int beginPush(int thread) {
      begin(thread);
      present |= 1 << ++pushed;
      return pushed;
    }

    synchronized void endPush(int thread) {
      end(thread);
    }

    synchronized void beginPop(int thread) {
      begin(thread);
    }

    synchronized void endPop(int thread, Integer task) {
      end(thread);
      if (task == null) {
        passedOver = present;
      } else {
        take("popBottom", task, passedOver);
        if (present >> task != 0) {
          throw fault("popBottom returned task " + task + ", but the newest task is "
              + (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(present)));
        }
      }
      checkPassedOver();
    }

    synchronized void beginSteal(int thread) {
      begin(thread);
      stealing |= 1 << thread;
      goneBefore[thread] = passedOver;
    }

    synchronized void endSteal(int thread, Integer task) {
      if (task != null) {
        take("popTop", task, goneBefore[thread]);
        passedOver = present & (passedOver | ((1 << task) - 1));
      } else if ((disturbed & 1 << thread) == 0 && present != 0) {
        throw fault("popTop returned null, although task " + Integer.numberOfTrailingZeros(present)
            + " had not been taken and no other call was under way");
      }
      end(thread);
      goneBefore[thread] = 0;
      checkPassedOver();
    }

    private void begin(int thread) {
      disturbed |= inCall == 0 ? 0 : inCall | 1 << thread;
      inCall |= 1 << thread;
    }

    private void end(int thread) {
      inCall &= ~(1 << thread);
      stealing &= inCall;
      disturbed &= inCall;
    }

    private void take(String call, int task, int gone) {
      if (task < 1 || task > pushed) {
        throw fault(call + " returned " + task + ", which was never pushed");
      } else if ((present & 1 << task) == 0) {
        throw fault("task " + task + " was taken twice, the second time by " + call);
      } else if ((gone & 1 << task) != 0) {
        throw passedOverFault(task);
      }
      present &= ~(1 << task);
    }

    private void checkPassedOver() {
      if (Integer.bitCount(passedOver) > Integer.bitCount(stealing)) {
        throw passedOverFault(Integer.SIZE - 1 - Integer.numberOfLeadingZeros(passedOver));
      }
    }

    private static AssertionError passedOverFault(int task) {
      return fault("task " + task + " was lost or passed over: popBottom returned null, or popTop a newer task,"
          + " although nobody had taken it");
    }

    private static AssertionError fault(String what) {
      return new AssertionError("wrong-result: " + what);
    }
  }
}
