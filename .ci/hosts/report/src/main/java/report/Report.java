package report;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import org.simplesets.Plot;
import org.simplesets.figure.Figure;
import org.simplesets.figure.Palette;
import org.simplesets.io.DrawingJson;
import org.simplesets.io.TableReader;
import org.simplesets.print.Pdf;
import org.simplesets.print.Png;
import org.simplesets.svg.Svg;

/** Writes, into the folder that it is given, what the command wrote for the same data. */
public class Report {
    public static void main(String[] arguments) throws Exception {
        Path out = Path.of(arguments[0]);
        write(Plot.of(TableReader.defaults().read(Path.of("chart.csv"))).figure(), out, "chart");

        String query = "select cast(longitude as double) lon, cast(latitude as double) lat, network"
                + " from csvread('earthquakes.csv')";
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:");
                ResultSet rows = database.createStatement().executeQuery(query)) {
            write(Plot.of(TableReader.defaults().withCategory("network").read(rows)).figure(), out, "map");
        }

        write(Figure.builder(DrawingJson.read(Path.of("map.json"))).palette(Palette.GREY).build(), out, "grey");
    }

    private static void write(Figure figure, Path folder, String name) throws Exception {
        Pdf.write(figure, folder.resolve(name + ".pdf"));
        Png.write(figure, folder.resolve(name + ".png"));
        Svg.write(figure, folder.resolve(name + ".svg"));
    }
}
