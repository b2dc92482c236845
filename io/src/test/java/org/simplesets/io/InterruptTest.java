package org.simplesets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simplesets.SimpleSets;
import org.simplesets.drawing.Drawing;
import org.simplesets.geo.Extent;
import org.simplesets.geo.MapPlane;
import org.simplesets.geo.Projection;
import org.simplesets.pattern.Points;

/** An interrupt ends the work soon, and is not taken for damage. */
class InterruptTest {
    private static void assertCancelled(ThrowingCallable work) {
        try {
            assertThatThrownBy(work).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void inAnImage(String format, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("image");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), format, file.toFile());
        Thread.currentThread().interrupt();
        assertCancelled(() -> UnderlayFile.read(file, new Extent(0, 0, 1, 1), false));
    }

    @Test
    void inAWorkbook() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(archive)) {
            out.putNextEntry(new ZipEntry("[Content_Types].xml"));
        }
        InputStream interruptingOnceCopied = new ByteArrayInputStream(archive.toByteArray()) {
            private int ends;

            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                int count = super.read(bytes, offset, length);
                if (count < 0 && ++ends == 2) {
                    Thread.currentThread().interrupt();
                }
                return count;
            }
        };
        assertCancelled(() -> TableReader.defaults().read(interruptingOnceCopied));
    }

    @Test
    void withinOneShapeOfGeoJson() {
        AtomicInteger places = new AtomicInteger();
        Projection interrupting = new Projection() {
            @Override
            public Vector2D forward(double longitude, double latitude) {
                return Vector2D.of(longitude, latitude);
            }

            @Override
            public Vector2D inverse(double x, double y) {
                if (places.incrementAndGet() == 10) {
                    Thread.currentThread().interrupt();
                }
                return Vector2D.of(x, y);
            }

            @Override
            public String definition() {
                return "+proj=longlat";
            }
        };
        Points point = Points.builder().add(0, 0, "a").build().withPlane(MapPlane.of(interrupting, Vector2D.ZERO));
        Drawing drawing = SimpleSets.defaults().withRadius(1).draw(point);
        assertCancelled(() -> GeoJson.write(drawing, OutputStream.nullOutputStream()));
        assertThat(places).hasValue(10);
    }
}
