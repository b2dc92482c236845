package org.simplesets.geometry.area;

/** The bottom or top of a strip: a segment, or the upper or lower half of a unit circle, as a function of x. */
final class StripSide {
    /** 1 for an upper half, -1 for a lower one, 0 for a segment. */
    private final int side;
    /** The centre, or the segment's left end. */
    private final double x;

    private final double y;
    /** The segment's extent. */
    private final double width;

    private final double rise;

    private StripSide(int side, double x, double y, double width, double rise) {
        this.side = side;
        this.x = x;
        this.y = y;
        this.width = width;
        this.rise = rise;
    }

    static StripSide segment(double leftX, double leftY, double rightX, double rightY) {
        return new StripSide(0, leftX, leftY, rightX - leftX, rightY - leftY);
    }

    static StripSide halfCircle(int side, double x, double y) {
        return new StripSide(side, x, y, 0, 0);
    }

    double at(double where) {
        return side == 0 ? y + rise * ((where - x) / width) : y + side * height(where - x);
    }

    private static double height(double offset) {
        double squared = (1 - offset) * (1 + offset);
        return squared > 0 ? Math.sqrt(squared) : 0;
    }

    /** The highest value on an interval for direction 1, and the lowest for -1. */
    double extreme(int direction, double from, double to) {
        if (side == direction && from < x && x < to) {
            return y + side;
        }
        double first = at(from);
        double last = at(to);
        return (first > last) == (direction > 0) ? first : last;
    }

    /** The signed area between the curve and its chord on an interval. */
    double bulge(double from, double to) {
        if (side == 0) {
            return 0;
        }
        double fromX = Math.max(from - x, -1);
        double toX = Math.min(to - x, 1);
        double fromY = height(fromX);
        double toY = height(toX);
        double sine = Math.abs(toX * fromY - fromX * toY);
        return side * (StrictMath.atan2(sine, fromX * toX + fromY * toY) - sine) / 2;
    }

    /** Writes the x of up to two crossings with another curve into an array, and answers its new size. */
    int crossings(StripSide other, double[] found, int size) {
        if (side != 0) {
            return other.side == 0 ? other.crossCircle(this, found, size) : crossAsCircles(other, found, size);
        }
        if (other.side != 0) {
            return crossCircle(other, found, size);
        }
        // Parallel lines give no finite value, which lies in no interval.
        double share =
                ((other.x - x) * other.rise - (other.y - y) * other.width) / (width * other.rise - rise * other.width);
        found[size] = x + share * width;
        return size + 1;
    }

    private int crossCircle(StripSide half, double[] found, int size) {
        double length = Math.sqrt(width * width + rise * rise);
        double alongX = width / length;
        double alongY = rise / length;
        double offset = (y - half.y) * alongX - (x - half.x) * alongY;
        double reach = height(offset);
        int count = size;
        for (int sign = -1; sign <= 1 && reach > 0; sign += 2) {
            if (half.side * (offset * alongX + sign * reach * alongY) >= 0) {
                found[count++] = half.x - offset * alongY + sign * reach * alongX;
            }
        }
        return count;
    }

    private int crossAsCircles(StripSide other, double[] found, int size) {
        double dx = other.x - x;
        double dy = other.y - y;
        double squared = dx * dx + dy * dy;
        if (squared == 0 || squared >= 4) {
            return size;
        }
        double spread = Math.sqrt(1 / squared - 0.25);
        int count = size;
        for (int sign = -1; sign <= 1; sign += 2) {
            double up = sign * spread * dx;
            if (side * (up + dy / 2) >= 0 && other.side * (up - dy / 2) >= 0) {
                found[count++] = x + dx / 2 - sign * spread * dy;
            }
        }
        return count;
    }
}
