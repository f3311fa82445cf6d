# The calls are add(item, score). Equal scores go only with equal items, so no tie has to be judged.
family: base
topic: Stacks and queues
model: object
specification: ScoreQueue
forbid: [java.util.PriorityQueue, java.util.TreeMap, java.util.TreeSet]
operations:
  add: {parameters: [item, number], names: [insert, offer, put, enq, enqueue, push]}
  removeMin: {returns: item, names: [deleteMin, extractMin, pollMin, popMin, poll, remove, deq, dequeue, pop, take]}
examples:
  the lowest score leaves first: {calls: "add(1, 20) add(2, 30) add(3, 10) 3x{removeMin}"}
  an empty queue says so the same way each time: {calls: "removeMin add(1, 1) removeMin removeMin add(2, 2) removeMin removeMin"}
  scores may be negative: {calls: "add(1, 900000000) add(2, -900000000) add(3, 0) add(4, -1) 4x{removeMin}"}
  adding and removing may alternate:
    calls: >-
      add(8, 8) add(3, 3) add(12, 12) add(6, 6) add(14, 14) add(1, 1) add(10, 10) removeMin removeMin
      add(7, 7) add(2, 2) add(13, 13) add(5, 5) add(11, 11) add(9, 9) 5x{removeMin}
      add(4, 4) add(15, 15) 9x{removeMin}
