family: base
topic: Synchronizers
model: object
specification: Buffer
constructor: {parameters: [capacity], optional: true, fillsWith: put(_)}
operations:
  put:
    parameters: [item]
    names: [add, insert, enq, enqueue, deposit, produce, append, push, offer, write, send, store]
  take:
    returns: item
    names: [remove, get, deq, dequeue, fetch, consume, extract, withdraw, pop, poll, read, receive, retrieve]
examples:
  items leave in the order they came: {new: [3], calls: put(1) put(2) put(3) take take take}
  one slot is enough: {new: [1], calls: put(1) take put(2) take}
  slots are used again: {new: [2], calls: put(1) put(2) take put(3) take put(4) take take}
  take waits while the buffer is empty: {new: [2], calls: put(1) take take}
  put waits while the buffer is full: {new: [2], calls: put(1) put(2) put(3)}
sequences:
  new: [[1], [2], [3], [5]]
  calls: put(_) take
checks:
  safety:
    scenarios:
      - {new: [1], threads: [put(_) put(_), take take]}
      - {new: [2], threads: [put(_) put(_) put(_), take take take]}
      - {new: [1], threads: ["2x{put(_)|take}", "2x{put(_)|take}"], after: take}
      - {new: [2], setup: ["", put(1), put(1) put(2)], threads: [put(_)|take, put(_)|take, put(_)|take], after: take take}
      - {new: [1], threads: [put(_), put(_), take, take]}
      - {new: [2], threads: [put(_), put(_), take, take]}
      - {new: [2], setup: put(1) put(2), threads: [put(_), put(_), take, take], after: take take}
      - {new: [1], threads: [put(_) put(_), put(_) put(_), take take, take take]}
      - {new: [2], threads: ["3x{put(_)|take}", "3x{put(_)|take}", "3x{put(_)|take}"], after: take take}
      - {new: [2], threads: ["3x{put(_)}", "3x{put(_)}", "3x{put(_)}", "3x{take}", "3x{take}", "3x{take}"], sample: true}
stress:
  - {new: [1], threads: [put(1) put(2), take take]}
  - {new: [2], threads: [put(1) take, put(2) take]}
workload:
  new: [16]
  rounds: [put(1) take]
