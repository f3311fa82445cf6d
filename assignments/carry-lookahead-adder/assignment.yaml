formatVersion: 1
title: A carry-lookahead adder
family: parallel
forbid: ["java.util.*#parallel*", "java.math.Big*"]
driver:
  file: AdderDriver.java
  methods: [add]
  names: {add: [sum, plus]}
constructor: {parameters: [threads, cutoff]}
operations:
  add: {parameters: [number], shown: "add(two numbers of {1} bits)"}
  addAll: {parameters: [number, number], shown: "add(two numbers of {1} bits)"}
  addWithLongCarry: {parameters: [number], shown: "add(two numbers of {1} bits, with a carry that crosses them all)"}
  addWithRuns: {parameters: [number], shown: "add(two numbers of {1} bits, with long runs of carries)"}
  prepare: {parameters: [number], shown: "[makes two numbers of {1} bits]"}
  addPrepared: {shown: "add(a, b)"}
demands: [span-scales, short-span, linear-work]
examples:
  numbers with no bits: {new: [2, 4], calls: add(0)}
  all pairs of two bits: {new: [2, 1], calls: "addAll(2, 0..3)"}
  one thread: {new: [1, 2], calls: add(1) add(9) addWithLongCarry(9)}
  lengths around the cut-off: {new: [4, 4], calls: add(3..9) addWithLongCarry(3..9)}
  more threads than bits: {new: [8, 1], calls: add(5) addWithLongCarry(2|5)}
  carries that start and end inside parts: {new: [5, 3], calls: addWithRuns(17|40|64)}
  long numbers: {new: [3, 100], calls: add(1001) addWithRuns(1001)}
checks:
  safety:
    longestInput: 16_384
    scenarios:
      - {new: [2, 1], threads: [addWithLongCarry(2)], budget: 6_000}
      - {new: [3, 2], threads: [addWithLongCarry(6)], budget: 6_000}
      - {new: [4, 1], threads: [addWithRuns(5) add(3)], sample: true, budget: 3_000}
  span-scales:
    property: scales
    measure: span
    promise: the span grows slowly when the numbers and the threads grow together
    bound: 4.5
    scenarios:
      - {new: [2, 400], threads: [addWithLongCarry(800)]}
      - {new: [32, 400], threads: [addWithLongCarry(12800)]}
  # Code that is slow in every part hides the growth of a ripple beside it.
  short-span:
    property: at-most
    measure: span
    promise: the span is shorter than one ripple through all the bits
    bound: 200_000
    scenarios:
      - {new: [64, 250], threads: [addWithLongCarry(16000)]}
  linear-work:
    property: scales
    measure: instructions
    promise: each bit is handled a few times, however long the numbers
    bound: 80
    scenarios:
      - {new: [2, 64], threads: [addWithLongCarry(128)]}
      - {new: [2, 4096], threads: [addWithLongCarry(8192)]}
workload:
  new: [1, 50_000]
  setup: prepare(500000)
  rounds: [addPrepared]
