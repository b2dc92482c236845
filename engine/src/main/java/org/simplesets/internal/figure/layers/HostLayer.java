package org.simplesets.internal.figure.layers;

import java.util.IdentityHashMap;
import java.util.List;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.view.Layer;

/** A host's layer. It paints before the labels are placed, so that they keep out of the room that it takes. */
final class HostLayer implements ViewLayer {
    private final Layer layer;
    private final IdentityHashMap<DataView, List<Mark>> painted = new IdentityHashMap<>();

    HostLayer(Layer layer) {
        this.layer = layer;
    }

    @Override
    public void place(List<DataView> views) {
        for (DataView view : views) {
            painted.put(view, Recorder.marks(canvas -> layer.paint(view, canvas), view.lettering()));
        }
    }

    @Override
    public List<Mark> marks(DataView view) {
        return view.clipped("layer", painted.getOrDefault(view, List.of()));
    }
}
