package org.simplesets.internal.figure.marks;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.simplesets.internal.parallel.Tasks;
import org.simplesets.render.Canvas;
import org.simplesets.render.Path;
import org.simplesets.render.Style;

/** Something painted on the page. */
public interface Mark extends Serializable {
    void paintOn(Canvas canvas);

    static void paintAll(List<Mark> marks, Canvas canvas) {
        for (Mark mark : marks) {
            Tasks.stopIfInterrupted();
            mark.paintOn(canvas);
        }
    }

    /**
     * Marks that belong together.
     *
     * @param role a lower-case word, such as "legend"
     * @param clip the box outside which nothing shows
     */
    record Group(String role, @Nullable PageBox clip, List<Mark> children) implements Mark {
        public Group {
            children = List.copyOf(children);
        }

        public Group(String role, List<Mark> children) {
            this(role, null, children);
        }

        @Override
        public void paintOn(Canvas canvas) {
            canvas.group(role, clip == null ? null : clip.toRectangle(), inside -> paintAll(children, inside));
        }
    }

    /**
     * A painted path.
     *
     * @param category the category of the shape that it shows, if it shows one
     */
    record Outline(Path path, Style style, @Nullable String category) implements Mark {
        public Outline(Path path, Style style) {
            this(path, style, null);
        }

        @Override
        public void paintOn(Canvas canvas) {
            canvas.path(path, style, category);
        }
    }
}
