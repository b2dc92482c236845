package org.simplesets.internal.partition.state;

import org.simplesets.internal.sites.Sites;

/**
 * What the limits on banks need to know of a polyline, so that two are joined in constant time.
 *
 * @param firstSide the side of the first bend: 1 for left, -1 for right, 0 if there is none
 */
public record BankTurns(double length, double totalTurn, double sharpestTurn, int bends, int firstSide, int lastSide) {
    static final BankTurns NONE = new BankTurns(0, 0, 0, 0, 0, 0);

    static BankTurns edge(double length) {
        return new BankTurns(length, 0, 0, 0, 0, 0);
    }

    /** The turn at b, on the way from a to c. */
    static BankTurns turn(Sites sites, int a, int b, int c) {
        double inX = sites.xs[b] - sites.xs[a];
        double inY = sites.ys[b] - sites.ys[a];
        double outX = sites.xs[c] - sites.xs[b];
        double outY = sites.ys[c] - sites.ys[b];
        double cross = inX * outY - inY * outX;
        double angle = StrictMath.atan2(Math.abs(cross), inX * outX + inY * outY);
        int side = cross < 0 ? -1 : 1;
        return angle < BankLimits.STRAIGHT ? NONE : new BankTurns(0, angle, angle, 1, side, side);
    }

    BankTurns reversed() {
        return new BankTurns(length, totalTurn, sharpestTurn, bends, -lastSide, -firstSide);
    }

    BankTurns then(BankTurns next) {
        boolean bendGoesOn = lastSide != 0 && lastSide == next.firstSide;
        return new BankTurns(
                length + next.length,
                totalTurn + next.totalTurn,
                Math.max(sharpestTurn, next.sharpestTurn),
                bends + next.bends - (bendGoesOn ? 1 : 0),
                firstSide != 0 ? firstSide : next.firstSide,
                next.lastSide != 0 ? next.lastSide : lastSide);
    }
}
