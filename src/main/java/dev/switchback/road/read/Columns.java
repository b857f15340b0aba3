package dev.switchback.road.read;

import static dev.switchback.road.read.ColumnHeader.ABSENT;

import dev.switchback.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which columns of a table hold one set of positions, and what goes with them. */
record Columns(
    boolean geographic,
    ColumnHeader x,
    ColumnHeader y,
    ColumnHeader height,
    ColumnHeader left,
    ColumnHeader right,
    ColumnHeader width,
    ColumnHeader eastWest,
    ColumnHeader northSouth,
    Extras extras) {
  /** What a logger records beside the road's shape. */
  record Extras(ColumnHeader time, boolean dated, ColumnHeader lap, ColumnHeader odometer) {
    static final Extras NONE = new Extras(ABSENT, false, ABSENT, ABSENT);
  }

  private static final List<String> LONGITUDES =
      List.of(
          "lon",
          "lng",
          "long",
          "longitude",
          "longitud",
          "longitudine",
          "lange",
          "langengrad",
          "laengengrad",
          "lengtegraad",
          "\u0434\u043e\u043b\u0433\u043e\u0442\u0430",
          "\u7ecf\u5ea6",
          "\u7d4c\u5ea6");
  private static final List<String> LATITUDES =
      List.of(
          "lat",
          "latitude",
          "latitud",
          "latitudine",
          "breite",
          "breitengrad",
          "breedtegraad",
          "\u0448\u0438\u0440\u043e\u0442\u0430",
          "\u7eac\u5ea6",
          "\u7def\u5ea6");
  private static final List<String> HEIGHTS =
      List.of(
          "ele",
          "elevation",
          "height",
          "alt",
          "altitude",
          "elev",
          "altitud",
          "altitudine",
          "hohe",
          "hoehe",
          "hoogte",
          "hmsl");
  private static final List<String> TIMES =
      List.of(
          "time",
          "timestamp",
          "elapsedtime",
          "sessiontime",
          "utctime",
          "datetime",
          "utc",
          "localtime",
          "seconds",
          "clock",
          "zeit",
          "t",
          "laptime",
          "date");

  private static final int MAX_COLUMNS = 5000;

  private static final Pattern LATITUDE_CELL = Pattern.compile("(?i)[NS].*\\d.*|.*\\d.*[NS]");
  private static final Pattern LONGITUDE_CELL = Pattern.compile("(?i)[EW].*\\d.*|.*\\d.*[EW]");

  /**
   * The candidate sets of position columns in a header: at most one of x and y, then at most two of
   * latitude and longitude, since a logger may have two receivers.
   */
  static List<Columns> named(List<String> row) {
    List<ColumnHeader> all =
        IntStream.range(0, row.size()).mapToObj(i -> ColumnHeader.of(i, row.get(i))).toList();
    ColumnHeader x = first(all, "x", "xm", "east", "easting");
    ColumnHeader y = first(all, "y", "ym", "north", "northing");
    ColumnHeader z = first(all, "z", "zm");
    List<ColumnHeader> longitudes =
        best(all, LONGITUDES, List.of("longitude", "lon", "lng", "long"));
    List<ColumnHeader> latitudes =
        new ArrayList<>(best(all, LATITUDES, List.of("latitude", "lat")));
    latitudes.removeAll(longitudes);
    boolean planar = x.isPresent() && y.isPresent();
    List<Columns> sets = new ArrayList<>();
    if (planar) {
      ColumnHeader height = z.isPresent() ? z : height(all, List.of());
      sets.add(of(all, false, x, y, height, first(all, "width", "w")));
    }
    // If there are also columns x and y, then z and w belong with them, and not with degrees.
    ColumnHeader height = height(all, List.of("altitude", "alt", "elevation"));
    for (int i = 0; i < Math.min(2, Math.min(longitudes.size(), latitudes.size())); i++) {
      sets.add(
          of(
              all,
              true,
              longitudes.get(i),
              latitudes.get(i),
              planar || !z.isPresent() || height.match(HEIGHTS, List.of()) == ColumnHeader.EXACT
                  ? height
                  : z,
              planar ? first(all, "width") : first(all, "width", "w")));
    }
    return sets;
  }

  /**
   * A quick test to run before {@link #named}: a header has two or more cells of text, and few
   * numbers.
   */
  static boolean mayBeHeader(List<String> row) {
    long filled = row.stream().filter(cell -> !cell.isBlank()).count();
    long numbers = row.stream().filter(cell -> !Double.isNaN(Cells.number(cell))).count();
    return filled - numbers >= 2 && numbers <= 1 + filled / 8 && row.size() <= MAX_COLUMNS;
  }

  private static Columns of(
      List<ColumnHeader> all,
      boolean geographic,
      ColumnHeader x,
      ColumnHeader y,
      ColumnHeader height,
      ColumnHeader width) {
    return new Columns(
        geographic,
        x,
        y,
        height,
        first(all, "wtrleft", "wtrleftm", "wleft", "left", "widthleft"),
        first(all, "wtrright", "wtrrightm", "wright", "right", "widthright"),
        width,
        hemisphere(all, x, "lo?ng?(itude)?", "ew|eastwest"),
        hemisphere(all, y, "lat(itude)?", "ns|northsouth"),
        new Extras(
            TIMES.stream()
                .map(name -> first(all, name))
                .filter(ColumnHeader::isPresent)
                .findFirst()
                .orElse(ABSENT),
            all.stream().anyMatch(header -> header.words().contains("date")),
            first(all, "lap", "lapnumber", "lapno", "lapindex", "lapcount", "currentlap"),
            first(
                all,
                "distance",
                "dist",
                "lapdistance",
                "lapdist",
                "distancetraveled",
                "odometer",
                "s")));
  }

  /** The headers that match any of the names, the best match first. */
  private static List<ColumnHeader> best(
      List<ColumnHeader> all, List<String> names, List<String> mentions) {
    return all.stream()
        .filter(header -> header.match(names, mentions) < ColumnHeader.NO_MATCH)
        .sorted(Comparator.comparingInt(header -> header.match(names, mentions)))
        .toList();
  }

  private static ColumnHeader first(List<ColumnHeader> all, String... names) {
    return best(all, List.of(names), List.of()).stream().findFirst().orElse(ABSENT);
  }

  /** A column in metres is taken before its copy in feet. */
  private static ColumnHeader height(List<ColumnHeader> all, List<String> mentions) {
    return best(all, HEIGHTS, mentions).stream()
        .min(
            Comparator.<ColumnHeader>comparingInt(header -> header.match(HEIGHTS, mentions))
                .thenComparing(header -> header.metres() != 1))
        .orElse(ABSENT);
  }

  /**
   * The column that holds a coordinate's N, S, E or W: one named for that, or an unnamed one right
   * after the coordinate.
   */
  private static ColumnHeader hemisphere(
      List<ColumnHeader> all, ColumnHeader coordinate, String axis, String letters) {
    String role = "(dir(ection)?|ref|hem(i(sphere)?)?|ind(icator)?|sign)";
    Pattern named =
        Pattern.compile(
            "(gps)?((" + axis + ")?(" + letters + ")" + role + "?|" + axis + role + ")");
    return all.stream()
        .filter(
            header ->
                named.matcher(header.name()).matches()
                    || (header.index() == coordinate.index() + 1
                        && (header.words().isEmpty() || header.name().startsWith("hem"))))
        .filter(header -> !header.equals(coordinate))
        .min(Comparator.comparing(header -> header.index() < coordinate.index()))
        .orElse(ABSENT);
  }

  /**
   * The usual columns of a table with no header, judged by its first row without trailing empty
   * cells.
   */
  static Columns unnamed(List<String> row) {
    int latitude = indexWithHemisphere(row, LATITUDE_CELL, "NS");
    int longitude = indexWithHemisphere(row, LONGITUDE_CELL, "EW");
    if (latitude >= 0 && longitude >= 0) {
      return new Columns(
          true,
          at(longitude),
          at(latitude),
          ABSENT,
          ABSENT,
          ABSENT,
          ABSENT,
          at(longitude + 1),
          at(latitude + 1),
          Extras.NONE);
    }
    return switch (row.size()) {
      case 2 -> plane(-1, -1, -1);
      case 3 -> plane(2, -1, -1);
      case 4 -> plane(-1, 3, 2);
      case 5 -> plane(2, 4, 3);
      default ->
          throw new BadInputException(
              "it has "
                  + row.size()
                  + " columns and no header; add a first line that names x_m and y_m, or lat and lon");
    };
  }

  /** Whether a row gives its position with the letters of hemispheres. */
  static boolean hasHemispheres(List<String> row) {
    return indexWithHemisphere(row, LATITUDE_CELL, "NS") >= 0
        && indexWithHemisphere(row, LONGITUDE_CELL, "EW") >= 0;
  }

  private static int indexWithHemisphere(List<String> row, Pattern form, String letters) {
    for (int i = 0; i < row.size(); i++) {
      String next = Cells.plain(at(i + 1).cellOf(row));
      if (!Double.isNaN(Cells.degrees(row.get(i)))
          && (form.matcher(Cells.plain(row.get(i))).matches()
              || (next.length() == 1 && letters.contains(next)))) {
        return i;
      }
    }
    return -1;
  }

  private static ColumnHeader at(int index) {
    return new ColumnHeader(index, List.of(), "");
  }

  /** X and y, then a height and two edges at these indices; -1 for a column that is absent. */
  private static Columns plane(int height, int left, int right) {
    return new Columns(
        false, at(0), at(1), at(height), at(left), at(right), ABSENT, ABSENT, ABSENT, Extras.NONE);
  }

  boolean isNamed() {
    return !x.words().isEmpty();
  }

  /** These columns with the units that a row under the header gives them. */
  Columns withUnitsFrom(List<String> row) {
    return new Columns(
        geographic,
        x.withUnitFrom(row),
        y.withUnitFrom(row),
        height.withUnitFrom(row),
        left.withUnitFrom(row),
        right.withUnitFrom(row),
        width.withUnitFrom(row),
        eastWest,
        northSouth,
        new Extras(
            extras.time.withUnitFrom(row),
            extras.dated,
            extras.lap,
            extras.odometer.withUnitFrom(row)));
  }

  double east(List<String> row) {
    return coordinate(x, eastWest, row);
  }

  double north(List<String> row) {
    return coordinate(y, northSouth, row);
  }

  private double coordinate(ColumnHeader column, ColumnHeader hemisphere, List<String> row) {
    String cell = column.cellOf(row);
    return geographic
        ? Cells.signed(Cells.degrees(cell), hemisphere.cellOf(row))
        : Cells.length(cell, column.metres());
  }

  /** Whether a row has either coordinate, so that a bad first row is not taken for a title. */
  boolean isData(List<String> row) {
    return !Double.isNaN(east(row)) || !Double.isNaN(north(row));
  }
}
