package org.simplesets.internal.figure.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simplesets.drawing.Drawing;
import org.simplesets.internal.figure.language.Language;
import org.simplesets.internal.figure.marks.Symbol;
import org.simplesets.internal.names.Categories;
import org.simplesets.internal.names.SortedName;
import org.simplesets.internal.sites.CategoryCounts;
import org.simplesets.pattern.Points;
import org.simplesets.render.Colour;

/**
 * Gives each category its look, by its place in an order that depends on the names alone. Only where one figure has
 * more categories than the default palette has colours does it matter where they lie.
 */
public final class Looks {
    public static final String OTHER = "other";

    /** So many colours can be told apart at a glance. */
    public static final int TOLD_APART = 10;

    /** So many keep the paper's pale colours. */
    private static final int FEW = 5;

    private static final int LONGEST_NUMBER = 3;

    /** With more categories than this, none can be told by its colour anyway. */
    private static final int MOST_BY_PLACE = 500;

    private static final List<Symbol> SYMBOLS = List.of(Symbol.values());
    private static final List<Hatch> HATCHES = List.of(Hatch.values());

    private final List<String> categories;
    private final LookSettings settings;
    private final Language language;
    private final Look[] looks;
    private final List<Colour> palette;
    private final Set<String> tail;
    private final List<Look> inOrder = new ArrayList<>();
    private final Optional<Look> background;

    public Looks(Drawing drawing, LookSettings settings, Language language) {
        this.settings = settings;
        this.language = language;
        Points points = drawing.points();
        categories = CategoryCounts.coloured(points);
        looks = new Look[categories.size()];
        Set<String> shaped = shapedCategories(drawing);
        tail = GreyTail.of(drawing, settings, shaped);
        // Highlighting a category keeps its colour, as long as there are colours for all.
        List<String> all = points.includingBackground().categories();
        List<String> order = List.copyOf(order(all.size() <= settings.palette.size() ? all : categories, settings));
        palette = settings.isNamed || order.size() <= FEW || settings.distinct.isEmpty()
                ? settings.palette
                : settings.distinct;
        int[] ranks = new int[looks.length];
        for (int rank = 0; rank < order.size(); rank++) {
            int index = Collections.binarySearch(categories, order.get(rank));
            if (index >= 0) {
                ranks[index] = rank;
            }
        }
        boolean byPlace = looks.length > palette.size()
                && looks.length - tail.size() <= MOST_BY_PLACE
                && !settings.isNamed
                && settings.categories.isEmpty();
        int[] colours = byPlace
                ? byPlace(drawing, shaped)
                : Arrays.stream(ranks).map(rank -> rank % palette.size()).toArray();
        int[] sizes = CategoryCounts.of(points.includingBackground());
        int[] uses = new int[palette.size()];
        for (int index : IntStream.range(0, looks.length)
                .boxed()
                .sorted(Comparator.comparingInt(each -> ranks[each]))
                .toList()) {
            String category = categories.get(index);
            int size = sizes[Collections.binarySearch(all, category)];
            if (tail.contains(category)) {
                looks[index] = grey(category, name(category), size);
                continue;
            }
            int round = byPlace ? uses[colours[index]]++ : ranks[index] / palette.size();
            looks[index] = look(category, ranks[index], size, colours[index], round, shaped.contains(category));
            inOrder.add(looks[index]);
        }
        background = Stream.concat(
                        CategoryCounts.shapeless(points).map(this::ofGreyDots).stream(),
                        Stream.of(looks).filter(Look::isBackground))
                .reduce((a, b) -> a.with(b, otherName()));
    }

    /** The best colours go to those with shapes, from the largest down. Then neighbours trade them. */
    private int[] byPlace(Drawing drawing, Set<String> shaped) {
        int[] colours = new int[categories.size()];
        Arrays.fill(colours, Neighbouring.GREY);
        int next = 0;
        for (String category : CategoryCounts.largestFirst(drawing.points().includingBackground()).stream()
                .sorted(Comparator.comparing(name -> !shaped.contains(name)))
                .toList()) {
            int index = Collections.binarySearch(categories, category);
            if (index >= 0 && !tail.contains(category)) {
                colours[index] = next++ % palette.size();
            }
        }
        return Neighbouring.colours(drawing, palette, colours);
    }

