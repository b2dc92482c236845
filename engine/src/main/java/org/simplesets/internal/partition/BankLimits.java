package org.simplesets.internal.partition;

/** How crooked a bank may be. Angles are in radians. */
public record BankLimits(int bends, double turn, double totalTurn) {}
