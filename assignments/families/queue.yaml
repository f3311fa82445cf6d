family: base
topic: Stacks and queues
model: object
specification: Queue
operations:
  enq: {parameters: [item], names: [enqueue, add, offer, put, push, insert]}
  deq: {returns: item, names: [dequeue, poll, remove, take, pop, tryDeq, tryDequeue, tryTake]}
examples:
  items leave in the order they came: {calls: enq(1) enq(2) enq(3) deq deq deq}
  an empty queue says so the same way each time: {calls: deq enq(1) deq deq enq(2) deq deq}
sequences:
  calls: enq(_) deq
checks:
  safety:
    mostItems: 2_100
    mostThreads: 6
    scenarios:
      - {setup: ["", enq(1), enq(1) enq(2)], threads: [enq(_)|deq, enq(_)|deq], after: "5x{deq}"}
      - {setup: ["", enq(1), enq(1) enq(2)], threads: ["2x{enq(_)|deq}", "3x{enq(_)|deq}"], after: "8x{deq}", budget: 50_000}
      - {setup: ["", enq(1), enq(1) enq(2)], threads: [enq(_)|deq, enq(_)|deq, enq(_)|deq], after: "6x{deq}"}
      - {setup: enq(1..3), threads: [enq(_)|deq, "5x{enq(_)|deq}"], after: "10x{deq}"}
      - {setup: enq(1), threads: ["4x{enq(_)|deq}", "4x{enq(_)|deq}", "4x{enq(_)|deq}"], after: "14x{deq}", sample: true}
      # One call loses again and again, which shows a retry loop that gives up.
      - {setup: enq(1), threads: [enq(_)|deq, "12x{enq(_)}"], after: "15x{deq}"}
  lock-free:
    property: lock-free
    promise: some call always finishes, wherever the other threads are paused
    scenarios:
      - {setup: ["", enq(1)], threads: ["2x{enq(_)|deq}", "2x{enq(_)|deq}"]}
      - {setup: enq(1), threads: [enq(_)|deq, enq(_)|deq, enq(_)|deq]}
  separate-ends:
    property: overlap
    promise: a paused enq does not hold up deq on a queue that is not empty
    scenarios:
      - {setup: [enq(1), enq(1) enq(2) deq], threads: [enq(_), deq]}
      - {setup: enq(1..4), threads: [enq(_) enq(_), deq deq]}
  apart:
    property: undisturbed
    promise: on a queue with several items, a deq does not have to try again because of an enq
    scenarios:
      - {setup: [enq(1..8) deq, enq(1..9) deq deq], threads: [deq, enq(_)]}
stress:
  - {setup: enq(1), threads: [enq(2) deq, deq enq(3)], after: deq deq}
  - {threads: [enq(1) enq(2), enq(3) deq], after: deq deq deq}
workload:
  setup: enq(1) enq(2)
  rounds: [enq(3) deq]
