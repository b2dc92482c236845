package org.simplesets.notice;

import java.util.Locale;

/** Something that a caller can state, and that a notice may advise. More may be added. */
public enum Setting {
    /** The column of x. */
    X,
    /** The column of y. */
    Y,
    /** The column of longitude. */
    LONGITUDE,
    /** The column of latitude. */
    LATITUDE,
    /** The column of categories. */
    CATEGORY,
    /** What parts the categories of a row that has several. */
    CATEGORY_SEPARATOR,
    /** That all points are of one category. */
    NO_CATEGORY,
    /** The column by which a table is split into groups. */
    GROUP,
    /** That longitude and latitude are taken as x and y. */
    PLANAR,
    /** The encoding of a text file. */
    ENCODING,
    /** What parts the fields of a text table. */
    DELIMITER,
    /** What parts a number's fraction from its whole. */
    DECIMAL_MARK,
    /** A further spelling of a missing coordinate. */
    MISSING,
    /** The sheet of a workbook, the member of a JSON object or the layer of a GIS file that has the rows. */
    SHEET,
    /** The projection of a map. */
    PROJECTION,
    /** The length of a unit of y, in units of x. */
    ASPECT,
    /** The part of the data that a figure shows. */
    EXTENT,
    /** That y points down. */
    Y_DOWN,
    /** A part of the data that is shown in a view of its own. */
    INSET,
    /** The column of the points' names. */
    POINT_LABELS,
    /** A category whose points get no shapes. */
    NO_SHAPE,
    /** A category whose points get shapes, while those not named do not. */
    ONLY,
    /** How many of the largest categories get shapes. */
    TOP,
    /** The dilation radius. */
    RADIUS,
    /** The time of the partition. */
    TIME,
    /** That patterns are routes. */
    ROUTES,
    /** The share of foreign points over which an island may form. */
    STRAYS,
    /** That overlapping shapes of one category are drawn as one. */
    FUSE,
    /** The radius with which fused shapes are closed. */
    CLOSING,
    /** The widest gap across which shapes fuse. */
    BRIDGE,
    /** The parameter of the skeleton of ClusterSets. */
    BETA,
    /** The vertex radius of the potential field. */
    VERTEX_RADIUS,
    /** The influence radius of the potential field. */
    INFLUENCE_RADIUS,
    /** That MapSets leaves the parts of a category apart. */
    NO_CORRIDORS,
    /** Where the edges of an underlay's image lie. */
    UNDERLAY_EXTENT,
    /** The size of a figure's text. */
    FONT_SIZE,
    /** The width of the shapes' outlines. */
    LINE_WIDTH,
    /** The resolution of a raster image. */
    DPI,
    /** How far GeoJSON may stray from the true outlines. */
    TOLERANCE,
    /** The column by which a second table is joined. */
    KEY,
    /** That only the patterns which a reader could see get shapes. */
    OVERVIEW,
    /** That every point gets a shape. */
    NO_OVERVIEW,
    /** The fewest points that get a shape. */
    MIN_POINTS,
    /** The width of the page. */
    WIDTH,
    /** The height of the page. */
    HEIGHT,
    /** An italic or bold face of the font. */
    FONT_FACE,
    /** One of the figure's own words. */
    WORD,
    /** The scale of the x axis. */
    X_SCALE,
    /** The scale of the y axis. */
    Y_SCALE,
    /** That tiny categories keep their colours. */
    NO_GREY_TAIL,
    /** The column of the markers' areas. */
    SIZE;

    /** {@return the setting's name in words} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
