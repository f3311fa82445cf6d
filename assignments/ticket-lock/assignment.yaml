formatVersion: 1
title: A ticket lock
family: mutex
mayUse: atomics
