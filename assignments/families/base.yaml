# What every assignment starts from.
formatVersion: 1
points:
  static: 5
  functional: 15
  explore: 70
  stress: 5
  contention: 5
# The most that a submission with an error of this kind can get, in percent.
caps:
  forbidden-api: 10
  mutual-exclusion: 15
  wrong-result: 20
  exception: 25
  invalid-submission: 25
  not-linearizable: 30
  deadlock: 35
  sandbox-violation: 0
  resource-limit: 10
checks:
  safety:
    property: safety
    promise: every result is right, no access races, and every call that can return does
