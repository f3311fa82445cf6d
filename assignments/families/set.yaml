family: base
topic: Sets
model: object
specification: KeySet
operations:
  add: {parameters: [item], returns: boolean, names: [insert, put]}
  remove: {parameters: [item], returns: boolean, names: [delete, erase]}
  contains: {parameters: [item], returns: boolean, names: [find, search, member, has, lookup, exists]}
examples:
  a new set is empty: {calls: contains(1) remove(1) contains(0)}
  a key is added once: {calls: add(5) add(5) contains(5)}
  a key is removed once: {calls: add(5) remove(5) remove(5) contains(5) add(5)}
  keys may be negative or zero: {calls: add(-3) add(0) add(2) contains(-3) remove(0) contains(0) contains(2)}
sequences:
  calls: add(-7|-2..4|9|16|33) remove(-7|-2..4|9|16|33) contains(-7|-2..4|9|16|33)
checks:
  safety:
    mostItems: 2_100
    mostThreads: 8
    scenarios:
      - setup: ["", add(1), add(1) add(2), add(2) add(3), add(1..3)]
        threads: ["add(1..3)|remove(1..3)|contains(1..3)", "add(1..3)|remove(1..3)|contains(1..3)"]
        after: contains(1..3) remove(1..3) add(2)
      - setup: ["", add(1), add(1) add(2)]
        threads: ["add(1..2)|remove(1..2)|contains(1..2)", "3x{add(1..2)|remove(1..2)|contains(1..2)}"]
        after: contains(1..2) remove(1..2)
      - setup: [add(1), add(1) add(2)]
        threads: ["add(1..2)|remove(1..2)|contains(1..2)", "add(1..2)|remove(1..2)", "add(1..2)|remove(1..2)"]
        after: contains(1..2) remove(1..2)
      - setup: add(-1) add(2)
        threads: ["4x{add(-1..2)|remove(-1..2)|contains(-1..2)}", "4x{add(-1..2)|remove(-1..2)|contains(-1..2)}", "4x{add(-1..2)|remove(-1..2)|contains(-1..2)}"]
        after: contains(-1..2)
        sample: true
        budget: 50_000
  near-and-far:
    property: far-overlap
    far: 4
    promise: a thread that is paused far down the list does not hold up work near the head
    scenarios:
      # Each is tried both ways round, since a list may run in either direction.
      - {group: add, setup: add(1..12), threads: ["add(13)", "contains(1) remove(1) add(1)"]}
      - {group: add, setup: add(12..1), threads: ["add(0)", "contains(12) remove(12) add(12)"]}
      - {group: remove, setup: add(1..12), threads: ["remove(12)", "contains(1) remove(1) add(1)"]}
      - {group: remove, setup: add(12..1), threads: ["remove(1)", "contains(12) remove(12) add(12)"]}
      - {group: contains, setup: add(1..12), threads: ["contains(12)", "contains(1) remove(1) add(1)"]}
      - {group: contains, setup: add(12..1), threads: ["contains(1)", "contains(12) remove(12) add(12)"]}
  few-locks:
    property: constant
    measure: locks
    promise: a call that runs alone takes only a few locks, however long the list is
    scenarios:
      - {setup: add(1..4), threads: [add(5) contains(5) remove(5) add(0) contains(0) remove(0)]}
      - {setup: add(1..64), threads: [add(65) contains(65) remove(65) add(0) contains(0) remove(0)]}
  lock-free:
    property: lock-free
    promise: some call always ends, even if other threads are paused for ever
    scenarios:
      - setup: ["", add(1), add(1) add(2)]
        threads: ["add(1..2)|remove(1..2)", "add(1..3)|remove(1..2)|contains(1..2)"]
      - {setup: add(1) add(2), threads: [remove(1), remove(2), add(1..3)]}
  wait-free-contains:
    property: wait-free
    focus: [contains]
    promise: contains ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {setup: [add(1), add(1) add(2)], threads: [contains(1..2), "add(1..2)|remove(1..2)"]}
      - {setup: add(2), threads: [contains(2), add(1) remove(1)], repeat: true}
      - {setup: add(1), threads: [contains(2), add(2) remove(2)], repeat: true}
  apart:
    property: undisturbed
    promise: an add does not have to try again because of an add far away
    scenarios:
      - {setup: add(10..160/10), threads: [add(35), add(125)]}
stress:
  - {setup: add(1), threads: [add(2) contains(1), remove(1) contains(2)], after: contains(1) contains(2)}
  - {setup: add(1) add(2), threads: [remove(1) remove(2), remove(2) add(1)], after: contains(1) contains(2)}
workload:
  setup: add(0) add(4) add(8) add(12) add(16) add(20) add(24) add(28)
  rounds:
    - add(6) contains(20) contains(13) remove(6) contains(28)
    - add(22) contains(4) contains(25) remove(22) contains(16)
