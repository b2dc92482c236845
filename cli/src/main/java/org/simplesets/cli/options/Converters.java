package org.simplesets.cli.options;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.simplesets.Aspect;
import org.simplesets.figure.LegendPosition;
import org.simplesets.figure.Length;
import org.simplesets.figure.Palette;
import org.simplesets.geo.Extent;
import org.simplesets.geo.Scale;
import org.simplesets.render.Colour;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
public final class Converters {
    /** A category's own colour. */
    record CategoryColour(String category, Colour colour) {}

    /** The page's colour, which is null for none. */
    record Background(@Nullable Colour colour) {
        // The parser asks for it in every run, and a record's own is slow to link.
        @Override
        public String toString() {
            return String.valueOf(colour);
        }
    }

    /** Like a length, but a bare number is in points. */
    /** Four sides, as the input writes them. */
    record Box(String text) {}

    record FontSize(Length length) {}

    /** What parts the fields of a table. */
    record Separator(char symbol) {}

    private Converters() {}

    /** Registers them with a command and the subcommands that it has. */
    public static CommandLine register(CommandLine command) {
        return command.registerConverter(Aspect.class, of(Aspect::parse))
                .registerConverter(Extent.class, of(Extent::parse))
                .registerConverter(Box.class, of(text -> new Box(Places.checkedBox(text))))
                .registerConverter(Scale.class, of(Scale::named))
                .registerConverter(Locale.class, of(Converters::locale))
                .registerConverter(Length.class, of(Length::parse))
                .registerConverter(Times.class, of(Times::parse))
                .registerConverter(FontSize.class, of(Converters::fontSize))
                .registerConverter(LegendPosition.class, of(Converters::legend))
                .registerConverter(Palette.class, of(Converters::palette))
                .registerConverter(Background.class, of(Converters::background))
                .registerConverter(CategoryColour.class, of(Converters::categoryColour))
                .registerConverter(Separator.class, of(Converters::separator));
    }

    /** Keeps picocli from wrapping a refusal in the names of Java classes. */
    private static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static FontSize fontSize(String text) {
        return new FontSize(Length.parse(text.matches("[\\d.]+") ? text + "pt" : text));
    }

    private static Locale locale(String tag) {
        if (!tag.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*")) {
            throw new IllegalArgumentException("'" + tag + "' is not a language tag, such as de or de-CH");
        }
        return Locale.forLanguageTag(tag.replace('_', '-'));
    }

    private static LegendPosition legend(String text) {
        return Stream.of(LegendPosition.values())
                .filter(position -> position.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not auto, bottom, right or none"));
    }

    private static Palette palette(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replace("-", "")) {
            case "paired" -> Palette.PAIRED;
            case "distinct" -> Palette.DISTINCT;
            case "colourblind", "colorblind" -> Palette.COLOUR_BLIND;
            case "grey", "gray" -> Palette.GREY;
            default ->
                throw new IllegalArgumentException("'" + text + "' is not paired, distinct, colour-blind or grey");
        };
    }

    private static Background background(String text) {
        return new Background(
                text.equalsIgnoreCase("none") || text.equalsIgnoreCase("transparent") ? null : Colour.parse(text));
    }

    private static CategoryColour categoryColour(String text) {
        int split = text.lastIndexOf('=');
        if (split < 0) {
            throw new IllegalArgumentException("'" + text + "' is not a category and a colour, such as hotel=#1f78b4");
        }
        return new CategoryColour(category(text.substring(0, split)), Colour.parse(text.substring(split + 1)));
    }

    /** A category's name, spelled as the readers of input spell it. */
    static String category(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
    }

    /** The names in a list with commas. Pieces that together make a known name stay together. */
    static List<String> categories(String text, List<String> known) {
        List<String> pieces = List.of(text.split(",", -1));
        List<String> names = new ArrayList<>();
        for (int from = 0, to = 0; from < pieces.size(); from = to) {
            to = pieces.size();
            while (to > from + 1 && !known.contains(category(String.join(",", pieces.subList(from, to))))) {
                to--;
            }
            names.add(category(String.join(",", pieces.subList(from, to))));
        }
        names.removeIf(String::isEmpty);
        return names;
    }

    private static Separator separator(String name) {
        String symbol = switch (name.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space", "whitespace" -> " ";
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> name;
        };
        if (symbol.length() != 1 || "\"\r\n".contains(symbol)) {
            throw new IllegalArgumentException("'" + name + "' is no delimiter; give one character, tab or space");
        }
        return new Separator(symbol.charAt(0));
    }
}
