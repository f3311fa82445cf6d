formatVersion: 1
title: A software transactional memory
topic: Message passing and transactions
family: base
model: object
specification: Cells.java
mayUse: atomics
excusesLockstep: true
driver:
  file: TransactionsDriver.java
  methods: [atomically]
  names: {atomically: [atomic, transaction]}
  tuning: [cells]
constructor: {parameters: [cells]}
# "Both" means cells 0 and 1, and a parameter says which is read first. Other operations write only cells from 2 on.
operations:
  readBoth: {parameters: [number], returns: number, shown: "atomically(read both cells, {1} first)"}
  incrementBoth: {parameters: [number], returns: number, shown: "atomically(add 1 to both cells, {1} first)"}
  setBoth: {parameters: [number], shown: "atomically(set both cells to {1})"}
  writeBothAndThrow: {shown: "atomically(write both cells and throw)"}
  awaitBoth: {parameters: [number], returns: number, shown: "atomically(retry while both cells are 0)"}
  read: {parameters: [number], returns: number, shown: "atomically(read cell {1})"}
  write: {parameters: [number, number], shown: "atomically(cell {1} = {2})"}
  increment: {parameters: [number], returns: number, shown: "atomically(add 1 to cell {1})"}
  copyPlusOne: {parameters: [number, number], returns: number, shown: "atomically(cell {2} = cell {1} + 1)"}
  takeFromEither: {parameters: [number, number], returns: number, shown: "atomically(take 1 from cell {1} or {2})"}
  awaitPositive: {parameters: [number], shown: "atomically(retry while cell {1} is 0)"}
  pauseInBody: {parameters: [number], shown: "atomically(add 1 to cell {1} and pause)"}
  incrementAndResume: {parameters: [number], shown: "atomically(add 1 to cell {1}) [and ends the pause]"}
demands: [retry-waits, side-by-side]
examples:
  every cell starts at 0: {new: [4], calls: read(0..3)}
  a committed write stays: {new: [4], calls: "write(2,7) read(2) setBoth(3) readBoth(0)"}
  a transaction sees its own writes: {new: [4], calls: increment(2) increment(2) read(2)}
  an exception discards the writes: {new: [4], calls: setBoth(3) writeBothAndThrow readBoth(0) incrementBoth(1)}
  a larger memory: {new: [100], calls: "write(99,4) copyPlusOne(99,35) read(35) read(67) read(99)"}
  retry waits: {new: [4], calls: "increment(3) takeFromEither(2,3) takeFromEither(2,3)"}
sequences:
  new: [[4]]
  calls: "readBoth(0) incrementBoth(1) setBoth(5) writeBothAndThrow read(2..3) increment(2..3) copyPlusOne(2,3) takeFromEither(2,3)"
checks:
  safety:
    promise: transactions are atomic, no body sees a torn state, no access races, and every call that can return does
    scenarios:
      - {new: [4], threads: [increment(2), "increment(2)|write(2,5)"], after: read(2)}
      - {new: [4], threads: [readBoth(0|1), incrementBoth(0)|setBoth(5)|writeBothAndThrow], after: readBoth(0)}
      - {new: [4], threads: [incrementBoth(0)|setBoth(7), incrementBoth(0|1)|setBoth(5)|writeBothAndThrow], after: readBoth(0)}
      - {new: [4], threads: ["copyPlusOne(2,3)", "copyPlusOne(3,2)|increment(2) read(3)"], after: read(2..3)}
      - {new: [4], threads: ["takeFromEither(2,3)|takeFromEither(3,2)", increment(2|3)], after: read(2..3)}
      - {new: [4], threads: [awaitBoth(0|1), incrementBoth(0)]}
      # A value comes back, so that a reader who compares values may think that nothing has happened.
      - {new: [4], threads: [readBoth(0|1), setBoth(5) setBoth(0) setBoth(5)], budget: 15_000}
      - {new: [4], threads: ["takeFromEither(2,3)", "takeFromEither(3,2)", increment(2) increment(2)], after: read(2..3), budget: 20_000}
      - {new: [4], threads: [incrementBoth(0), incrementBoth(1), readBoth(0|1)], after: readBoth(0), budget: 20_000}
      - {new: [4], threads: [readBoth(0|1), setBoth(5), increment(2)], budget: 15_000}
      - new: [4]
        threads:
          - "2x{incrementBoth(0)|copyPlusOne(2,3)|copyPlusOne(1,2)}"
          - "2x{incrementBoth(1)|copyPlusOne(3,2)|writeBothAndThrow}"
          - "3x{readBoth(0|1)|increment(2|3)|setBoth(5)}"
        after: readBoth(0) read(2..3)
        sample: true
        budget: 20_000
  retry-waits:
    property: safety
    promise: after retry, the body is not run again until a cell that it has read has changed
    scenarios:
      - {new: [4], threads: [awaitPositive(2), "12x{increment(3)} increment(2)"], budget: 15_000}
      - {new: [4], threads: [awaitPositive(2), "1@increment(3) 2@increment(3) 3@increment(3) 4@increment(3) 5@increment(3) 6@increment(3) 7@increment(3)"], budget: 2_000}
  side-by-side:
    property: admits
    promise: a transaction that is paused in its body does not hold up one on other cells
    scenarios:
      - {new: [4], threads: [pauseInBody(2), incrementAndResume(3)], after: read(2..3)}
stress:
  - {new: [4], threads: [incrementBoth(0) readBoth(1), incrementBoth(1) readBoth(0)], after: readBoth(0)}
  - {new: [4], threads: ["copyPlusOne(2,3)", "copyPlusOne(3,2)"], after: read(2..3)}
workload:
  new: [4]
  rounds: [increment(2) readBoth(0), increment(3) incrementBoth(0)]
