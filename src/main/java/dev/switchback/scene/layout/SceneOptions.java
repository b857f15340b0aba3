package dev.switchback.scene.layout;

import dev.switchback.road.Paving;
import dev.switchback.support.Check;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a host has asked of a scene. */
record SceneOptions(
    boolean bare,
    boolean raced,
    boolean shaped,
    List<Stretch> cleared,
    DoubleFunction<@Nullable Paving> paving) {
  static final SceneOptions USUAL =
      new SceneOptions(false, true, false, List.of(), distance -> null);

  private static final int MOST_STRETCHES = 1000;

  record Stretch(double from, double length) {}

  SceneOptions allBare() {
    return new SceneOptions(true, raced, shaped, cleared, paving);
  }

  SceneOptions bareAlong(double from, double to) {
    Check.finite("the start of the bare stretch", from);
    Check.range("the end of the bare stretch", to, from, Double.POSITIVE_INFINITY);
    Check.range("the number of bare stretches", cleared.size() + 1, 1, MOST_STRETCHES);
    List<Stretch> more =
        Stream.concat(cleared.stream(), Stream.of(new Stretch(from, to - from))).toList();
    return new SceneOptions(bare, raced, shaped, more, paving);
  }

  SceneOptions withoutRacing() {
    return new SceneOptions(bare, false, shaped, cleared, paving);
  }

  SceneOptions withLand() {
    return new SceneOptions(bare, raced, true, cleared, paving);
  }

  SceneOptions paved(DoubleFunction<@Nullable Paving> byDistance) {
    return new SceneOptions(bare, raced, shaped, cleared, byDistance);
  }
}
