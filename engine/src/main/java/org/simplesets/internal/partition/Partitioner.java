package org.simplesets.internal.partition;

import java.util.List;
import java.util.function.Consumer;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.internal.partition.Candidate.Step;
import org.simplesets.internal.sites.Sites;
import org.simplesets.pattern.Points;
import org.simplesets.run.ProgressListener;

/**
 * Runs the queue of candidates. Each waits at a lower bound of its time, and is worked out further only at the head.
 */
public final class Partitioner {
    private static final String STAGE = "partitioning";
    private static final int EVENTS_PER_REPORT = 1 << 13;

    private final Board board;
    private final Sites sites;
    private final Rules rules;
    private final LargeIslands largeIslands;
    private final double lastTicks;
    private final double lastTime;
    private final EventQueue queue = new EventQueue();
    private final Consumer<Candidate> newPairs = this::addPair;
    /** The latest time handled so far, in ticks. */
    private double now;

    private Partitioner(Points points, Rules rules, double time) {
        this.rules = rules;
        sites = new Sites(points);
        Tasks.stopIfInterrupted();
        board = new Board(sites);
        largeIslands = new LargeIslands(board, rules);
        // An infinite time stands for never.
        lastTicks = Math.min(Math.rint(Rules.TICKS_PER_RADIUS * time), Double.MAX_VALUE);
        lastTime = (time + 2 / Rules.TICKS_PER_RADIUS) * rules.radius();
    }

    /** All merges up to a time, which is in multiples of the radius. */
    public static MergeForest run(Points points, Rules rules, double time, ProgressListener listener) {
        listener.progress(STAGE, 0);
        Partitioner partitioner = new Partitioner(points, rules, time);
        if (rules.banks() || rules.islands()) {
            partitioner.run(listener);
        }
        listener.progress(STAGE, 1);
        return partitioner.board.forest();
    }

    private void run(ProgressListener listener) {
        for (int site : board.tree.order()) {
            Tasks.stopIfInterrupted();
            widen(new Search(board, board.owner(site), 0));
        }
        for (long handled = 1; !queue.isEmpty(); handled++) {
            Tasks.stopIfInterrupted();
            handle(queue.remove());
            if (handled % EVENTS_PER_REPORT == 0) {
                listener.progress(STAGE, Math.max(now / (lastTicks + 1), (double) board.mergeCount() / sites.count()));
            }
        }
    }

    private void handle(Event event) {
        now = Math.max(now, event.ticks);
        if (event instanceof Search search) {
            widen(search);
        } else if (event instanceof Candidate candidate) {
            if (candidate.first.isAlive && candidate.second.isAlive) {
                advance(candidate);
            } else {
                largeIslands.inherit(candidate, newPairs);
            }
        }
    }

    private void enqueue(Event event) {
        if (event.ticks <= lastTicks) {
            queue.add(event);
        }
    }

    private void enqueue(Candidate candidate, Step step, double time) {
        candidate.step = step;
        candidate.time = time;
        candidate.ticks = rules.ticks(time);
        enqueue(candidate);
    }

    private void widen(Search search) {
        if (search.piece.isAlive && search.widen(board, rules, lastTime, newPairs)) {
            enqueue(search);
        }
    }

    private void addPair(Candidate pair) {
        if (pair.size() == 2) {
            open(pair);
        } else {
            enqueue(pair, Step.PAIR, rules.islandTime(pair, pair.gap / 2));
        }
    }

    private void advance(Candidate candidate) {
        Join join = candidate.join;
        if (join != null) {
            tryBank(candidate, join);
        } else if (candidate.step == Step.PAIR) {
            open(candidate);
        } else if (candidate.step == Step.BOUNDED) {
            candidate.hole = unionOf(candidate).hole();
            double time = rules.islandTime(candidate, candidate.hole.radius());
            enqueue(candidate, Step.COVERED, Math.max(candidate.time, time));
        } else {
            tryIsland(candidate);
        }
    }

    private Union unionOf(Candidate candidate) {
        return new Union(board, List.of(candidate.first, candidate.second));
    }

