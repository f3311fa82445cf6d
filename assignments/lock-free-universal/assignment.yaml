formatVersion: 1
title: A lock-free universal construction
topic: Consensus
family: base
model: object
specification: History
mayUse: registers
driver:
  file: DigitLogDriver.java
  methods: [apply]
  names: {apply: [invoke]}
constructor: {parameters: [threads]}
operations:
  apply: {parameters: [number], returns: number}
demands: [lock-free]
points: {explore: 75, contention: 0}
skip:
  contention: the task is about progress, and a solution may replay its whole log
hints:
  not-linearizable: "The object appends each invocation to a number, and returns it: 312 means that 3, 1 and 2 were applied, in that order."
examples:
  a thread alone: {new: [1], calls: apply(1..3)}
  threads see each other's calls: {new: [2], calls: "1:apply(1) apply(2) 1:apply(3) 1:apply(4) apply(5)"}
  equal invocations are separate calls: {new: [2], calls: "apply(7) apply(7) 1:apply(7) apply(0) 1:apply(0) apply(7)"}
  a late thread catches up: {new: [4], population: 4, calls: "5x{apply(1..9)} 3:apply(2) 1:apply(4) 2:apply(6) apply(8)"}
checks:
  safety:
    scenarios:
      - {new: [2], setup: ["", apply(9)], threads: [apply(1), apply(1|2)], after: apply(8)}
      - {new: [2], setup: ["", apply(9)], threads: [apply(1) apply(2), apply(3) apply(4)], after: apply(8), budget: 20_000}
      - {new: [2], threads: [apply(1), "4x{apply(2)}"], after: apply(8), budget: 10_000}
      - {new: [3], setup: ["", apply(9)], threads: [apply(1), apply(2), apply(3)], after: apply(8), budget: 20_000}
      - {new: [3], threads: [apply(1) apply(2), apply(3) apply(4) apply(5), "3x{apply(6)}"], after: apply(8), sample: true, budget: 15_000}
  lock-free:
    property: lock-free
    promise: some call always finishes, wherever the other threads are paused
    scenarios:
      - {new: [2], threads: [apply(1) apply(2), apply(3)], budget: 8_000}
      - {new: [3], threads: [apply(1), apply(2), apply(3)], budget: 8_000}
stress:
  - {new: [2], threads: [apply(1) apply(2), apply(3) apply(4)]}
