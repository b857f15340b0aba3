package dev.switchback.road.read;

import static dev.switchback.road.read.Heading.ABSENT;

import dev.switchback.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which columns of a table hold one set of positions, and what goes with them. */
record Columns(
    boolean geographic,
    Heading x,
    Heading y,
    Heading height,
    Heading left,
    Heading right,
    Heading width,
    Heading eastWest,
    Heading northSouth,
    Extras extras) {
  /** What a logger records beside the road's shape. */
  record Extras(Heading time, boolean dated, Heading lap, Heading odometer) {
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

  private static final int MOST_COLUMNS = 5000;

  private static final Pattern LATITUDE_CELL = Pattern.compile("(?i)[NS].*\\d.*|.*\\d.*[NS]");
  private static final Pattern LONGITUDE_CELL = Pattern.compile("(?i)[EW].*\\d.*|.*\\d.*[EW]");

  /**
   * The sets of positions that a header names: one in a plane, and in degrees those of up to two
   * receivers.
   */
  static List<Columns> named(List<String> row) {
    List<Heading> all =
        IntStream.range(0, row.size()).mapToObj(i -> Heading.of(i, row.get(i))).toList();
    Heading x = first(all, "x", "xm", "east", "easting");
    Heading y = first(all, "y", "ym", "north", "northing");
    Heading z = first(all, "z", "zm");
    List<Heading> longitudes = best(all, LONGITUDES, List.of("longitude", "lon", "lng", "long"));
    List<Heading> latitudes = new ArrayList<>(best(all, LATITUDES, List.of("latitude", "lat")));
    latitudes.removeAll(longitudes);
    boolean planar = x.isPresent() && y.isPresent();
    List<Columns> sets = new ArrayList<>();
    if (planar) {
      Heading height = z.isPresent() ? z : height(all, List.of());
      sets.add(of(all, false, x, y, height, first(all, "width", "w")));
    }
    // Beside x and y, a z or a w is a sensor's.
    Heading height = height(all, List.of("altitude", "alt", "elevation"));
    for (int i = 0; i < Math.min(2, Math.min(longitudes.size(), latitudes.size())); i++) {
      sets.add(
          of(
              all,
              true,
              longitudes.get(i),
              latitudes.get(i),
              planar || !z.isPresent() || height.fit(HEIGHTS, List.of()) == Heading.EXACT
                  ? height
                  : z,
              planar ? first(all, "width") : first(all, "width", "w")));
    }
    return sets;
  }

  /** A quick test, before the slow one: a header has two cells of text, and hardly a number. */
  static boolean mayBeHeader(List<String> row) {
    long filled = row.stream().filter(cell -> !cell.isBlank()).count();
    long numbers = row.stream().filter(cell -> !Double.isNaN(Cells.number(cell))).count();
    return filled - numbers >= 2 && numbers <= 1 + filled / 8 && row.size() <= MOST_COLUMNS;
  }

  private static Columns of(
      List<Heading> all, boolean geographic, Heading x, Heading y, Heading height, Heading width) {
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
                .filter(Heading::isPresent)
                .findFirst()
                .orElse(ABSENT),
            all.stream().anyMatch(heading -> heading.words().contains("date")),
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

  /** The headings that fit some names, the best first. */
  private static List<Heading> best(List<Heading> all, List<String> names, List<String> mentions) {
    return all.stream()
        .filter(heading -> heading.fit(names, mentions) < Heading.NO_FIT)
        .sorted(Comparator.comparingInt(heading -> heading.fit(names, mentions)))
        .toList();
  }

  private static Heading first(List<Heading> all, String... names) {
    return best(all, List.of(names), List.of()).stream().findFirst().orElse(ABSENT);
  }

  /** A column in metres is taken before its copy in feet. */
  private static Heading height(List<Heading> all, List<String> mentions) {
    return best(all, HEIGHTS, mentions).stream()
        .min(
            Comparator.<Heading>comparingInt(heading -> heading.fit(HEIGHTS, mentions))
                .thenComparing(heading -> heading.metres() != 1))
        .orElse(ABSENT);
  }

  /** The column of a coordinate's letter: one named for it, or else one that follows it unnamed. */
  private static Heading hemisphere(
      List<Heading> all, Heading coordinate, String axis, String letters) {
    String role = "(dir(ection)?|ref|hem(i(sphere)?)?|ind(icator)?|sign)";
    Pattern named =
        Pattern.compile(
            "(gps)?((" + axis + ")?(" + letters + ")" + role + "?|" + axis + role + ")");
    return all.stream()
        .filter(
            heading ->
                named.matcher(heading.name()).matches()
                    || (heading.index() == coordinate.index() + 1
                        && (heading.words().isEmpty() || heading.name().startsWith("hem"))))
        .filter(heading -> !heading.equals(coordinate))
        .min(Comparator.comparing(heading -> heading.index() < coordinate.index()))
        .orElse(ABSENT);
  }

  /** The usual columns of a table with no header, from its first row without its empty end. */
  static Columns unnamed(List<String> row) {
    int latitude = lettered(row, LATITUDE_CELL, "NS");
    int longitude = lettered(row, LONGITUDE_CELL, "EW");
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
  static boolean isLettered(List<String> row) {
    return lettered(row, LATITUDE_CELL, "NS") >= 0 && lettered(row, LONGITUDE_CELL, "EW") >= 0;
  }

  private static int lettered(List<String> row, Pattern form, String letters) {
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

  private static Heading at(int index) {
    return new Heading(index, List.of(), "");
  }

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

  private double coordinate(Heading column, Heading hemisphere, List<String> row) {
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
