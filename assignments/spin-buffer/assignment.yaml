formatVersion: 1
title: A bounded buffer that spins
family: buffer
mayUse: atomics
excusesLockstep: true
