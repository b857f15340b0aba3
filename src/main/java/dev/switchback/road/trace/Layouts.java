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
 * Finds a mapped circuit's layouts from the names of its raceways. If the ways with one name close
 * a loop, that loop is a layout. Any other name stands for the main layout with a detour through
 * its ways.
 */
final class Layouts {
  private static final Pattern GRAND_PRIX = Pattern.compile("(?i)grand.?prix|\\bgp\\b|gran premio");

  /** A name is tried as the main layout's if it covers this share of the longest loop. */
  private static final double MAIN_SHARE = 0.4;

  /** A loop is a name's own if the name covers this share of it. The rest may be named corners. */
  private static final double OWN_SHARE = 0.6;

  /** A chicane lengthens a lap by less than this share. */
  private static final double MAX_CHICANE_SHARE = 0.06;

  /** A layout differs from the main one by more than this many metres of road. */
  private static final double SAME_LAYOUT_METRES = 15;

  private static final int MAX_NAMES = 100;
  private static final int MAX_LISTED = 8;

  private final List<Piece> raceways;
  private final List<Loop> loops;
  private final List<String> names;
  private final Map<Stretch, Double> lengths = new HashMap<>();

  private Layouts(List<Piece> raceways) {
    this.raceways = raceways;
    names = raceways.stream().flatMap(Layouts::namesOf).distinct().limit(MAX_NAMES).toList();
    loops = names.isEmpty() ? List.of() : RouteSearch.loops(new RoadGraph(raceways));
  }

  /**
   * The layout that is asked for, or else the main one.
   *
   * @param longest the route that was found without regard to names, which is kept unless they show
   *     better
   */
  static JoinedRoute choose(
      List<Piece> raceways, JoinedRoute longest, @Nullable String asked, Consumer<String> notes) {
    Layouts layouts = new Layouts(raceways);
    boolean circuit = longest.loop() && raceways.containsAll(longest.pieces());
    JoinedRoute main = circuit ? layouts.withChicanes(layouts.byName(longest)) : longest;
    Map<String, JoinedRoute> all = layouts.allLayouts(main);
    JoinedRoute chosen = asked == null ? main : pick(all, asked);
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

  private double length(JoinedRoute route, Predicate<Stretch> counted) {
    return route.stretches().stream()
        .filter(counted)
        .mapToDouble(stretch -> lengths.computeIfAbsent(stretch, Stretch::length))
        .sum();
  }

  /** Matches the stretches that a route does not take. */
  private static Predicate<Stretch> off(JoinedRoute route) {
    Set<Stretch> taken = new HashSet<>(route.stretches());
    route.stretches().forEach(stretch -> taken.add(stretch.reversed()));
    return stretch -> !taken.contains(stretch) && !taken.contains(Stretch.whole(stretch.piece()));
  }

  private boolean isSame(JoinedRoute one, JoinedRoute other) {
    return length(one, off(other)) < SAME_LAYOUT_METRES;
  }

  private Optional<JoinedRoute> best(
      Predicate<JoinedRoute> allowed, ToDoubleFunction<JoinedRoute> score) {
    return loops.stream()
        .filter(loop -> allowed.test(loop.route()))
        .max(
            Comparator.comparingDouble(loop -> score.applyAsDouble(loop.route()) - loop.turnCost()))
        .map(loop -> loop.route().oriented(raceways));
  }

  /**
   * The loop that best follows the ways of a name, of those in which they make up {@code share} or
   * more.
   */
  private Optional<JoinedRoute> ownLoop(String name, double share) {
    Predicate<Stretch> named = named(name);
    return best(
            route -> length(route, named) > share * route.length() - SAME_LAYOUT_METRES,
            route -> length(route, named) - length(route, named.negate()))
        .map(route -> route.named(name));
  }

  /** The loop that takes in a name's ways, and otherwise keeps to the main one. */
  private Optional<JoinedRoute> detour(String name, JoinedRoute main) {
    Predicate<Stretch> offMain = off(main);
    Predicate<Stretch> named = named(name);
    Predicate<Stretch> unwanted =
        offMain.and(named.negate().or(stretch -> stretch.piece().tags().sideTrack()));
    return best(
        route -> length(route, offMain.and(named)) > SAME_LAYOUT_METRES,
        route -> route.length() - 2 * length(route, unwanted));
  }

  /**
   * The main layout, going by names. It may not be the longest loop, which can run through an
   * extension.
   */
  private JoinedRoute byName(JoinedRoute longest) {
    return names.stream()
        .filter(name -> length(longest, named(name)) > MAIN_SHARE * longest.length())
        .sorted(
            Comparator.<String, Boolean>comparing(name -> !GRAND_PRIX.matcher(name).find())
                .thenComparingDouble(name -> -length(longest, named(name))))
        .flatMap(name -> ownLoop(name, OWN_SHARE).stream())
        .findFirst()
        .map(
            own ->
                length(own, named(own.name()))
                            > length(longest, named(own.name())) + SAME_LAYOUT_METRES
                        || (isSame(own, longest) && listsSeveralCircuits())
                    ? own
                    : longest)
        .orElse(longest);
  }

  /**
   * If it does, the file is named for the first circuit, which may not be the one that is taken.
   */
  private boolean listsSeveralCircuits() {
    return raceways.stream().flatMap(piece -> piece.tags().circuits().stream()).distinct().count()
        > 1;
  }

  /** Adds the named chicanes to a layout. The unnamed road straight past one is its escape road. */
  private JoinedRoute withChicanes(JoinedRoute plain) {
    JoinedRoute main = plain;
    for (String name : names) {
      JoinedRoute before = main;
      main =
          detour(name, before)
              .filter(
                  route ->
                      route.length() > before.length()
                          && route.length() < (1 + MAX_CHICANE_SHARE) * before.length())
              .filter(
                  route ->
                      length(route, off(before).and(stretch -> stretch.piece().tags().sideTrack()))
                          == 0)
              .filter(
                  route ->
                      length(before, off(route).and(stretch -> !stretch.piece().name().isBlank()))
                          < SAME_LAYOUT_METRES)
              .map(route -> route.named(before.name()))
              .orElse(before);
    }
    return main;
  }

  /** Every layout by its name, the main one too if it has one. */
  private Map<String, JoinedRoute> allLayouts(JoinedRoute main) {
    Map<String, JoinedRoute> all = new LinkedHashMap<>();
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

  /** The layout with the shortest name that contains the text asked for, in any letter case. */
  private static JoinedRoute pick(Map<String, JoinedRoute> all, String asked) {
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

  private static String list(Map<String, JoinedRoute> layouts) {
    return layouts.entrySet().stream()
        .limit(MAX_LISTED)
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
                layouts.size() > MAX_LISTED
                    ? " and " + (layouts.size() - MAX_LISTED) + " more"
                    : ""));
  }
}
