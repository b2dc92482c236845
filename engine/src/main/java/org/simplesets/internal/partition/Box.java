package org.simplesets.internal.partition;

import org.simplesets.internal.sites.Sites;

/** A closed rectangle along the axes. */
record Box(double minX, double minY, double maxX, double maxY) {
    static Box around(Sites sites, int[] corners) {
        double minX = sites.xs[corners[0]];
        double minY = sites.ys[corners[0]];
        double maxX = minX;
        double maxY = minY;
        for (int site : corners) {
            minX = Math.min(minX, sites.xs[site]);
            minY = Math.min(minY, sites.ys[site]);
            maxX = Math.max(maxX, sites.xs[site]);
            maxY = Math.max(maxY, sites.ys[site]);
        }
        return new Box(minX, minY, maxX, maxY);
    }

    boolean meets(Box other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    /** To another box. Even with rounding, it is at most that between any two points in them. */
    double squaredDistance(double left, double bottom, double right, double top) {
        double dx = right < minX ? minX - right : left > maxX ? left - maxX : 0;
        double dy = top < minY ? minY - top : bottom > maxY ? bottom - maxY : 0;
        return dx * dx + dy * dy;
    }
}
