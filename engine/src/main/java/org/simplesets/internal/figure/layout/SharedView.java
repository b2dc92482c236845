package org.simplesets.internal.figure.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Plane;
import org.simplesets.internal.figure.guides.FrameGuide;
import org.simplesets.internal.figure.insets.InsetPlaces;
import org.simplesets.internal.figure.marks.PageBox;
import org.simplesets.internal.figure.marks.Viewport;
import org.simplesets.internal.figure.style.MarkerScale;

/** Panels that show one part of one plane at one scale. A free panel has one to itself. */
final class SharedView {
    private final List<Scene> scenes = new ArrayList<>();
    private Bounds2D main;
    private Bounds2D content;

    private final boolean isFramed;

    private SharedView(Scene first, boolean isFramed) {
        this.isFramed = isFramed;
        scenes.add(first);
        main = first.main();
        content = main;
    }

    /** The view of each scene. If {@code shared} is null, scenes share one where they look comparable. */
    static List<SharedView> of(List<Scene> scenes, @Nullable Boolean shared, boolean isFramed) {
        List<SharedView> views = new ArrayList<>();
        for (Scene scene : scenes) {
            Optional<SharedView> known =
                    views.stream().filter(view -> view.suits(scene, shared)).findFirst();
            known.ifPresent(view -> view.add(scene));
            views.add(known.orElseGet(() -> new SharedView(scene, isFramed)));
        }
        return views;
    }

    private boolean suits(Scene scene, @Nullable Boolean shared) {
        Scene first = scenes.get(0);
        Plane plane = scene.drawing().points().plane();
        if (!plane.equals(first.drawing().points().plane())) {
            return false;
        }
        return shared != null
                ? shared
                : scene.drawing().radius() == first.drawing().radius()
                        && Objects.equals(scene.settings().extent, first.settings().extent)
                        && (!plane.equals(ChartPlane.plain()) || main.intersects(scene.main()));
    }

    private void add(Scene scene) {
        scenes.add(scene);
        main = Bounds2D.builder().add(main).add(scene.main()).build();
        content = main;
    }

    List<Scene> scenes() {
        return scenes;
    }

    /** Whether a frame is just a stated extent, with nothing around it. */
    boolean isExact() {
        return scenes.stream().allMatch(scene -> scene.settings().extent != null);
    }

    boolean hasInsets() {
        return scenes.stream().anyMatch(Scene::hasInsets);
    }

    /** Whether what is written at the frame of one panel holds for the others. */
    boolean hasOneGuide() {
        Scene first = scenes.get(0);
        return scenes.stream()
                .allMatch(scene ->
                        Objects.equals(scene.guides().frame(), first.guides().frame())
                                && Objects.equals(scene.settings().extent, first.settings().extent));
    }

    /** Places the insets of all panels, around what they share, and where they can in the same places. */
    void placeInsets(InsetPlaces.Room room) {
        Bounds2D.Builder all = Bounds2D.builder().add(main);
        Scene fullest = Collections.max(
                scenes,
                Comparator.comparingInt(scene -> scene.drawing().insets().size()));
        List<Scene> others =
                scenes.stream().filter(scene -> !scene.equals(fullest)).toList();
        all.add(fullest.placeInsets(main, room, others));
        for (Scene scene : others) {
            if (!scene.followInsets(fullest)) {
                all.add(scene.placeInsets(main, room, List.of()));
            }
        }
        content = all.build();
    }

    private double radius() {
        return scenes.stream()
                .mapToDouble(scene -> scene.drawing().radius())
                .max()
                .orElseThrow();
    }

    /** The stroke of a shape reaches beyond its bounds. */
    private Vector2D size() {
        Vector2D size = content.getDiagonal();
        double radius = radius();
        return isExact()
                ? size
                : Vector2D.of(
                        Math.max(size.getX(), 2 * radius) + radius / 10,
                        Math.max(size.getY(), 2 * radius) + radius / 10);
    }

    private double padding(double width, double tallest, double em) {
        boolean labels = scenes.stream().anyMatch(Scene::hasLabels);
        boolean hasLine = isFramed || scenes.stream().anyMatch(Scene::isFramed);
        double wanted = (labels ? 1.8 : isFramed ? 0.5 : hasLine ? 0.7 : 0.1) * em;
        MarkerScale sizes = scenes.get(0).settings().markerScale;
        wanted = Math.max(wanted, sizes == null ? 0 : sizes.radius() * em);
        return isExact() ? 0 : Math.min(Math.min(isFramed ? width / 4 : width, tallest) / 5, wanted);
    }

    private double scale(double width, double tallest, double em) {
        double padding = padding(width, tallest, em);
        double scale = Math.min((width - 2 * padding) / size().getX(), (tallest - 2 * padding) / size().getY());
        // A point or two would otherwise fill the frame.
        return isExact() ? scale : Math.min(scale, (isFramed ? width : Math.min(width, tallest)) / 10 / radius());
    }

    /** The height that shows all at some width. Only the padding heeds the tallest that a frame may be. */
    double height(double width, double tallest, double em) {
        double padding = padding(width, tallest, em);
        double scale = (width - 2 * padding) / size().getX();
        if (isExact()) {
            return scale * size().getY();
        }
        FrameGuide guide = scenes.get(0).guides().frame();
        double least = guide == null
                ? 2 * em
                : isFramed
                        ? Math.min(width, 5 * em)
                        : guide.leastHeight(scenes.get(0).lettering(), em);
        return Math.max(least, (isFramed ? scale : scale(width, tallest, em)) * size().getY() + 2 * padding);
    }

    /** All of it in the middle of a frame, which could have been as high as the tallest. */
    Viewport in(PageBox frame, double tallest, double em) {
        Vector2D middle = content.getCentroid();
        return new Viewport(frame, scale(frame.width(), tallest, em), middle.getX(), middle.getY());
    }

    /** The size on the page of all that it shows. */
    Vector2D sizeAt(double scale) {
        return size().multiply(scale);
    }
}
