family: base
topic: Counters
model: object
specification: Counter
constructor: {spare: 0}
operations:
  getAndIncrement: {returns: number, names: [fetchAndIncrement, getAndInc, fetchAndInc, next, increment, inc]}
  get: {returns: number, optional: true, names: [getValue, value, read, getCount, current]}
examples:
  counting starts at 0: {calls: get getAndIncrement getAndIncrement get}
sequences:
  calls: getAndIncrement get
checks:
  safety:
    mostItems: 10_000
    scenarios:
      - {threads: [getAndIncrement|get, getAndIncrement|get], after: getAndIncrement}
      - {threads: ["3x{getAndIncrement|get}", "3x{getAndIncrement|get}"], after: getAndIncrement}
      - {threads: ["2x{getAndIncrement|get}", "2x{getAndIncrement|get}", "2x{getAndIncrement|get}"], after: getAndIncrement}
      - {threads: [getAndIncrement, "12x{getAndIncrement}"], after: getAndIncrement}
  lock-free:
    property: lock-free
    promise: some call always finishes, wherever the other threads are paused
    scenarios:
      - threads: ["2x{getAndIncrement|get}", "2x{getAndIncrement|get}"]
      - threads: [getAndIncrement, getAndIncrement, "4x{getAndIncrement}"]
stress:
  - {threads: [getAndIncrement get, getAndIncrement getAndIncrement], after: getAndIncrement}
workload:
  rounds: [getAndIncrement]
