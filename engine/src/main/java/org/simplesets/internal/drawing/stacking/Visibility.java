package org.simplesets.internal.drawing.stacking;

import java.util.ArrayList;
import java.util.List;
import org.simplesets.geometry.Region;
import org.simplesets.geometry.curve.Chain;
import org.simplesets.geometry.index.Buckets;
import org.simplesets.internal.parallel.Tasks;

/**
 * What shows of each finished shape in a stack. Each face has one shape on top, so the parts tile the shapes' union.
 */
public final class Visibility {
    private final Stack stack;
    private final int shapeCount;
    /** Of the shapes, followed by each weave's zone of exceptions. */
    private final Faces faces;

    private final int[][] facesShowing;
    private final boolean[] covered;

    /** Each outline must lie within the sheet of the same number. */
    public Visibility(Stack stack, List<Region> outlines) {
        this.stack = stack;
        shapeCount = outlines.size();
        List<Region> regions = new ArrayList<>(outlines);
        for (Weave weave : stack.weaves()) {
            regions.add(weave.exceptions());
        }
        faces = new Faces(regions);
        covered = new boolean[regions.size()];
        int[] tops = new int[faces.count()];
        for (int face = 0; face < tops.length; face++) {
            Tasks.stopIfInterrupted();
            tops[face] = topOf(face);
            for (int shape : faces.cover(face)) {
                covered[shape] |= shape != tops[face];
            }
        }
        facesShowing = Buckets.of(tops, shapeCount);
    }

    /** Whether another shape covers any part of this one. */
    public boolean isCovered(int shape) {
        return covered[shape];
    }

    /** The part of a shape that shows. */
    public Region region(int shape) {
        return faces.arrangement.region(facesShowing[shape]);
    }

    /** The stretches of a shape's outline that show. */
    public List<Chain> outline(int shape) {
        return faces.arrangement.outlineTowards(facesShowing[shape], neighbour -> !faces.covers(shape, neighbour));
    }

    private int topOf(int face) {
        int top = -1;
        for (int shape : faces.cover(face)) {
            if (shape < shapeCount) {
                top = top < 0 ? shape : upper(face, top, shape);
            }
        }
        return top;
    }

    private int upper(int face, int first, int second) {
        int weave = stack.weaveOf(first, second);
        if (weave == PairTable.ABSENT) {
            return stack.layerOf(first) > stack.layerOf(second) ? first : second;
        }
        int usual = stack.weaves().get(weave).usual();
        return faces.covers(shapeCount + weave, face) ? first + second - usual : usual;
    }
}
