package dev.switchback.road.trace;

import dev.switchback.BadInputException;
import dev.switchback.road.trace.RouteSearch.Loop;
import dev.switchback.support.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways round a mapped circuit, by the names of its raceways. A name whose ways close a loop of
 * their own is that loop. Any other name is the main layout with a detour through its ways.
 */
final class Layouts {
  private static final Pattern GRAND_PRIX = Pattern.compile("(?i)grand.?prix|\\bgp\\b|gran premio");

  /** A name's own loop is the main one if the name covers this share of the longest. */
  private static final double MAIN_SHARE = 0.4;

  /** A loop is a name's own if the name covers this share of it. The rest may be named corners. */
  private static final double OWN_SHARE = 0.6;

  /** A chicane lengthens a lap by less than this share. */
  private static final double LONGEST_CHICANE = 0.06;

  /** A layout differs from the main one by more than this many metres of road. */
  private static final double SAME_LAYOUT = 15;

  private static final int MOST_NAMES = 100;
  private static final int MOST_LISTED = 8;

  private final List<Piece> raceways;
  private final List<Loop> loops;
  private final List<String> names;
  private final Map<Stretch, Double> lengths = new HashMap<>();

  private Layouts(List<Piece> raceways) {
    this.raceways = raceways;
    names = raceways.stream().flatMap(Layouts::namesOf).distinct().limit(MOST_NAMES).toList();
    loops = names.isEmpty() ? List.of() : RouteSearch.loops(new Network(raceways));
  }

  /**
   * The layout that is asked for, or else the main one.
   *
   * @param longest the route that was found without regard to names, which is kept unless they show
   *     better
   */
  static Route choose(
      List<Piece> raceways, Route longest, @Nullable String asked, Consumer<String> notes) {
    Layouts layouts = new Layouts(raceways);
    boolean circuit = longest.loop() && raceways.containsAll(longest.pieces());
    Route main = circuit ? layouts.withChicanes(layouts.byName(longest)) : longest;
    Map<String, Route> all = layouts.around(main);
    Route chosen = asked == null ? main : pick(all, asked);
    all.values().removeIf(route -> layouts.isSame(route, chosen));
    if (!all.isEmpty()) {
      notes.accept(
          "the map has other layouts: "
              + list(all)
              + "; the key layout picks one, as in --set layout="
              + Words.quote(all.keySet().iterator().next()));
    }
    return chosen;
  }

  private static Stream<String> namesOf(Piece piece) {
    return Stream.concat(piece.tags().circuits().stream(), Stream.of(piece.name().split(";")))
        .map(Names::tidy)
        .filter(name -> !name.isEmpty());
  }

  private Predicate<Stretch> named(String name) {
    Set<Piece> pieces =
        raceways.stream()
            .filter(piece -> namesOf(piece).anyMatch(name::equals))
            .collect(Collectors.toSet());
    return stretch -> pieces.contains(stretch.piece());
  }

  private double length(Route route, Predicate<Stretch> counted) {
    return route.stretches().stream()
        .filter(counted)
        .mapToDouble(stretch -> lengths.computeIfAbsent(stretch, Stretch::length))
        .sum();
  }

  /** Tells the stretches that a route does not take. */
  private static Predicate<Stretch> off(Route route) {
    Set<Stretch> taken = new HashSet<>(route.stretches());
    route.stretches().forEach(stretch -> taken.add(stretch.reversed()));
    return stretch -> !taken.contains(stretch) && !taken.contains(Stretch.whole(stretch.piece()));
  }

  private boolean isSame(Route one, Route other) {
    return length(one, off(other)) < SAME_LAYOUT;
  }

  private Optional<Route> best(Predicate<Route> allowed, ToDoubleFunction<Route> worth) {
    return loops.stream()
        .filter(loop -> allowed.test(loop.route()))
        .max(
            Comparator.comparingDouble(loop -> worth.applyAsDouble(loop.route()) - loop.turnCost()))
        .map(loop -> loop.route().oriented(raceways));
  }

  /** The loop that has most of a name, which must cover a share of it. */
  private Optional<Route> ownLoop(String name, double share) {
    Predicate<Stretch> named = named(name);
    return best(
            route -> length(route, named) > share * route.length() - SAME_LAYOUT,
            route -> length(route, named) - length(route, named.negate()))
        .map(route -> route.named(name));
  }

