formatVersion: 1
title: Bounded timestamps
topic: Registers and snapshots
family: base
model: program
mayUse: nothing
driver:
  file: LabelGameDriver.java
  methods: [next, isLater]
  names: {next: [nextLabel, newLabel, label], isLater: [later, isAfter, dominates]}
constructor: {parameters: [threads]}
operations:
  take: {parameters: [number], shown: "next({1}, the others' labels)"}
  leapfrog: {parameters: [number, number, number], shown: "[threads {1} and {2} call next in turn, {3} times in all]"}
  shuffle: {parameters: [number], shown: "[threads call next in a mixed order, {1} times in all]"}
  countLabels: {shown: "[counts the different labels so far]"}
demands: [bounded]
points: {explore: 80, stress: 0, contention: 0}
skip:
  stress: the system is sequential
  contention: the system is sequential
examples:
  a thread alone: {new: [1], calls: "3x{take(0)}"}
  two threads take turns: {new: [2], calls: "leapfrog(0, 1, 40) take(1) take(1) take(0)"}
  two threads pass one that stands still: {new: [3], calls: "take(0) leapfrog(1, 2, 20) take(0) leapfrog(0, 2, 20)"}
  four threads in any order: {new: [4], calls: shuffle(300)}
  six threads in any order: {new: [6], calls: shuffle(300)}
checks:
  safety:
    promise: a new label is later than every other thread's, and two labels always compare the same way
    scenarios:
      - {new: [2], threads: ["6x{take(0..1)}"]}
      - {new: [3], threads: ["5x{take(0..2)}"]}
      - {new: [3], threads: ["take(0..2) leapfrog(0, 1, 70) shuffle(30)"]}
      - {new: [5], threads: [shuffle(150)]}
  bounded:
    promise: n threads use at most 4 to the power of n different labels, however long they run
    scenarios:
      - {new: [2], threads: [shuffle(100) countLabels]}
      - {new: [3], threads: ["take(0) leapfrog(1, 2, 70) shuffle(200) countLabels"]}
      - {new: [4], threads: ["take(0..1) leapfrog(2, 3, 270) shuffle(200) countLabels"]}
