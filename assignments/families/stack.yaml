family: base
topic: Stacks and queues
model: object
specification: Stack
operations:
  push: {parameters: [item], names: [add, put, insert]}
  pop: {returns: item, names: [poll, remove, take]}
examples:
  the last item in is the first out: {calls: push(1) push(2) push(3) pop pop pop}
  an empty stack says so the same way each time: {calls: pop push(1) pop pop pop}
sequences:
  calls: push(_) pop
checks:
  safety:
    mostItems: 2_100
    mostThreads: 6
    scenarios:
      - {setup: ["", push(1), push(1) push(2)], threads: [push(_)|pop, push(_)|pop], after: "5x{pop}"}
      - {setup: ["", push(1), push(1) push(2)], threads: ["2x{push(_)|pop}", "3x{push(_)|pop}"], after: "8x{pop}", budget: 50_000}
      - {setup: ["", push(1), push(1) push(2)], threads: [push(_)|pop, push(_)|pop, push(_)|pop], after: "6x{pop}"}
      - {setup: push(1..3), threads: [push(_)|pop, "5x{push(_)|pop}"], after: "10x{pop}"}
      - {setup: push(1), threads: ["4x{push(_)|pop}", "4x{push(_)|pop}", "4x{push(_)|pop}"], after: "14x{pop}", sample: true}
      # One call loses again and again, which shows a retry loop that gives up.
      - {setup: push(1), threads: [push(_)|pop, "12x{push(_)}"], after: "15x{pop}"}
  lock-free:
    property: lock-free
    promise: some call always finishes, wherever the other threads are paused
    scenarios:
      - {setup: ["", push(1)], threads: ["2x{push(_)|pop}", "2x{push(_)|pop}"]}
      - {setup: push(1), threads: [push(_)|pop, push(_)|pop, push(_)|pop]}
  reuses-nodes:
    property: constant
    measure: allocations
    promise: popped nodes are used again
    scenarios:
      # The set-up lets a pool that frees its nodes in batches fill up first.
      - {setup: "520x{push(1) pop push(2) pop}", threads: ["20x{push(_) pop}"]}
      - {setup: "520x{push(1) pop push(2) pop}", threads: ["320x{push(_) pop}"]}
  # The long pauses of `safety` cover this. It is here for assignments that name it in their `demands`.
  safe-reuse:
    property: safety
    promise: results stay right when a pop is paused while many nodes are recycled
    scenarios:
      - {setup: push(1..3), threads: [pop, "pop pop 18x{push(7) pop}"], after: "4x{pop}", budget: 60_000}
stress:
  - {setup: push(1), threads: [push(2) pop, pop push(3)], after: pop pop}
  - {threads: [push(1) push(2), push(3) pop], after: pop pop pop}
workload:
  setup: push(1) push(2)
  rounds: [push(3) pop]