    /** Turns a pair into its banks and its island. */
    private void open(Candidate pair) {
        if (rules.banks() && !pair.first.isIsland() && !pair.second.isIsland()) {
            for (int from : pair.first.ends()) {
                for (int to : pair.second.ends()) {
                    addBank(pair, new Join(pair.first, from, pair.second, to));
                }
            }
        }
        if (rules.islands() && (!rules.banks() || pair.size() > 2)) {
            double leastCover = Math.max(pair.gap / 2, unionOf(pair).leastCover());
            enqueue(pair, Step.BOUNDED, rules.islandTime(pair, leastCover));
        }
    }

    private void addBank(Candidate pair, Join join) {
        double time = rules.time(join.hole(sites).radius(), pair.sourceCover());
        if (time > lastTime || (rules.bankLimits().turn() < 1.5 && join.doublesBack(sites))) {
            return;
        }
        Course course = join.course(sites);
        if (course.keepsTo(rules.bankLimits())) {
            enqueue(pair.bank(join, rules.ticks(course.length())), Step.COVERED, time);
        }
    }

    private void tryBank(Candidate candidate, Join join) {
        Union union = unionOf(candidate);
        if (Obstacles.ofBank(board, rules, union, join).blocks()) {
            return;
        }
        boolean isTimed = candidate.step == Step.TIMED || !rules.delaysIntersection(candidate.gap);
        if (isTimed || !waits(candidate, candidate.time + IntersectionDelay.ofBank(board, rules, union, join))) {
            begin(board.addBank(join, union, now));
        }
    }

    private void tryIsland(Candidate candidate) {
        Union union = unionOf(candidate);
        if (waitsWithItsParts(candidate, union)) {
            return;
        }
        Obstacles obstacles = Obstacles.ofIsland(board, rules, union);
        if (obstacles.blocks()
                || (candidate.step != Step.TIMED
                        && waits(candidate, candidate.time + delay(candidate, union, candidate.hole)))) {
            return;
        }
        if (obstacles.absorbed().isEmpty()) {
            begin(board.addIsland(union, candidate.hole, obstacles.recordStrays(), now));
        } else {
            tryAbsorbing(candidate, union, obstacles);
        }
    }

    /** Takes in what the hull overlaps, and what the larger hull then overlaps, and times the island that results. */
    private void tryAbsorbing(Candidate candidate, Union sources, Obstacles ofSources) {
        Union union = sources;
        Obstacles obstacles = ofSources;
        while (!obstacles.absorbed().isEmpty()) {
            Tasks.stopIfInterrupted();
            union = union.with(obstacles.absorbed());
            if (waitsWithItsParts(candidate, union)) {
                return;
            }
            obstacles = Obstacles.ofIsland(board, rules, union);
            if (obstacles.blocks()) {
                if (rules.isLarge(candidate, union)) {
                    Setback.blocked(union).recordOn(candidate);
                }
                return;
            }
        }
        Hole hole = union.hole();
        boolean isLarge = rules.isLarge(candidate, union);
        double time = isLarge
                ? hole.radius()
                : rules.time(hole.radius(), union.sourceCover()) + delay(candidate, union, hole);
        if (!waits(candidate, isLarge ? largeIslands.claimTime(time) : time)) {
            begin(board.addIsland(union, hole, obstacles.recordStrays(), Math.max(now, rules.ticks(time))));
        } else if (isLarge) {
            Setback.until(candidate.time).recordOn(candidate);
        }
    }

    private double delay(Candidate candidate, Union union, Hole hole) {
        return rules.delaysIntersection(candidate.gap) && !rules.isLarge(candidate, union)
                ? IntersectionDelay.ofIsland(board, rules, union, hole)
                : 0;
    }

    private boolean waitsWithItsParts(Candidate candidate, Union union) {
        Setback setback = rules.isLarge(candidate, union) ? Setback.within(union) : Setback.NONE;
        boolean waits = rules.ticks(setback.until()) > now && waits(candidate, setback.until());
        if (waits) {
            setback.recordOn(candidate);
        }
        return waits;
    }

    /** Puts a candidate back in the queue if its full time is later than the one at which it came up. */
    private boolean waits(Candidate candidate, double time) {
        boolean isLater = rules.ticks(time) > candidate.ticks;
        if (isLater) {
            enqueue(candidate, Step.TIMED, time);
        }
        return isLater;
    }

    private void begin(Piece piece) {
        Search search = new Search(board, piece, Math.min(board.largestCover(), rules.length(now + 1)));
        if (largeIslands.postpone(search, now)) {
            enqueue(search);
        } else {
            widen(search);
        }
    }
}
