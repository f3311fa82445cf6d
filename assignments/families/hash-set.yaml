# Capacities are powers of two, since a table may be indexed with a mask.
family: set
constructor: {parameters: [capacity], optional: true}
examples:
  a new set is empty: {new: [4]}
  a key is added once: {new: [4]}
  a key is removed once: {new: [4]}
  keys may be negative or zero: {new: [4]}
  keys may share a bucket: {new: [4], calls: add(1|65|129) remove(65) contains(1|65|129) remove(1|129) contains(1|129)}
  keys survive as the table grows: {new: [2], calls: add(-90..90) contains(-91..91) remove(-90..90) contains(-3..3)}
sequences:
  new: [[2], [4], [16]]
  calls: 2x{add(-9..9|16|33|64)} remove(-9..9|16|33|64) contains(-9..9|16|33|64)
checks:
  safety:
    scenarios:
      - new: [4]
        setup: ["", add(1), add(1) add(65)]
        threads: ["add(1|2|65)|remove(1|65)|contains(1|65)", "add(1|2|65)|remove(1|65)|contains(1|65)"]
        after: contains(1|2|65) remove(1|2|65)
      # Thread 0 begins with the add that resizes.
      - new: [2]
        setup: add(1..200)
        brink: 1
        threads: ["", "add(-1|-2|0)|remove(1|2)|contains(1|2)"]
        after: contains(-2..12)
      # Both threads want to resize, and one goes on to change the new table.
      - {new: [2], setup: add(1..200), brink: 1, threads: ["", add(-1) add(-2) remove(1)], after: contains(-2..12)}
      # By the second resize there may be more buckets than locks.
      - new: [2]
        setup: add(1..200)
        brink: 2
        threads: ["", "add(-1|-2|-3|0)|remove(1..4)|contains(1..4)"]
        after: contains(-3..20)
      - new: [2]
        setup: add(1..200)
        brink: 1
        threads: [contains(-1), add(-1) remove(1), add(-2|-1) contains(1)]
        after: contains(-2..12)
      - new: [2]
        setup: add(1..24)
        threads: ["add(-4..-1)|remove(1..4)", "add(-4..-1)|remove(1..4)|contains(1..4)"]
        after: contains(-4..4)
      - new: [2]
        threads: ["5x{add(-2..9)|remove(0..1)}", "5x{add(-2..9)|contains(0..3)}", "5x{add(-2..9)|remove(2..3)}"]
        after: contains(-2..9)
        sample: true
  resizes:
    property: sublinear
    measure: instructions
    bound: 3
    promise: the table grows with the set, so that a search stays short
    scenarios:
      # Only keys that are present: under linear probing, a miss walks a whole run of neighbours.
      - {new: [4], setup: add(1..300), threads: [contains(1) contains(51) contains(100) contains(150) contains(200) contains(251) contains(299) contains(301) contains(302) contains(303)]}
      - {new: [4], setup: add(1..4800), threads: [contains(1) contains(801) contains(1600) contains(2400) contains(3200) contains(4001) contains(4799) contains(4801) contains(4802) contains(4803)]}
  stripes:
    property: overlap
    promise: work on different stripes does not wait
    scenarios:
      # Which keys share a stripe is the submission's choice, so any one pair will do.
      - {group: add, new: [16], setup: add(1), threads: [add(0), contains(2) add(2) remove(2)]}
      - {group: add, new: [16], setup: add(1), threads: [add(0), contains(7) add(7) remove(7)]}
      - {group: add, new: [16], setup: add(1), threads: [add(0), contains(12) add(12) remove(12)]}
      - {group: add, new: [16], setup: add(1), threads: [add(0), contains(28) add(28) remove(28)]}
      - {group: remove, new: [16], setup: add(1), threads: [remove(1), contains(2) add(2) remove(2)]}
      - {group: remove, new: [16], setup: add(1), threads: [remove(1), contains(7) add(7) remove(7)]}
      - {group: remove, new: [16], setup: add(1), threads: [remove(1), contains(12) add(12) remove(12)]}
      - {group: remove, new: [16], setup: add(1), threads: [remove(1), contains(28) add(28) remove(28)]}
      - {group: contains, new: [16], setup: add(1), threads: [contains(1), contains(2) add(2) remove(2)]}
      - {group: contains, new: [16], setup: add(1), threads: [contains(1), contains(7) add(7) remove(7)]}
      - {group: contains, new: [16], setup: add(1), threads: [contains(1), contains(12) add(12) remove(12)]}
      - {group: contains, new: [16], setup: add(1), threads: [contains(1), contains(28) add(28) remove(28)]}
  starts-small:
    property: rehashes
    items: 1_200
    promise: the table starts small and grows, and is not just made large enough
    scenarios:
      - {new: [4], threads: [add(1) contains(1)]}
  apart:
    promise: an add does not have to try again because of an add to another bucket
    scenarios:
      # The set-up has used both buckets. Any one pair will do, as hashes may be mixed.
      - {new: [16], setup: add(1..6) remove(1|2), threads: [add(1), add(2)]}
      - {new: [16], setup: add(1..6) remove(3|6), threads: [add(3), add(6)]}
      - {new: [16], setup: add(1..9) remove(4|9), threads: [add(4), add(9)]}
      - {new: [16], setup: add(1..12) remove(5|12), threads: [add(5), add(12)]}
stress:
  - {new: [2], setup: add(1), threads: [add(2) add(3) contains(1), remove(1) add(4) contains(2)], after: contains(1..4)}
  - {new: [2], setup: add(1..7), threads: [add(8) add(10) contains(1), add(9) add(11) remove(2)], after: contains(8..11)}
workload:
  new: [16]
