package lockmark.explorer.execution;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lockmark.explorer.execution.Violation.Fault;
import lockmark.explorer.judge.Judge;
import lockmark.machine.code.Klass;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Scenario;

/** Tells the judge of each call's start and end, and touches the guarded data around it. */
final class Referee {
  boolean watchesData = true;

  private final Target target;
  private final Judge judge;
  private final GuardedData data;
  private final boolean judged;

  /**
   * @param judged whether results count; if not, only an exception is a fault
   */
  Referee(Target target, Scenario scenario, boolean judged) {
    this.target = target;
    this.judged = judged;
    judge = target.judge(scenario);
    data = new GuardedData(target, judge, scenario);
  }

  static Outcome outcomeOf(Execution execution, Step last) {
    if (last.ending != Step.Ending.THREW) {
      return Outcome.returned(last.value);
    }
    Klass thrown = execution.state.get(last.value).type;
    return Outcome.threw(thrown.binaryName(), thrown::isSubtypeOf);
  }

  void start(Execution execution) {
    execution.verdict = judge.start();
    execution.state.data = data.create(execution.state);
  }

  /** Whether the call, made by thread 0 alone, would be right never to return. */
  boolean mustWait(Execution execution, Call call) {
    return judged && judge.allowed(judge.begin(execution.verdict, 0, call), 0).isEmpty();
  }

  /** Whether the call has ended by giving way to an interrupt, and so counts as never made. */
  boolean isAbandoned(Execution execution, int thread, Step last) {
    return (execution.interrupted >>> thread & 1) != 0
        && last.ending == Step.Ending.THREW
        && execution.state.get(last.value).type.isSubtypeOf("java/lang/InterruptedException");
  }

  /** An interrupted thread is never right to go on waiting. */
  boolean mayAllWait(Execution execution) {
    for (int thread = 0; execution.interrupted != 0 && thread < execution.calls.length; thread++) {
      if (execution.calls[thread] != null && (execution.interrupted >>> thread & 1) != 0) {
        return false;
      }
    }
    return judged && judge.mayAllWait(execution.verdict);
  }

  boolean mayWait(Execution execution, int thread) {
    return judged && judge.mayWait(execution.verdict, thread);
  }

  boolean keepsOut(Execution execution, int thread) {
    return judged
        && (execution.interrupted >>> thread & 1) == 0
        && judge.allowed(execution.verdict, thread).isEmpty();
  }

  void beforeCall(Execution execution, int thread, Call call) {
    if (watchesData
        && !target.plan.interrupts(call)
        && !isRefusedRelease(execution, thread, call)) {
      data.beforeCall(execution, thread, call, target.plan.acquires(call));
    }
  }

  /** A release that must throw ends no critical section, so its thread touches no guarded data. */
  private boolean isRefusedRelease(Execution execution, int thread, Call call) {
    return target.plan.model() == Model.EXCLUSION
        && !target.plan.acquires(call)
        && judge.allowed(judge.begin(execution.verdict, thread, call), thread).stream()
            .anyMatch(outcome -> outcome.thrown() != null);
  }

  void afterCall(Execution execution, int thread, Call call) {
    if (watchesData) {
      data.afterCall(execution, thread, call, target.plan.acquires(call));
    }
  }

  void begin(Execution execution, int thread, Call call) {
    execution.calls[thread] = call;
    execution.verdict =
        judged && !target.plan.interrupts(call)
            ? judge.begin(execution.verdict, thread, call)
            : execution.verdict;
  }

  void end(Execution execution, int thread, Step last, Listener listener) {
    Call call = requireNonNull(execution.calls[thread]);
    Outcome outcome = outcomeOf(execution, last);
    boolean threw = last.ending == Step.Ending.THREW;
    if (!threw && target.plan.model().isWholeProgram()) {
      target.results.add(last.value);
    }
    boolean crashed = threw && !outcome.equals(target.empty());
    int verdict;
    if (target.plan.interrupts(call)) {
      execution.interrupted |= 1 << call.argument(0);
      verdict = execution.verdict;
    } else if (isAbandoned(execution, thread, last)) {
      execution.interrupted &= ~(1 << thread);
      verdict = judged ? judge.abandon(execution.verdict, thread) : execution.verdict;
    } else {
      verdict =
          judged
              ? judge.end(execution.verdict, thread, outcome)
              : crashed ? Judge.REJECTED : execution.verdict;
    }
    if (verdict == Judge.REJECTED) {
      execution.violation = Violation.of(crashed ? Fault.THROWS : Fault.REJECTED, thread);
      listener.ended(
          thread, call, outcome, judged ? judge.allowed(execution.verdict, thread) : List.of());
    } else {
      execution.verdict = verdict;
      listener.ended(thread, call, outcome, null);
    }
    execution.calls[thread] = null;
  }
}
