family: base
topic: Stacks and queues
model: object
specification: Stack
operations:
  push: {parameters: [item], names: [add, put, insert]}
  pop: {returns: item, names: [poll, remove, take]}
examples:
  the last item in is the first out: {calls: push(1) push(2) push(3) pop pop pop}
  an empty stack says so the same way each time: {calls: pop push(1) pop pop pop}
sequences:
  calls: push(_) pop
stress:
  - {setup: push(1), threads: [push(2) pop, pop push(3)], after: pop pop}
  - {threads: [push(1) push(2), push(3) pop], after: pop pop pop}
workload:
  setup: push(1) push(2)
  rounds: [push(3) pop]
