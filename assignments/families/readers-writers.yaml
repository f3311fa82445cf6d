family: base
topic: Synchronizers
model: exclusion
specification: ReadersWriters
operations:
  acquireRead:
    names: [readLock().lock, getReadLock().lock, readLock().acquire, beginRead, startRead, startReading, enterRead, lockRead, readLock, acquireReadLock, readAcquire, readEnter, readerEnter, enterReader, readerLock, requestRead, lockShared, acquireShared, rLock, downRead]
    releasedBy: releaseRead
  releaseRead:
    names: [readLock().unlock, getReadLock().unlock, readLock().release, endRead, stopRead, finishRead, doneRead, stopReading, endReading, doneReading, exitRead, leaveRead, unlockRead, readUnlock, releaseReadLock, readRelease, readExit, readerExit, exitReader, readerUnlock, unlockShared, releaseShared, rUnlock, upRead]
  acquireWrite:
    names: [writeLock().lock, getWriteLock().lock, writeLock().acquire, beginWrite, startWrite, startWriting, enterWrite, lockWrite, writeLock, acquireWriteLock, writeAcquire, writeEnter, writerEnter, enterWriter, writerLock, requestWrite, lockExclusive, acquireExclusive, wLock, downWrite]
    releasedBy: releaseWrite
  releaseWrite:
    names: [writeLock().unlock, getWriteLock().unlock, writeLock().release, endWrite, stopWrite, finishWrite, doneWrite, stopWriting, endWriting, doneWriting, exitWrite, leaveWrite, unlockWrite, writeUnlock, releaseWriteLock, writeRelease, writeExit, writerExit, exitWriter, writerUnlock, unlockExclusive, releaseExclusive, wUnlock, upWrite]
examples:
  a thread alone reads and writes in turn: {calls: "2x{acquireRead releaseRead acquireWrite releaseWrite}"}
  threads can take turns: {calls: "acquireWrite releaseWrite 1:acquireWrite 1:releaseWrite acquireRead releaseRead 1:acquireRead 1:releaseRead"}
  a reader waits for a writer: {calls: "acquireWrite 1:acquireRead"}
  a writer waits for a reader: {calls: "acquireRead 1:acquireWrite"}
  a writer waits for a writer: {calls: "acquireWrite 1:acquireWrite"}
checks:
  safety:
    # Every reader here leaves again: behind one that stayed, a writer may rightly hold up others.
    scenarios:
      - threads: [acquireRead releaseRead, acquireWrite releaseWrite]
      - threads: [acquireWrite releaseWrite, acquireWrite releaseWrite]
      - threads: [acquireRead releaseRead, acquireRead releaseRead, acquireWrite releaseWrite]
      - threads: [acquireRead releaseRead, acquireWrite releaseWrite, acquireWrite releaseWrite]
      - threads: [acquireWrite releaseWrite, acquireWrite releaseWrite, acquireWrite releaseWrite]
      - threads: ["2x{acquireRead releaseRead acquireWrite releaseWrite}", "2x{acquireWrite releaseWrite acquireRead releaseRead}"]
      - threads: [acquireRead releaseRead, acquireRead releaseRead, acquireWrite releaseWrite, acquireWrite releaseWrite]
      - threads: ["2x{acquireRead releaseRead}", acquireRead releaseRead acquireWrite releaseWrite, "2x{acquireWrite releaseWrite}"]
      - threads: [acquireRead releaseRead, acquireRead releaseRead, acquireRead releaseRead, acquireWrite releaseWrite]
      - {threads: ["3x{acquireRead releaseRead}", "3x{acquireRead releaseRead}", "2x{acquireRead releaseRead acquireWrite releaseWrite}", "3x{acquireWrite releaseWrite}", "3x{acquireWrite releaseWrite}"], sample: true}
  readers-share:
    property: admits
    promise: readers can be inside together
    scenarios:
      - threads: [acquireRead, acquireRead]
      - threads: [acquireRead releaseRead acquireRead, acquireRead, acquireRead]
      # The writer is inside from the start, so no reader ever finds it waiting.
      - {setup: acquireWrite, threads: [releaseWrite, acquireRead, acquireRead]}
      - {setup: acquireWrite, threads: [releaseWrite acquireRead, acquireRead, acquireRead, acquireRead]}
  writer-priority:
    property: priority
    focus: [acquireWrite]
    rivals: [acquireRead]
    promise: no newly arriving reader passes a waiting writer
    scenarios:
      - threads: ["2x{acquireRead releaseRead}", acquireWrite releaseWrite]
      - threads: [acquireWrite releaseWrite acquireRead releaseRead, acquireWrite releaseWrite]
      - threads: [acquireRead releaseRead, acquireRead releaseRead, acquireWrite releaseWrite]
      - threads: ["2x{acquireRead releaseRead}", acquireWrite releaseWrite, acquireWrite releaseWrite]
      - threads: [acquireRead releaseRead, acquireRead releaseRead, acquireWrite releaseWrite, acquireWrite releaseWrite]
  # The promise is to each side, so one thread stands against a stream of the other kind.
  # The set-up makes counters large, and large numbers are compared only by their order.
  writers-do-not-starve:
    property: starvation-free
    focus: [acquireWrite]
    promise: readers cannot keep a writer out for ever
    scenarios:
      - {setup: "30x{acquireRead releaseRead acquireWrite releaseWrite}", threads: [acquireWrite releaseWrite, acquireRead releaseRead], repeat: true}
      - {setup: "30x{acquireRead releaseRead acquireWrite releaseWrite}", threads: [acquireWrite releaseWrite, acquireRead releaseRead, acquireRead releaseRead], repeat: true}
  readers-do-not-starve:
    property: starvation-free
    focus: [acquireRead]
    promise: writers cannot keep a reader out for ever
    scenarios:
      - {setup: "30x{acquireRead releaseRead acquireWrite releaseWrite}", threads: [acquireRead releaseRead, acquireWrite releaseWrite], repeat: true}
      - {setup: "30x{acquireRead releaseRead acquireWrite releaseWrite}", threads: [acquireRead releaseRead, acquireWrite releaseWrite, acquireWrite releaseWrite], repeat: true}
stress:
  - threads: [acquireRead releaseRead, acquireWrite releaseWrite]
  - threads: [acquireWrite releaseWrite acquireRead releaseRead, acquireWrite releaseWrite]
workload:
  rounds: ["3x{acquireRead releaseRead} acquireWrite releaseWrite"]
