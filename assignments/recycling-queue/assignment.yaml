formatVersion: 1
title: A lock-free queue that reuses its nodes
family: queue
mayUse: atomics
forbid: [collections]
# Hazard pointers and epochs need a slot for each thread.
constructor: {takesThreads: true, optional: true}
notChecked: The nodes are really reused, and are not arrays or objects of the JDK, whose making is not counted.
demands: [lock-free, reuses-nodes, safe-reuse]
checks:
  safety:
    scenarios:
      - {setup: ["", enq(1), enq(1) enq(2)], threads: [enq(_)|deq, enq(_)|deq], after: "enq(9) 6x{deq}", budget: 10_000}
      - {setup: ["", enq(1)], threads: [enq(_)|deq, "3x{enq(_)|deq}"], after: "enq(9) 7x{deq}"}
      # A call is paused while its node leaves the queue and is on its way back in.
      - {setup: ["", enq(1)], threads: [enq(_)|deq, enq(_) deq enq(_) deq], after: "enq(9) 5x{deq}", budget: 20_000}
      - {threads: [enq(_) deq, enq(_) deq enq(_)], after: "enq(9) 4x{deq}"}
      - {threads: [deq enq(_), enq(_) deq enq(_)], after: "enq(9) 4x{deq}"}
      - {setup: enq(1), threads: [enq(_)|deq, enq(_)|deq, deq enq(_)], after: "enq(9) 6x{deq}"}
      - {setup: enq(1), threads: ["4x{enq(_)|deq}", "4x{enq(_)|deq}", "4x{enq(_)|deq}"], after: "14x{deq}", sample: true}
      # One call loses again and again, which shows a retry loop that gives up.
      - {setup: enq(1), threads: [enq(_)|deq, "12x{enq(_)}"], after: "15x{deq}", budget: 15_000}
  lock-free:
    scenarios:
      - {setup: ["", enq(1), enq(1..2) deq], threads: [enq(_)|deq, "2x{enq(_)|deq}"], budget: 10_000}
  reuses-nodes:
    property: constant
    measure: allocations
    promise: nodes that have left the queue are used again
    scenarios:
      # The set-up lets a pool that frees its nodes in batches fill up first.
      - {setup: "520x{enq(1) deq enq(2) deq}", threads: ["20x{enq(_) deq}"]}
      - {setup: "520x{enq(1) deq enq(2) deq}", threads: ["320x{enq(_) deq}"]}
  safe-reuse:
    property: safety
    promise: results stay right when a call is paused while many nodes are recycled
    scenarios:
      - {setup: enq(1..2), threads: [deq, "deq 9x{enq(7) deq enq(8) deq}"], after: "enq(9) 4x{deq}"}
      - {threads: [enq(1), "9x{enq(7) deq enq(8) deq}"], after: "enq(9) 4x{deq}"}
      # Thread 0's deq completes a batch of 4, 8 or 16, so its next enq reuses the node that thread 1 took for the tail.
      - setup: ["3x{enq(7) deq}", "7x{enq(7) deq}", "15x{enq(7) deq}"]
        threads: [enq(1) deq enq(2), enq(3) deq]
        after: "3x{deq}"
        budget: 20_000
