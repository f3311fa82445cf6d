formatVersion: 1
title: Counting words with a parallel stream
family: parallel
forbid:
  - java.lang.Thread#start
  - java.util.concurrent.*Executor*
  - java.util.concurrent.*Future*
  - java.util.concurrent.ForkJoin*
  - java.util.concurrent.Recursive*
  - java.util.concurrent.CountedCompleter
driver:
  file: WordCountDriver.java
  methods: [count]
  names: {count: [countWords, wordCount]}
# Only the timed runs use this: it is the size of the pool that the stream runs in.
constructor: {parameters: [processors]}
operations:
  count: {parameters: [number], shown: "count(...) [{1} lines]"}
  countCostlyLines: {parameters: [number], shown: "count(...) [{1} lines that are slow to split]"}
  prepare: {parameters: [number], shown: "[makes {1} lines of text]"}
  countPrepared: {shown: "count(...)"}
demands: [parallel]
examples:
  no lines give an empty map: {new: [4], calls: count(0)}
  a word may come twice in a line: {new: [4], calls: count(1)}
  each call counts afresh: {new: [4], calls: count(5) count(2)}
  a long text with equal and empty lines: {new: [4], calls: count(61)}
checks:
  safety:
    scenarios:
      - {new: [4], threads: [count(2)], budget: 15_000}
      - {new: [4], threads: [count(3)], budget: 8_000}
      - {new: [4], threads: [count(7)], sample: true, budget: 4_000}
  parallel:
    property: parallel
    promise: the lines are split into words side by side
    bound: 2.5
    scenarios:
      - {new: [4], threads: [countCostlyLines(32)]}
workload:
  new: [1]
  setup: prepare(64)
  rounds: [countPrepared]
