formatVersion: 1
title: A dual queue
family: queue
specification: WaitingQueue
mayUse: atomics
forbid: [collections]
demands: [lock-free, lock-free-deq, local-spinning]
examples:
  an empty queue says so the same way each time: ~
  deq waits while the queue is empty: {calls: enq(1) deq deq}
checks:
  safety:
    scenarios:
      - {setup: ["", enq(1), enq(1) deq], threads: [enq(_)|deq, enq(_)|deq], after: enq(9) deq}
      - {threads: [enq(_) enq(_), deq deq], after: enq(9) deq}
      - {threads: [enq(_) deq, enq(_) deq], after: enq(9) deq}
      - {threads: [deq enq(_), enq(_) deq], after: enq(9) deq}
      - {threads: [deq, enq(_), enq(_)], after: enq(9) deq deq}
      - {threads: [deq, deq, enq(_) enq(_)], after: enq(9) deq}
      - {setup: enq(1), threads: [deq, deq, enq(_)], after: enq(9) deq}
      # The list turns from one kind of node to the other while a call is paused.
      - {threads: [enq(_), deq, enq(_) enq(_) deq], after: enq(9) deq deq}
      - {threads: [deq, deq, enq(_) enq(_) enq(_) deq], after: enq(9) deq}
      # The head passes the tail that a paused call has read.
      - {threads: [deq, enq(_) deq deq, 1@enq(_) enq(_)], after: enq(9) deq}
      - {threads: [enq(_), deq, enq(_) enq(_) deq enq(_)], after: enq(9) deq deq deq}
      - {threads: [deq, deq, enq(_), enq(_)], after: enq(9) deq}
      - {threads: ["3x{enq(_)}", "3x{enq(_)}", "3x{deq}", "3x{deq}"], after: enq(9) deq, sample: true}
      # One call loses again and again, which shows a retry loop that gives up.
      - {threads: [enq(_), "12x{enq(_)}"], after: "13x{deq}", budget: 15_000}
      - {setup: enq(1..13), threads: [deq, "12x{deq}"], after: enq(20) deq, budget: 15_000}
  lock-free:
    focus: enq
    promise: some enq always finishes, wherever the other threads are paused
    scenarios:
      - {setup: ["", enq(1)], threads: [enq(_), enq(_)|deq]}
      - {threads: [deq, enq(_), enq(_)]}
  lock-free-deq:
    property: lock-free
    focus: deq
    promise: a deq for which there is an item does not wait for a paused thread
    scenarios:
      # No deq here can find the queue empty.
      - {threads: [enq(_) deq, enq(_) deq]}
      - {threads: [deq, enq(_), enq(_)]}
      - {setup: enq(1..2), threads: [deq, deq, enq(_)], budget: 15_000}
  local-spinning:
    property: local-spinning
    focus: deq
    promise: each waiting deq spins on a reservation of its own
    scenarios:
      - {setup: ["", enq(1) deq], threads: [deq, deq, enq(_)], budget: 15_000}
stress:
  - {threads: [enq(1) enq(2), deq deq]}
  - {threads: [enq(1) enq(2) deq, deq enq(3)], after: deq}
workload:
  setup: ""
