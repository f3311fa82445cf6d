family: base
topic: Stacks and queues
model: object
specification: Queue
operations:
  enq: {parameters: [item], names: [enqueue, add, offer, put, push, insert]}
  deq: {returns: item, names: [dequeue, poll, remove, take, pop]}
examples:
  items leave in the order they came: {calls: enq(1) enq(2) enq(3) deq deq deq}
  an empty queue says so the same way each time: {calls: deq enq(1) deq deq enq(2) deq deq}
sequences:
  calls: enq(_) deq
stress:
  - {setup: enq(1), threads: [enq(2) deq, deq enq(3)], after: deq deq}
  - {threads: [enq(1) enq(2), enq(3) deq], after: deq deq deq}
workload:
  setup: enq(1) enq(2)
  rounds: [enq(3) deq]
