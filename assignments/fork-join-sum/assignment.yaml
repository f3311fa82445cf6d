formatVersion: 1
title: Summing an array by fork and join
family: parallel
forbid: ["java.util.*#parallel*"]
driver:
  file: SumDriver.java
  methods: [sum]
  names: {sum: [parallelSum, sumArray, total]}
constructor: {parameters: [threads, cutoff]}
operations:
  sum: {parameters: [number], shown: "sum(an array of {1})"}
  sumLargeValues: {parameters: [number], shown: "sum(an array of {1} large values)"}
  prepare: {parameters: [number], shown: "[makes an array of {1} numbers]"}
  sumPrepared: {shown: "sum(array)"}
demands: [parallel, cut-off, little-work]
examples:
  an empty array has the sum 0: {new: [2, 4], calls: sum(0)}
  an array below the cut-off: {new: [2, 8], calls: sum(1) sum(7)}
  lengths around the cut-off: {new: [4, 4], calls: sum(3..9)}
  a cut-off of one: {new: [2, 1], calls: sum(2) sum(13)}
  a long array: {new: [3, 100], calls: sum(1001)}
  the sum may pass the range of int: {new: [2, 4], calls: sumLargeValues(3) sumLargeValues(21)}
checks:
  safety:
    longestInput: 16_384
    scenarios:
      - {new: [2, 1], threads: [sum(2)]}
      - {new: [4, 2], threads: [sum(7)], budget: 8_000}
      - {new: [3, 1], threads: [sum(5) sum(3)], sample: true, budget: 4_000}
  parallel:
    property: parallel
    promise: the parts are summed side by side
    bound: 3
    scenarios:
      - {new: [8, 1000], threads: [sum(8000)]}
  cut-off:
    property: at-most
    measure: tasks
    promise: a part no longer than the cut-off is summed by one task
    bound: 40
    scenarios:
      - {new: [8, 16], threads: [sum(128)]}
  little-work:
    property: at-most
    measure: shared-accesses
    promise: tasks synchronize a few times each, not for every element
    bound: 1000
    scenarios:
      - {new: [8, 500], threads: [sum(4000)]}
workload:
  new: [1, 100_000]
  setup: prepare(4000000)
  rounds: [sumPrepared]
