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
stress:
  - {setup: add(1), threads: [add(2) contains(1), remove(1) contains(2)], after: contains(1) contains(2)}
  - {setup: add(1) add(2), threads: [remove(1) remove(2), remove(2) add(1)], after: contains(1) contains(2)}
workload:
  setup: add(0) add(4) add(8) add(12) add(16) add(20) add(24) add(28)
  rounds:
    - add(6) contains(20) contains(13) remove(6) contains(28)
    - add(22) contains(4) contains(25) remove(22) contains(16)
