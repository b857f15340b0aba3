package dev.switchback.road.io;

import dev.switchback.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which column of a table holds what; -1 for one that is absent. */
record CsvColumns(int x, int y, int z, int left, int right, int width, boolean geographic) {
  private static final Pattern UNIT = Pattern.compile("(?:\\(m\\)|\\[m]|\\(deg\\)|_m|_deg| m)$");
  private static final Pattern FEET = Pattern.compile(".*(?:\\(ft\\)|\\[ft]|_ft|feet\\)?)$");

  /** The columns that a header names, if it names two coordinates. */
  static Optional<CsvColumns> named(List<String> header) {
    List<String> names =
        header.stream()
            .map(
                name ->
                    UNIT.matcher(
                            name.replace('\u00a0', ' ')
                                .replaceFirst("^[#\\s]+", "")
                                .strip()
                                .toLowerCase(Locale.ROOT)
                                .replace('-', '_'))
                        .replaceFirst(""))
            .toList();
    int east = find(names, "x", "xm", "east", "easting");
    int north = find(names, "y", "ym", "north", "northing");
    boolean geographic = east < 0 || north < 0;
    CsvColumns columns =
        new CsvColumns(
            geographic ? find(names, "lon", "lng", "long", "longitude") : east,
            geographic ? find(names, "lat", "latitude") : north,
            find(names, "z", "zm", "ele", "elevation", "height", "alt", "altitude"),
            find(names, "wtrleft", "wtrleftm", "wleft", "left", "widthleft"),
            find(names, "wtrright", "wtrrightm", "wright", "right", "widthright"),
            find(names, "width", "w"),
            geographic);
    if (columns.x < 0 || columns.y < 0) {
      return Optional.empty();
    }
    if (names.stream().anyMatch(name -> FEET.matcher(name).matches())) {
      throw new BadInputException("a column is in feet; convert it to metres");
    }
    return Optional.of(columns);
  }

  private static int find(List<String> names, String... aliases) {
    int[] found =
        IntStream.range(0, names.size())
            .filter(i -> List.of(aliases).contains(names.get(i).replaceAll("[\\s_]", "")))
            .toArray();
    if (found.length > 1) {
      throw new BadInputException(
          "columns "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1)
              + " both give "
              + aliases[0]
              + "; remove one");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /** The usual columns of a table with no header. */
  static CsvColumns unnamed(int count) {
    return switch (count) {
      case 2 -> new CsvColumns(0, 1, -1, -1, -1, -1, false);
      case 3 -> new CsvColumns(0, 1, 2, -1, -1, -1, false);
      case 4 -> new CsvColumns(0, 1, -1, 3, 2, -1, false);
      case 5 -> new CsvColumns(0, 1, 2, 4, 3, -1, false);
      default ->
          throw new BadInputException(
              "it has "
                  + count
                  + " columns and no header; add a first line that names x_m and y_m, or lat and lon");
    };
  }
}