  /** The loop that takes in a name's ways, and otherwise keeps to the main one. */
  private Optional<Route> detour(String name, Route main) {
    Predicate<Stretch> away = off(main);
    Predicate<Stretch> named = named(name);
    Predicate<Stretch> unwanted =
        away.and(named.negate().or(stretch -> stretch.piece().tags().sideTrack()));
    return best(
        route -> length(route, away.and(named)) > SAME_LAYOUT,
        route -> route.length() - 2 * length(route, unwanted));
  }

  /**
   * The longest loop may run through an extension, under the name of the layout that it extends.
   */
  private Route byName(Route longest) {
    return names.stream()
        .filter(name -> length(longest, named(name)) > MAIN_SHARE * longest.length())
        .sorted(
            Comparator.<String, Boolean>comparing(name -> !GRAND_PRIX.matcher(name).find())
                .thenComparingDouble(name -> -length(longest, named(name))))
        .flatMap(name -> ownLoop(name, OWN_SHARE).stream())
        .findFirst()
        .map(
            own ->
                length(own, named(own.name())) > length(longest, named(own.name())) + SAME_LAYOUT
                        || (isSame(own, longest) && listsSeveralCircuits())
                    ? own
                    : longest)
        .orElse(longest);
  }

  /** The file is then named for the first, which may not be the one that is taken. */
  private boolean listsSeveralCircuits() {
    return raceways.stream().flatMap(piece -> piece.tags().circuits().stream()).distinct().count()
        > 1;
  }

  /** A named chicane is the circuit, and the unnamed road straight on is its escape road. */
  private Route withChicanes(Route plain) {
    Route main = plain;
    for (String name : names) {
      Route before = main;
      main =
          detour(name, before)
              .filter(
                  route ->
                      route.length() > before.length()
                          && route.length() < (1 + LONGEST_CHICANE) * before.length())
              .filter(
                  route ->
                      length(route, off(before).and(stretch -> stretch.piece().tags().sideTrack()))
                          == 0)
              .filter(
                  route ->
                      length(before, off(route).and(stretch -> !stretch.piece().name().isBlank()))
                          < SAME_LAYOUT)
              .map(route -> route.named(before.name()))
              .orElse(before);
    }
    return main;
  }

  /** Every layout by its name, the main one too if it has one. */
  private Map<String, Route> around(Route main) {
    Map<String, Route> all = new LinkedHashMap<>();
    for (String name : names) {
      ownLoop(name, 1)
          .or(
              () ->
                  Optional.of(main)
                      .filter(
                          route ->
                              route.loop()
                                  && length(route, named(name)) > OWN_SHARE * route.length()))
          .or(
              () ->
                  detour(name, main)
                      .filter(route -> length(main, named(name)) == 0)
                      .map(route -> route.named(name)))
          .ifPresent(route -> all.put(name, isSame(route, main) ? main.named(name) : route));
    }
    return all;
  }

  /** By its whole name or else by a part of it, in any letter case. */
  private static Route pick(Map<String, Route> all, String asked) {
    String wanted = asked.strip().toLowerCase(Locale.ROOT);
    return all.entrySet().stream()
        .filter(layout -> layout.getKey().toLowerCase(Locale.ROOT).contains(wanted))
        .min(Comparator.comparingInt(layout -> layout.getKey().length()))
        .map(Map.Entry::getValue)
        .orElseThrow(
            () ->
                new BadInputException(
                    "layout is "
                        + Words.quote(asked)
                        + (all.isEmpty()
                            ? ", but the file names no layouts of a circuit"
                            : "; it must be one of " + list(all))));
  }

  private static String list(Map<String, Route> layouts) {
    return layouts.entrySet().stream()
        .limit(MOST_LISTED)
        .map(
            layout ->
                Words.quote(layout.getKey())
                    + " ("
                    + Words.distance(layout.getValue().length())
                    + ")")
        .collect(
            Collectors.joining(
                ", ",
                "",
                layouts.size() > MOST_LISTED
                    ? " and " + (layouts.size() - MOST_LISTED) + " more"
                    : ""));
  }
}
