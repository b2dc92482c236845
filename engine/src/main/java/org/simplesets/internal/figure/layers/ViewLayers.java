package org.simplesets.internal.figure.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.marks.Mark;
import org.simplesets.internal.figure.settings.FigureSettings;
import org.simplesets.internal.figure.style.Looks;
import org.simplesets.internal.figure.views.DataView;
import org.simplesets.notice.Notice;

/** The layers of one drawing. One list serves its main view and all its insets. */
public final class ViewLayers {
    /** In points. Markers that are nearer to each other would hide an outline beneath them. */
    private static final double DROWNING = 5;

    private final List<ViewLayer> bottomUp = new ArrayList<>();

    /** The steps that take room, in the order in which they choose. */
    private final List<Consumer<List<DataView>>> choosing = new ArrayList<>();

    private final LabelLayer labels;

    /** @param ties the lines that lead to insets */
    public ViewLayers(
            FigureSettings settings, Looks looks, @Nullable FrameGuide guide, ViewLayer ties, boolean rasterises) {
        List<ViewLayer> below =
                settings.layersBelow.stream().<ViewLayer>map(HostLayer::new).toList();
        List<ViewLayer> above =
                settings.layersAbove.stream().<ViewLayer>map(HostLayer::new).toList();
        List<NoteLayer> notes = settings.notes.stream().map(NoteLayer::of).toList();
        labels = new LabelLayer(settings, looks);
        ViewLayer names = new PointLabelLayer(settings.pointLabels);
        bottomUp.add(new GroundLayer(settings, guide));
        bottomUp.addAll(below);
        bottomUp.add(
                ViewLayer.ofData(view -> List.of(ShapeLayer.of(view.shapes(), view.viewport(), looks, view.style()))));
        bottomUp.add(ties);
        bottomUp.add(ViewLayer.ofData(labels::underMarkers));
        bottomUp.add(ViewLayer.ofData(view -> MarkerLayer.of(view, looks, rasterises)));
        bottomUp.add(ViewLayer.ofData(view -> isDrowned(view)
                ? List.of(ShapeLayer.outlines(view.shapes(), view.viewport(), looks, view.style()))
                : List.of()));
        bottomUp.addAll(above);
        bottomUp.addAll(notes);
        bottomUp.add(labels);
        bottomUp.add(names);
        Stream.of(below, above, notes).forEach(layers -> layers.forEach(layer -> choosing.add(layer::place)));
        choosing.add(views -> notes.forEach(NoteLayer::write));
        choosing.add(labels::place);
        choosing.add(names::place);
    }

    private static boolean isDrowned(DataView view) {
        return view.drawing().overviewPage().isPresent() && view.style().ink().markers() && view.spacing() < DROWNING;
    }

    public void place(List<DataView> views) {
        choosing.forEach(step -> step.accept(views));
    }

    public List<Mark> marks(DataView view) {
        List<Mark> marks = new ArrayList<>();
        List<Mark> toCut = new ArrayList<>();
        for (ViewLayer layer : bottomUp) {
            List<Mark> own = layer.marks(view);
            if (layer.isData() && view.isCut()) {
                toCut.addAll(own);
            } else if (!own.isEmpty()) {
                marks.addAll(view.clipped("data", toCut));
                toCut = new ArrayList<>();
                marks.addAll(own);
            }
        }
        marks.addAll(view.clipped("data", toCut));
        return marks;
    }

    /** The categories whose labels found no room. */
    public Set<String> unlabelled() {
        return labels.unlabelled();
    }

    public void report(Consumer<Notice> notices) {
        bottomUp.forEach(layer -> layer.report(notices));
    }
}
