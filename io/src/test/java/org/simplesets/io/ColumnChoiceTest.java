package org.simplesets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.simplesets.io.Readings.points;
import static org.simplesets.io.Readings.read;
import static org.simplesets.io.Readings.said;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simplesets.Dataset;
import org.simplesets.notice.InputException;

class ColumnChoiceTest {
    private static Dataset rows(String header, int count, IntFunction<String> rest) throws IOException {
        return read("x,y," + header
                + IntStream.range(0, count)
                        .mapToObj(i -> "/" + i + ",1," + rest.apply(i))
                        .collect(Collectors.joining()));
    }

    @Test
    void aVectorOfRHasItsLongitudeFirst() throws IOException {
        Dataset data = read("kind\tgeometry/a\tc(2.35, 48.85)/a\tc(2.4, 48.9)");
        assertThat(List.of(data.rows().x(0), data.rows().y(0))).containsExactly(2.35, 48.85);
    }

    @Test
    void aRowThatStartsLikeACommentMayHaveDegreesAndMinutes() throws IOException {
        assertThat(read("name,lat,lon,kind/Shop,51°30'N,0°7'W,a/# 2 Shop,51°31'N,0°8'W,a")
                        .rows()
                        .size())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            umap_1             | umap_2             | seurat_clusters  | orig.ident
            X_umap-0           | X_umap-1           | leiden           | batch
            pxl_col_in_fullres | pxl_row_in_fullres | Graph-based      | array_row
            x_location         | y_location         | Cluster          | cell_id
            Centroid X µm      | Centroid Y µm      | Classification   | Object type
            X                  | Y                  | modularity_class | Label
            NMDS1              | NMDS2              | Management       | Id
            RDA1               | RDA2               | group            | PC1
            """)
    void theNamesOfLaboratoryToolsAreKnownAndSaid(String x, String y, String category, String other)
            throws IOException {
        Dataset data = read(String.join(",", other, y, x, category) + "/p,2,1,a/q,4,3,a/r,6,5,b");
        assertThat(points(data)).containsExactly("a 1 2", "a 3 4", "b 5 6");
        assertThat(said(data)).contains("the columns are read as with", x, y, category);
    }

    @Test
    void aColumnThatDoesNotGroupTheRowsIsNoCategory() throws IOException {
        assertThat(rows("label,team", 100, i -> "n" + i % 90 + ",t" + i % 2)
                        .rows()
                        .categories())
                .containsExactly("t0", "t1");
        assertThat(rows("type,species", 100, i -> "node,s" + i % 2).rows().categories())
                .containsExactly("s0", "s1");
        assertThat(rows("class,color", 100, i -> (i < 3 ? "a" : "") + ",c" + i % 2)
                        .rows()
                        .categories())
                .containsExactly("c0", "c1");
        Dataset named = rows("label", 100, i -> "n" + i);
        assertThat(named.rows().categories()).containsExactly("points");
        assertThat(said(named)).contains("no category");
    }

    @Test
    void aColumnIsConstantOnlyIfItIsSoToTheEnd() throws IOException {
        assertThat(rows("type,color", 1500, i -> "node,c" + i % 2).rows().categories())
                .containsExactly("c0", "c1");
        Dataset sorted = rows("type,color", 1500, i -> (i < 1200 ? "a" : "b") + ",c" + i % 2);
        assertThat(points(sorted)).startsWith("a 0 1", "a 1 1").contains("a 1199 1", "b 1200 1");
        assertThat(said(sorted)).contains("category type");
    }

    @Test
    void degreesNamedXAndYGetAHint() throws IOException {
        assertThat(said(read("X,Y/18.054996,59.348478/18.042275,59.344142"))).contains("[longitude X] [latitude Y]");
        assertThat(said(read("X,Y/-8.054996,5.348478/9.042275,-6.344142"))).doesNotContain("degrees");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type;geom/a;POINT (-0.1275 51.5)
            type;geom/a;`"SRID=4326;Point Z(-0.1275 51.5 9)"`
            type;geom/a;MULTIPOINT ((-0.1275 51.5))/b;POLYGON ((0 0, 1 1, 0 1, 0 0))/c;POINT EMPTY
            type;Location/a;(51.5, -0.1275)/b;
            type,Location/a,"51.5,-0.1275"
            type;lon_lat/a;[-0.1275, 51.5]
            type;at/a;51°30'N 0°07'39"W
            type;at/a;W0.1275, N51.5
            type;lat;lon/a;51°30′00″N;0° 7′ 39″ W
            type;lat;lon/a;51 30 00;-0 07 39
            type;lat;lon/a;N 51° 30.0';W 000° 07,65'
            type;lat;lon/a;51:30:00N;0d7m39sW
            type;lat;lon/a;51.5 N;0.1275°W
            """)
    void aPlaceIsWrittenInManyWays(String lines) throws IOException {
        Dataset data = read(lines.replace("`", ""));
        assertThat(points(data)).containsExactly("a -0.1275 51.5");
        assertThat(data.coordinates().isLonLat()).isTrue();
    }

    @Test
    void positionsThatAreNoDegreesAreDrawnFlat() throws IOException {
        assertThat(read("type,geom/a,SRID=3857;POINT(10 20)").coordinates().xName())
                .isEqualTo("x (EPSG:3857)");
        Dataset data = read("type;geom/a;MULTIPOINT (500000 5600000, 500001 5600001)");
        assertThat(points(data)).containsExactly("a 500000 5600000", "a 500001 5600001");
        assertThat(data.coordinates().isLonLat()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lon;lat/51.5N;0.1W                          | 'lon' is '51.5N', which is a latitude
            lon;lat/1;2/3°70'E;4                        | which is not a number
            lon;lat/1;2/-3.5E;4                         | which is not a number
            n;at/a;POINT(1 2)/b;POINT(3 4)/c;POINT(5 x) | line 4: 'at' is 'POINT(5 x)', which is no position
            from;to/POINT(1 2);POINT(3 4)               | any of 'from', 'to' could hold the positions
            """)
    void aDoubtfulPlaceIsRefused(String lines, String cause) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
