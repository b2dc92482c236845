package org.simplesets.geometry.crossing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.simplesets.geometry.RandomGeometry;
import org.simplesets.geometry.curve.Edge;
import org.simplesets.testdata.Seeds;

/** Whatever the fast tier of a predicate decides, the exact tier confirms; and each tier gets its turn. */
class TiersTest {
    private int fast;
    private int exact;

    private void count(boolean decidedFast) {
        fast += decidedFast ? 1 : 0;
        exact += decidedFast ? 0 : 1;
    }

    @AfterEach
    void bothTiersWereReached() {
        assertThat(fast).isGreaterThan(20);
        assertThat(exact).isGreaterThan(20);
    }

    @Test
    void sideOfACarrier() {
        Seeds.forEach(5000, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Edge edge = geometry.edge();
            Vector2D point =
                    geometry.random.nextBoolean() ? geometry.point() : edge.pointAt(geometry.random.nextDouble());
            int side = Carrier.exactSide(edge, point.getX(), point.getY()).signum();
            assertThat(Carrier.side(edge, point.getX(), point.getY())).isEqualTo(side);
            assertThat(Carrier.side(edge.reversed(), point.getX(), point.getY()))
                    .isEqualTo(-side);
            count(Carrier.fastSide(edge, point.getX(), point.getY()) != 0);
        });
    }

    @Test
    void signsOfAProfile() {
        Seeds.forEach(5000, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Edge edge = geometry.edge();
            Edge carrier = geometry.edge();
            Quadratic truth = Quadratic.sideAlong(edge, carrier);
            Profile profile = new Profile(edge, carrier);
            assertThat(new Profile(edge, carrier).signAtStart())
                    .isEqualTo(truth.a().signum());
            assertThat(new Profile(edge, carrier).signOfMiddle())
                    .isEqualTo(truth.b().signum());
            assertThat(new Profile(edge, carrier).signAtEnd())
                    .isEqualTo(truth.c().signum());
            assertThat(profile.signOfDiscriminant())
                    .isEqualTo(truth.discriminant().signum());
            count(!profile.isExact());
        });
    }

    @Test
    void orderAlongAnEdge() {
        Seeds.forEach(1000, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Edge edge = geometry.edge();
            List<Place> places = new ArrayList<>();
            for (int i = 0; i < 10; i++) {
                Profile profile = new Profile(edge, geometry.edge());
                if (!profile.vanishes()) {
                    profile.roots().stream()
                            .filter(place -> !place.isStart() && !place.isEnd())
                            .forEach(places::add);
                }
            }
            for (int i = 1; i < places.size(); i++) {
                for (Place other : places.subList(0, i)) {
                    int estimate = places.get(i).compareBounds(other);
                    int truth = places.get(i).compareExactly(other);
                    assertThat(estimate).isIn(0, truth);
                    assertThat(other.compareExactly(places.get(i))).isEqualTo(-truth);
                    count(estimate != 0);
                }
            }
        });
    }

    @Test
    void neighboursThatPart() {
        Seeds.forEach(5000, seed -> {
            RandomGeometry geometry = new RandomGeometry(seed);
            Edge first = geometry.edge();
            Edge other = geometry.edge();
            if (Carrier.endsAt(first, other.x1(), other.y1())) {
                return;
            }
            Edge second = new Edge(first.x0(), first.y0(), other.x1(), other.y1(), other.bulge());
            boolean part = Meetings.clearlyPart(first, second) || Meetings.clearlyJoin(first.reversed(), second);
            Profile profile = new Profile(first, second);
            if (part && !profile.vanishes()) {
                assertThat(Math.min(
                                profile.roots().size(),
                                new Profile(second, first).roots().size()))
                        .isEqualTo(1);
            }
            count(part);
        });
    }
}
