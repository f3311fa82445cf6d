formatVersion: 1
title: Prime factors with a manager and workers
family: messages
driver:
  file: FactoringDriver.java
  methods: [factorAll]
  names: {factorAll: [factorizeAll]}
constructor: {parameters: [ranks]}
operations:
  factor: {parameters: [number], shown: "factorAll(...) [{1} numbers]"}
  factorTwice: {parameters: [number, number], shown: "factorAll(...) [{1} numbers, and again with {2}]"}
  factorUneven: {parameters: [number, number], shown: "factorAll(...) [a few hard numbers, {1} apart]"}
demands: [balanced]
examples:
  a rank that is alone does the work itself: {new: [1], calls: factor(3) factor(0)}
  one worker: {new: [2], calls: factor(1) factor(6)}
  more numbers than workers: {new: [4], calls: factor(4) factor(11) factor(25)}
  fewer numbers than workers: {new: [5], calls: factor(1..4)}
  no numbers at all: {new: [3], calls: factor(0)}
  one call follows another: {new: [3], calls: "factorTwice(5,3) factorTwice(0,2)"}
checks:
  safety:
    scenarios:
      - {new: [2], threads: [factor(2)]}
      - {new: [3], threads: [factor(1..5)], budget: 10_000}
      - {new: [3], threads: ["factorTwice(0|1|3,1|3)"], budget: 15_000}
      - {new: [4], threads: [factor(2|4)], budget: 15_000}
      - {new: [5], threads: ["factorTwice(2|7,6)"], sample: true, budget: 10_000}
  # The driver keeps the time. The property only gives it one run, with a thread for each rank.
  balanced:
    property: at-most
    measure: tasks
    bound: 9
    promise: no rank is left with several hard numbers while others have nothing to do
    scenarios:
      - {new: [9], threads: ["factorUneven(1,4500)"]}
      - {new: [9], threads: ["factorUneven(8,4500)"]}
      - {new: [9], threads: ["factorUneven(9,4500)"]}