    private static Look grey(String category, String name, int size) {
        return new Look(
                category,
                name,
                Look.BACKGROUND,
                size,
                Paper.GREY_DOT,
                Paper.GREY_DOT,
                true,
                Symbol.CIRCLE,
                Hatch.NONE,
                false);
    }

    /** Whether some categories have one colour, whatever their markers. */
    public boolean shareColours() {
        return inOrder.size() > palette.size();
    }

    /** How many tiny categories are drawn grey. */
    public int tailLength() {
        return tail.size();
    }

    /** Whether there are more colours than a legend alone can tell. */
    public boolean needLabels() {
        return inOrder.size() > TOLD_APART;
    }

    /** The number that stands for a category whose name found no room; empty if the name is as short. */
    public String number(Look look) {
        List<Look> numbered = inOrder.stream()
                .filter(own ->
                        settings.keyed.contains(own.category()) && own.name().length() > LONGEST_NUMBER)
                .toList();
        int place = numbered.stream().map(Look::category).toList().indexOf(look.category());
        if (place < 0 || !settings.numbersKeyed) {
            return "";
        }
        Set<String> names = inOrder.stream().map(Look::name).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(number -> !names.contains(number))
                .skip(place)
                .findFirst()
                .orElseThrow();
    }

    private Look ofGreyDots(Points rest) {
        boolean isOne = rest.categories().size() == 1;
        String category = isOne ? rest.categories().get(0) : OTHER;
        return grey(category, isOne ? name(category) : otherName(), rest.itemCount());
    }

    /** What the grey dots of several categories are called. */
    public String otherName() {
        return settings.names.getOrDefault(OTHER, language.word(OTHER));
    }

    private String name(String category) {
        String usual = category.isBlank()
                ? language.word("blank")
                : category.equals(Categories.BLANK) ? language.word("none") : category;
        return settings.names.getOrDefault(category, usual);
    }

    /** Those that have a shape in any view. */
    public static Set<String> shapedCategories(Drawing drawing) {
        Set<String> shaped = new HashSet<>(drawing.points().categories());
        drawing.insets()
                .forEach(inset -> inset.drawing()
                        .ifPresent(own -> shaped.addAll(own.points().categories())));
        return shaped;
    }

    /** The legend's entry for the points without a shape, if there are any. */
    public Optional<Look> ofBackground() {
        return background;
    }

    /** The order of the legend and the palette. */
    public static Set<String> order(List<String> categories, LookSettings settings) {
        List<SortedName> names = new ArrayList<>();
        categories.forEach(category -> names.add(SortedName.of(category)));
        settings.categories.forEach(category -> names.add(SortedName.of(category)));
        Collections.sort(names);
        Set<String> order = new LinkedHashSet<>(settings.first);
        names.forEach(name -> order.add(name.text()));
        return order;
    }

    /** The look with a colour of the palette, which earlier categories have had for some rounds. */
    private Look look(String category, int rank, int size, int colour, int round, boolean hasShapes) {
        Colour own = settings.colours.getOrDefault(category, palette.get(colour));
        boolean isDistinct = palette.equals(settings.distinct);
        int symbol = round;
        if (Objects.requireNonNullElse(settings.symbols, settings.isGrey)) {
            // Where the colours and the symbols would start again together, the symbols skip one.
            symbol = colour + round * (palette.size() + (palette.size() % SYMBOLS.size() == 0 ? 1 : 0));
        }
        return new Look(
                category,
                name(category),
                rank,
                size,
                own,
                isDistinct && !settings.colours.containsKey(category) ? Colours.strongTint(own) : Colours.tint(own),
                isDistinct || settings.colours.containsKey(category),
                SYMBOLS.get(symbol % SYMBOLS.size()),
                Objects.requireNonNullElse(settings.hatching, settings.isGrey)
                        ? HATCHES.get(rank % HATCHES.size())
                        : Hatch.NONE,
                hasShapes);
    }

    public Look of(String category) {
        int index = Collections.binarySearch(categories, category);
        if (index < 0) {
            throw new IllegalArgumentException("a shape has the category '" + category + "', which no point has");
        }
        return looks[index];
    }

    public List<Look> inOrder() {
        return inOrder;
    }

    /** How many categories look just like an earlier one. */
    public int repeats() {
        Set<List<Object>> seen = new HashSet<>();
        inOrder.forEach(look -> seen.add(List.of(look.colour(), look.symbol(), look.hatch())));
        return inOrder.size() - seen.size();
    }
}
