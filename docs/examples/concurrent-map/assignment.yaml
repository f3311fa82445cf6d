formatVersion: 1
title: A concurrent map
family: object
specification: MapSpecification.java
mayUse: monitors
operations:
  put: {parameters: [item, item], returns: item}
  get: {parameters: [item], returns: item}
  remove: {parameters: [item], returns: item}
sequences:
  calls: put(1..2, _) get(1..2) remove(1..2)
