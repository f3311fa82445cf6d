/** Keeps a pile of tokens for each condition in the monitor, and checks who gets in, and when. */
class TokenMonitorDriver {
  private static final int NONE = -1;

  private final Solution monitor;
  private final TurnLedger ledger;
  // Plain on purpose: only the monitor orders the accesses of those inside.
  private final int[] tokens;
  private boolean used;

  TokenMonitorDriver(int conditions) throws Exception {
    monitor = new Solution(conditions);
    ledger = new TurnLedger(conditions);
    tokens = new int[conditions];
  }

  void enter(int thread) throws Exception {
    monitor.enter();
    ledger.entered(thread);
    used = true;
  }

  void leave() throws Exception {
    used = true;
    ledger.leaves();
    monitor.leave();
  }

  void addAndSignal(int thread, int condition) throws Exception {
    tokens[condition]++;
    used = true;
    ledger.signals(condition);
    monitor.signal(condition);
    ledger.resumed(thread, condition);
    used = true;
  }

  void takeOrAwait(int thread, int condition) throws Exception {
    // No loop: nobody can take the token between the signal and this thread's turn.
    if (tokens[condition] == 0) {
      used = true;
      ledger.awaits(condition);
      monitor.await(condition);
      ledger.woke(thread, condition);
      used = true;
    }
    tokens[condition]--;
  }

  /** A thread is outside from the start of a call that gives the monitor up until its return. */
  private static final class TurnLedger {
    private final int[] waiters;
    private int inside = NONE;
    // The condition whose signal no waiter has answered yet.
    private int signalled = NONE;
    private int signallers;

    TurnLedger(int conditions) {
      waiters = new int[conditions];
    }

    synchronized void entered(int thread) {
      admit(thread, "enter");
      if (signalled != NONE) {
        throw new AssertionError("unfair: a newcomer entered between signal(" + signalled + ") and its waiter");
      } else if (signallers > 0) {
        throw new AssertionError("unfair: a newcomer entered while a signaller was waiting to go on");
      }
    }

    synchronized void leaves() {
      inside = NONE;
    }

    synchronized void awaits(int condition) {
      waiters[condition]++;
      inside = NONE;
    }

    synchronized void woke(int thread, int condition) {
      if (signalled != condition) {
        throw new AssertionError("wrong-result: await(" + condition + ") returned with no signal for it");
      }
      admit(thread, "await");
      waiters[condition]--;
      signalled = NONE;
    }

    synchronized void signals(int condition) {
      if (waiters[condition] > 0) {
        signalled = condition;
        signallers++;
        inside = NONE;
      }
    }

    synchronized void resumed(int thread, int condition) {
      if (inside == thread) {
        return;
      } else if (signalled != NONE) {
        throw new AssertionError(
            "wrong-algorithm: signal(" + condition + ") returned when it was the turn of a thread in await("
                + signalled + ")");
      }
      admit(thread, "signal");
      signallers--;
    }

    private void admit(int thread, String call) {
      if (inside != NONE) {
        throw new AssertionError("mutual-exclusion: " + call + " returned while another thread was inside");
      }
      inside = thread;
    }
  }
}
