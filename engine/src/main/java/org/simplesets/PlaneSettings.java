package org.simplesets;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.simplesets.geo.ChartPlane;
import org.simplesets.geo.Extent;
import org.simplesets.geo.FittedProjection;
import org.simplesets.geo.Projection;
import org.simplesets.internal.names.ColumnNames;
import org.simplesets.internal.plan.PlaneChoice;
import org.simplesets.notice.Choice;
import org.simplesets.notice.Notice;
import org.simplesets.notice.Setting;
import org.simplesets.pattern.Points;

/**
 * What is stated about the plane in which a data set is drawn. Null leaves a choice open.
 *
 * @param given a projection that is taken as it is, in place of a fitted one
 * @param keepsUnits whether a radius is stated, whose meaning a stretch or another kind of map would change
 */
record PlaneSettings(
        @Nullable FittedProjection fitted,
        @Nullable Projection given,
        @Nullable Aspect aspect,
        boolean yDown,
        @Nullable Extent extent,
        boolean keepsUnits) {
    /** The data as points. {@code chosen} hears of a projection that a stated radius would not lead to. */
    Points points(Dataset data, Consumer<Choice> chosen) {
        Coordinates coordinates = data.coordinates();
        if (!coordinates.isLonLat()) {
            Aspect used = !mayStretch(data)
                    ? Aspect.EQUAL
                    : aspect != null ? aspect : keepsUnits ? Aspect.EQUAL : Aspect.AUTO;
            return data.in(
                    ChartPlane.of(coordinates.xName(), coordinates.yName(), (yDown ? -1 : 1) * used.factorFor(data))
                            .withSystem(coordinates.system())
                            .withScales(coordinates.xScale(), coordinates.yScale()));
        }
        PlaneChoice maps = new PlaneChoice(data.rows());
        if (given != null) {
            return data.in(maps.given(given));
        }
        if (fitted != null || keepsUnits || extent != null) {
            return data.in(maps.fitted(Objects.requireNonNullElse(fitted, FittedProjection.CONFORMAL), extent));
        }
        Points conformal = data.in(maps.fitted(FittedProjection.CONFORMAL, null));
        FittedProjection best = maps.suiting(conformal);
        if (best == FittedProjection.CONFORMAL) {
            return conformal;
        }
        chosen.accept(Choice.of(Setting.PROJECTION, best.toString()));
        return data.in(maps.fitted(best, null));
    }

    private static boolean mayStretch(Dataset data) {
        return !data.coordinates().isLonLat() && data.coordinates().kind() != Coordinates.Kind.PLAIN;
    }

    boolean statesStretch() {
        return aspect != null && !aspect.equals(Aspect.EQUAL) && !aspect.equals(Aspect.AUTO);
    }

    /** Tells of the settings that do not apply to some data, and of one that it seems to need. */
    void report(Dataset data, Consumer<Notice> notices) {
        Notice.Kind kind = Notice.Kind.SETTING_IGNORED;
        if (statesStretch() && !mayStretch(data)) {
            notices.accept(Notice.of(
                    kind, Setting.ASPECT, " is not applied: neither 'category x y' nor a map is ever stretched"));
        }
        if ((fitted != null || given != null) && !data.coordinates().isLonLat()) {
            notices.accept(Notice.of(
                    kind,
                    Setting.PROJECTION,
                    " is not applied: the columns are not named as ",
                    Setting.LONGITUDE,
                    " and ",
                    Setting.LATITUDE));
        }
        if (!yDown && ColumnNames.countsDown(data.coordinates().yName())) {
            notices.accept(Notice.of(
                    Notice.Kind.READING_ASSUMED,
                    "'" + data.coordinates().yName()
                            + "' is drawn upwards, but an image counts its rows from the top; ",
                    Setting.Y_DOWN,
                    " matches the image"));
        }
        if (yDown && data.coordinates().isLonLat()) {
            notices.accept(Notice.of(kind, Setting.Y_DOWN, " is not applied: a map has north at the top"));
        }
    }
}
