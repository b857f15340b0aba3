package dev.switchback.sim.rules;

import java.util.List;
import java.util.Map;

/**
 * The cars of an edition of the rules.
 *
 * @param cars the types that rivals are drawn from, in order; a type added later stays out
 * @param figures the performance that these rules give a type in place of its own
 */
public record Roster(List<CarType> cars, Map<CarType, Performance> figures) {
  private static final List<CarType> SIX =
      List.of(
          CarType.COMET,
          CarType.VIXEN,
          CarType.BRUTE,
          CarType.DINGO,
          CarType.GECKO,
          CarType.ZENITH);

  static final Roster FIRST =
      new Roster(
          SIX,
          Map.of(
              CarType.COMET, new Performance(78, 13.0, 23.0),
              CarType.VIXEN, new Performance(72, 13.5, 26.5),
              CarType.BRUTE, new Performance(85, 14.5, 20.0)));

  static final Roster SECOND = new Roster(SIX, Map.of());
}
