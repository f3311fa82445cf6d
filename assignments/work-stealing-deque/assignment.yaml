formatVersion: 1
title: A work-stealing deque
topic: Stacks and queues
family: base
model: program
mayUse: atomics
driver:
  file: StealingDriver.java
  methods: [pushBottom, popBottom, popTop]
  names: {pushBottom: [push], popBottom: [pop, take], popTop: [steal]}
  tuning: [capacity]
constructor: {parameters: [capacity]}
points: {explore: 80, stress: 0, contention: 0}
skip: {contention: "a steal that finds nothing would count as work done"}
# Only thread 0 uses the bottom. pushBottom gives the number of its task. At most 4 threads and 15 tasks.
# A deque that does not grow gets capacity 16, whatever `new` says.
operations:
  pushBottom: {returns: number, shown: "pushBottom(task)"}
  popBottom: {returns: item}
  popTop: {returns: item}
  fillAndEmpty: {parameters: [number], shown: "pushBottom(task) [up to {1} times, and then the pops]"}
demands: [lock-free, apart]
examples:
  the owner takes the newest task: {new: [4], calls: "3x{pushBottom} 4x{popBottom}"}
  a thief takes the oldest task: {new: [4], calls: "3x{pushBottom} 1:popTop 2:popTop 1:popTop 1:popTop"}
  an empty deque can be used again: {new: [2], calls: "popBottom 1:popTop popBottom 3x{pushBottom popBottom popBottom} pushBottom 1:popTop"}
  stolen tasks make room: {new: [2], calls: "pushBottom 12x{pushBottom 1:popTop} popBottom popBottom"}
  many pushes may follow steals: {new: [4], calls: "3x{pushBottom} 2x{1:popTop} 9x{pushBottom} 6x{1:popTop popBottom}"}
  a deque that grows does so far beyond its first capacity, and a bounded one fills up: {new: [1], calls: fillAndEmpty(3) fillAndEmpty(5000)}
checks:
  safety:
    promise: each task is taken exactly once and from the right end, no access races, and every call returns
    scenarios:
      - {new: [4], setup: ["", pushBottom, "2x{pushBottom}"], threads: [pushBottom|popBottom, popTop], after: "4x{popBottom}"}
      - {new: [4], setup: [pushBottom, "2x{pushBottom}"], threads: [popBottom, popTop popTop], after: pushBottom popTop popBottom popBottom}
      - {new: [2], setup: ["", pushBottom, "2x{pushBottom}"], threads: ["4x{pushBottom|popBottom}", popTop], after: "popTop 6x{popBottom}"}
      - {new: [2], setup: ["", pushBottom, "pushBottom popTop 2x{pushBottom}"], threads: ["3x{pushBottom|popBottom}", popTop popTop], after: "6x{popBottom}", budget: 20_000}
      - {new: [4], setup: [pushBottom, "2x{pushBottom}", "3x{pushBottom}"], threads: [popBottom pushBottom|popBottom, popTop, popTop], after: "4x{popBottom}", budget: 15_000}
      # A deque that grows does so more than once, under the thieves' hands.
      - {new: [1], threads: ["5x{pushBottom}", "3x{popTop}"], after: "6x{popBottom}", budget: 20_000}
      - {new: [2], setup: pushBottom, threads: ["9x{pushBottom} popBottom", popTop], after: "11x{popTop}", budget: 10_000}
      - {new: [2], setup: pushBottom, threads: ["4x{pushBottom pushBottom|popBottom}", "3x{popTop}", "3x{popTop}", "2x{popTop}"], after: "10x{popBottom}", sample: true, budget: 20_000}
  lock-free:
    property: lock-free
    focus: [pushBottom, popBottom]
    promise: with tasks and room to spare, the owner never waits for a paused thief
    scenarios:
      - {new: [8], setup: "4x{pushBottom}", threads: ["2x{pushBottom|popBottom}", popTop], budget: 10_000}
  apart:
    property: undisturbed
    promise: with tasks to spare, the owner does not have to try again because of a thief
    scenarios:
      - {new: [8], setup: "5x{pushBottom}", threads: [popBottom pushBottom, popTop]}
