# What every assignment starts from.
formatVersion: 1
points:
  static: 10
  functional: 30
  stress: 50
  contention: 10
# The most that a submission with an error of this kind can get, in percent.
caps:
  forbidden-api: 10
  mutual-exclusion: 15
  wrong-result: 20
  exception: 25
  not-linearizable: 30
  deadlock: 35
  sandbox-violation: 0
  resource-limit: 10
