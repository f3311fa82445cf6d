formatVersion: 1
title: Parallel prefix sums
family: parallel
forbid: ["java.util.*#parallel*"]
driver:
  file: PrefixDriver.java
  methods: [prefixSums]
  names: {prefixSums: [prefixSum, prefix, scan]}
constructor: {parameters: [threads, cutoff]}
operations:
  prefixSums: {parameters: [number], shown: "prefixSums(an array of {1})"}
  prefixSumsOfLargeValues: {parameters: [number], shown: "prefixSums(an array of {1} large values)"}
  prepare: {parameters: [number], shown: "[makes an array of {1} numbers]"}
  prefixSumsOfPrepared: {shown: "prefixSums(array)"}
demands: [parallel, short-span, linear-work, cut-off, little-synchronization]
examples:
  an empty array: {new: [2, 4], calls: prefixSums(0)}
  one thread: {new: [1, 2], calls: prefixSums(1) prefixSums(9)}
  lengths around the cut-off: {new: [4, 4], calls: prefixSums(3..9)}
  more threads than values: {new: [8, 1], calls: prefixSums(2) prefixSums(5)}
  a long array: {new: [3, 100], calls: prefixSums(1001)}
  the sums may pass the range of int: {new: [3, 4], calls: prefixSumsOfLargeValues(3) prefixSumsOfLargeValues(21)}
checks:
  safety:
    longestInput: 16_384
    scenarios:
      - {new: [2, 1], threads: [prefixSums(2)], budget: 8_000}
      - {new: [3, 2], threads: [prefixSums(6)], budget: 8_000}
      - {new: [4, 1], threads: [prefixSums(5) prefixSums(3)], sample: true, budget: 4_000}
  parallel:
    property: parallel
    promise: every pass over the array is shared among the threads
    bound: 3
    scenarios:
      - {new: [16, 500], threads: [prefixSums(8000)]}
  short-span:
    property: scales
    measure: span
    promise: the span grows slowly when the array and the threads grow together
    bound: 3.5
    scenarios:
      - {new: [2, 500], threads: [prefixSums(1000)]}
      - {new: [32, 500], threads: [prefixSums(16000)]}
  linear-work:
    property: at-most
    measure: instructions
    promise: each value is handled a few times, however long the array
    bound: 3_200_000
    scenarios:
      - {new: [16, 1000], threads: [prefixSums(16000)]}
  cut-off:
    property: at-most
    measure: tasks
    promise: a part no longer than the cut-off is handled by one task in each pass
    bound: 60
    scenarios:
      - {new: [2, 1024], threads: [prefixSums(2048)]}
  little-synchronization:
    property: at-most
    measure: shared-accesses
    promise: tasks synchronize a few times each, not for every element
    bound: 5000
    scenarios:
      - {new: [2, 4000], threads: [prefixSums(8000)]}
workload:
  new: [1, 50_000]
  setup: prepare(500000)
  rounds: [prefixSumsOfPrepared]
