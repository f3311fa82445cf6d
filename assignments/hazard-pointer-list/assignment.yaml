formatVersion: 1
title: A lock-free list set with hazard pointers
family: set
mayUse: atomics
forbid: [collections]
# Hazard pointers need slots for each thread.
constructor: {takesThreads: true, optional: true}
notChecked: The nodes are really reused, and are not arrays or objects of the JDK, whose making is not counted.
demands: [lock-free, reuses-nodes, safe-reuse]
budgetFactor: 0.4
checks:
  reuses-nodes:
    property: constant
    measure: allocations
    promise: removed nodes are used again, also for other keys
    scenarios:
      # The set-up lets a pool that frees its nodes in batches fill up first.
      # The second remove unlinks a node that the first has only marked.
      - setup: "520x{add(1..2) remove(1..2)} remove(1..2)"
        threads: ["10x{add(3) remove(3) remove(3) add(4) remove(4) remove(4)}"]
      - setup: "520x{add(1..2) remove(1..2)} remove(1..2)"
        threads:
          - "40x{add(3) remove(3) remove(3) add(4) remove(4) remove(4) add(5) remove(5) remove(5)
            add(6) remove(6) remove(6) add(7) remove(7) remove(7) add(8) remove(8) remove(8)
            add(9) remove(9) remove(9) add(10) remove(10) remove(10)}"
  safe-reuse:
    property: safety
    promise: results stay right when a call is paused while the nodes around it are recycled
    scenarios:
      # A node comes back with another key. Thread 1 is the slow one: the set-up has left it no old announcements.
      - {setup: add(2), threads: [remove(2) add(6), add(4)], after: contains(2|4|6), budget: 30_000}
      - setup: add(2) add(4)
        threads: ["remove(2) contains(4) add(0|6)", "contains(4)|add(3)|remove(2|4)"]
        after: contains(0|2|3|4|6)
      - setup: add(2) add(4) add(6)
        threads: ["remove(2) remove(4) contains(6) add(8) add(0)", "contains(6)|add(5)"]
        after: contains(5|6|8)
        budget: 50_000
      # Enough rounds to fill a batch.
      - {setup: add(2) add(4), threads: ["remove(2) 18x{add(8) remove(8)}", contains(4)], budget: 150_000}
      # The search has two removed nodes in hand. The last adds empty the pool, in whatever order it is kept.
      - setup: add(2) add(4) add(6)
        threads: ["remove(2) remove(4) 7x{add(8) remove(8)} add(15) add(14) add(13) add(12) add(11) add(10) add(9) add(8)", contains(6)]
        budget: 150_000
      # The predecessor of a paused add comes back before the same successor, though a scan frees it one removal late.
      - {setup: add(2) add(9), threads: [remove(2) add(1) remove(1) add(6), add(4)], after: contains(4), budget: 100_000}
      # The same, when those two removals complete a batch of 4, 8 or 16.
      - setup: ["2x{add(1) remove(1)} add(2|9)", "6x{add(1) remove(1)} add(2|9)", "14x{add(1) remove(1)} add(2|9)"]
        threads: [remove(2) add(1) remove(1) add(6), add(4)]
        after: contains(4)
        budget: 15_000
