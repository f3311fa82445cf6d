# The submission starts threads or tasks, and the assignment's driver checks what it computes.
family: base
topic: Parallel algorithms
model: parallel
mayUse: tasks
points: {explore: 75, stress: 0}
checks:
  safety:
    promise: the result is right under every schedule, no access races, and the call returns
