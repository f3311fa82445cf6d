formatVersion: 1
title: A priority queue on a tree of counters
topic: Stacks and queues
family: base
model: program
mayUse: monitors
forbid: [java.util.PriorityQueue, java.util.TreeMap, java.util.TreeSet]
driver: {file: RangeQueueDriver.java, methods: [add, removeMin]}
constructor: {parameters: [range]}
points: {explore: 80, stress: 0, contention: 0}
skip: {contention: a removal that finds nothing would count as work done}
# An item is known by its score.
operations:
  add: {parameters: [number], shown: "add(item, {1})"}
  removeMin: {returns: item}
demands: [logarithmic, subtrees, apart]
examples:
  the lowest score leaves first: {new: [8], calls: "add(5|2|7|0|3|6|1|4) 9x{removeMin}"}
  an empty queue can be used again: {new: [2], calls: "removeMin add(1) removeMin removeMin add(1|0) 3x{removeMin}"}
  scores may be equal: {new: [4], calls: "add(2|1|2|1|3|3|0|0) 9x{removeMin}"}
  adding and removing may alternate:
    new: [16]
    calls: add(8|3|12|6|14|1|10) 2x{removeMin} add(7|2|13|5|11|9) 5x{removeMin} add(4|15|0) 10x{removeMin}
  the whole range can be used: {new: [256], calls: "add(255|128|0|127|254) 6x{removeMin}"}
  a bin holds many items: {new: [4], calls: "150x{add(2)} add(1) 152x{removeMin}"}
checks:
  safety:
    promise: each item leaves once, a removal passes over no more items than its rivals explain, no access races, and every call returns
    scenarios:
      - {new: [4], setup: ["", add(0), add(1|2), add(3)], threads: [add(0|2)|removeMin, add(0|1|3)|removeMin], after: "5x{removeMin}", budget: 10_000}
      - {new: [4], setup: ["", add(1|3)], threads: [add(0)|removeMin, "2x{add(0|1)|removeMin}"], after: "add(2) 7x{removeMin}", budget: 15_000}
      - {new: [4], setup: [add(1), add(0|2)], threads: [add(0), removeMin, removeMin], after: "4x{removeMin}", budget: 15_000}
      # One call loses again and again, which shows a retry loop that gives up.
      - {new: [4], setup: "9x{add(0)} add(3)", threads: [removeMin, "8x{removeMin}"], after: "2x{removeMin}", budget: 10_000}
      - {new: [8], setup: add(2|5), threads: ["3x{add(0|3)|removeMin}", "3x{add(1)|removeMin}", "3x{add(2)|removeMin}"], after: "12x{removeMin}", sample: true, budget: 10_000}
  logarithmic:
    property: sublinear
    measure: instructions
    bound: 3
    promise: a call takes a number of steps that is logarithmic in the range
    scenarios:
      - {new: [64], setup: add(56..63), threads: [add(63) removeMin add(0) removeMin removeMin]}
      - {new: [1024], setup: add(896..1023), threads: [add(1023) removeMin add(0) removeMin removeMin]}
  subtrees:
    property: growing-overlap
    promise: a call in one half of the tree does not hold up an add in the other
    scenarios:
      - {new: [8], setup: add(0|7), threads: [add(0) removeMin, add(7)]}
      - {new: [128], setup: add(0|127), threads: [add(0) removeMin, add(127)]}
  apart:
    property: undisturbed
    promise: an add does not have to try again because of an add in the other half of the tree
    scenarios:
      - {new: [8], setup: add(0|7), threads: [add(0), add(7)]}
