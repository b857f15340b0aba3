package dev.switchback.game.save;

import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Ghost;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code .ghost} file. From version 2 it names its rules. */
final class GhostFormat implements SaveFormat<GhostFile> {
  /**
   * The greatest magnitude of each number in a car's {@link SimCar#snapshot}, in the same order.
   */
  private static final List<Double> STATE_LIMITS =
      List.of(
          1e9, // distance, m
          200.0, // offset, m
          1.25, // heading, radians
          200.0, // speed, m/s
          200.0, // slide, m/s
          50.0, // yaw rate, radians/s
          1.0, // steering
          1.0, // direction of a drift
          1e5, // seconds of drift
          1.0, // boost
          300.0, // speed along the road, m/s
          300.0, // speed across the road, m/s
          10.0, // height in the air, m
          1e4, // rate of climb, m/s
          3.0, // phase of a crash, signed by its side
          10.0, // seconds of a crash
          10.0, // seconds stuck
          1.0 // damage
          );

  @Override
  public int version() {
    return 2;
  }

  @Override
  public boolean isNewer(TomlSection top) {
    return SaveFormat.super.isNewer(top) || Rules.numbered(RulesKey.read(top)).isEmpty();
  }

  @Override
  public GhostFile read(TomlSection top) {
    top.allow(
        "version",
        RulesKey.NAME,
        "road",
        "recipe",
        "car",
        "grip",
        "seconds",
        "lead",
        "start",
        "controls");
    Rules rules = Rules.numbered(RulesKey.read(top)).orElseThrow();
    List<?> state = top.list("start");
    if (state.size() != SimCar.stateSize(rules)) {
      throw top.error("start", "must be " + SimCar.stateSize(rules) + " numbers");
    }
    double[] start =
        IntStream.range(0, state.size())
            .mapToDouble(
                i ->
                    top.bounded(
                        "start",
                        state.get(i),
                        i == 0 ? 0 : -STATE_LIMITS.get(i),
                        STATE_LIMITS.get(i)))
            .toArray();
    Ghost ghost =
        new Ghost(
            rules,
            top.choice("car", CarType.COMET),
            top.number("grip", 0.1, 1),
            top.number("seconds", 0, 1e6),
            top.number("lead", 0, 1),
            start,
            PackedControls.read(top));
    return new GhostFile(top.text("road"), top.text("recipe", ""), ghost);
  }

  @Override
  public String write(GhostFile file) {
    Ghost ghost = file.ghost();
    return RulesKey.line(ghost.rules.number)
        + "road = "
        + TomlSection.literal(file.road())
        + "\nrecipe = "
        + TomlSection.literal(file.recipe())
        + "\ncar = "
        + TomlSection.literal(Words.lower(ghost.type))
        + "\ngrip = "
        + ghost.grip
        + "\nseconds = "
        + ghost.seconds
        + "\nlead = "
        + ghost.lead
        + "\nstart = "
        + Arrays.toString(ghost.start())
        + "\n"
        + PackedControls.write(ghost.controls());
  }
}
