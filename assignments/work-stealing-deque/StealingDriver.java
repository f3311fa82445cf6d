import lockmark.driver.Allocations;

/**
 * Lets thread 0 own the deque, and checks who gets which task. Tasks are numbered from 1 as they are pushed.
 *
 * <p>No sequential class can say that a thief may fail when it is disturbed, so a ledger keeps the rules.
 * Trials on spare deques tell which type of task the submission takes, how it says "empty", and whether it grows.
 */
class StealingDriver {
  /** What a deque that does not grow is made with. No scenario pushes as many tasks. */
  private static final int FIXED_CAPACITY = 16;

  private static final int TRIAL_CAPACITY = 4;
  private static final int TRIAL_TASKS = 40;

  private enum TaskType { INTEGER, LONG, RUNNABLE }

  private record Job(int number) implements Runnable {
    @Override
    public void run() {}
  }

  private final Solution deque;
  private final TaskType taskType;
  private final Class<?> emptySignal;
  private final boolean grows;
  private final TaskLedger ledger = new TaskLedger();

  /** Written before a push and read after the task is taken, to show a missing happens-before edge. */
  private final int[] taskContents = new int[TaskLedger.MOST_TASKS + 1];

  StealingDriver(int capacity) throws Exception {
    taskType = findTaskType();
    emptySignal = findEmptySignal();
    grows = !(seemsBounded(TRIAL_CAPACITY + 1) && seemsBounded(TRIAL_TASKS));
    deque = new Solution(grows ? capacity : FIXED_CAPACITY);
  }

  int pushBottom(int thread) throws Exception {
    int task = ledger.beginPush(thread);
    taskContents[task] = task;
    push(deque, taskType, task);
    ledger.endPush(thread);
    return task;
  }

  Integer popBottom(int thread) throws Exception {
    ledger.beginPop(thread);
    Integer task = pop(deque, false);
    ledger.endPop(thread, task);
    return open(task);
  }

  Integer popTop(int thread) throws Exception {
    ledger.beginSteal(thread);
    Integer task = pop(deque, true);
    ledger.endSteal(thread, task);
    return open(task);
  }

  /** Fills an empty deque, and empties it from both ends in turn. Earlier steals may have used up a few slots. */
  void fillAndEmpty(int most) throws Exception {
    int count = grows ? most : Math.min(most, FIXED_CAPACITY - 4);
    for (int task = 1; task <= count; task++) {
      push(deque, taskType, task);
    }
    for (int taken = 0; taken < count; taken++) {
      boolean steals = taken % 2 == 0;
      Integer task = pop(deque, steals);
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

  private static void push(Solution target, TaskType type, int number) throws Exception {
    Object task = switch (type) {
      case INTEGER -> (Object) Integer.valueOf(number);
      case LONG -> (Object) Long.valueOf(number);
      case RUNNABLE -> new Job(number);
    };
    target.pushBottom(asParameter(task));
  }

  /** The compiler casts the result to whatever type pushBottom takes. */
  @SuppressWarnings("unchecked")
  private static <T> T asParameter(Object task) {
    return (T) task;
  }

  /** The number of the task, or null if the deque says in its own way that it has none. */
  private Integer pop(Solution target, boolean steals) throws Exception {
    Object task;
    try {
      task = steals ? (Object) target.popTop() : (Object) target.popBottom();
    } catch (Exception e) {
      if (e.getClass() != emptySignal) {
        throw e;
      }
      return null;
    }
    if (task instanceof Job job) {
      return job.number();
    }
    return task instanceof Number number && number.intValue() > 0 ? Integer.valueOf(number.intValue()) : null;
  }

  private static TaskType findTaskType() {
    for (TaskType type : TaskType.values()) {
      try {
        push(new Solution(TRIAL_CAPACITY), type, 1);
        return type;
      } catch (ClassCastException e) {
        // It takes another type.
      } catch (Exception e) {
        return type; // The first real push shows the fault.
      }
    }
    return TaskType.INTEGER;
  }

  /** The class of the exception that an empty deque throws on purpose, or null. */
  private static Class<?> findEmptySignal() {
    try {
      new Solution(TRIAL_CAPACITY).popBottom();
      return null;
    } catch (NullPointerException | IndexOutOfBoundsException | ArithmeticException | UnsupportedOperationException e) {
      return null;
    } catch (Exception e) {
      return e.getClass();
    }
  }

  /**
   * Overfills a small deque. A bounded one throws, or keeps only the first tasks, or only the last. Any other way of
   * losing tasks is a fault in growing, and is left for the tests to show.
   */
  private boolean seemsBounded(int tasks) {
    int pushed = 0;
    long cells = Allocations.cells();
    try {
      Solution trial = new Solution(TRIAL_CAPACITY);
      for (; pushed < tasks; pushed++) {
        cells = Allocations.cells();
        push(trial, taskType, pushed + 1);
      }
      Integer newest = pop(trial, false);
      Integer oldest = pop(trial, true);
      if (newest == null || oldest == null) {
        return false;
      }
      boolean drops = oldest == 1 && (newest == TRIAL_CAPACITY || newest == TRIAL_CAPACITY - 1);
      boolean overwrites = newest == tasks && oldest > tasks - TRIAL_CAPACITY;
      return drops || overwrites;
    } catch (NullPointerException e) {
      return false;
    } catch (IndexOutOfBoundsException | ClassCastException | ArrayStoreException | ArithmeticException e) {
      boolean triedToGrow = Allocations.cells() - cells > TRIAL_CAPACITY;
      return pushed <= TRIAL_CAPACITY && !triedToGrow;
    } catch (Exception e) {
      return pushed <= TRIAL_CAPACITY;
    }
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
