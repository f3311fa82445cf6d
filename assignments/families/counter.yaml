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
stress:
  - {threads: [getAndIncrement get, getAndIncrement getAndIncrement], after: getAndIncrement}
workload:
  rounds: [getAndIncrement]
