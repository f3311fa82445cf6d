formatVersion: 1
title: A barrier of flags and a coordinator
family: barrier
mayUse: registers
