package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.circuit.CircuitSettings;
import dev.switchback.road.circuit.Circuits;
import dev.switchback.road.circuit.HullLayout;
import dev.switchback.road.circuit.Layout;
import dev.switchback.road.circuit.RadialLayout;
import dev.switchback.road.endless.EndlessRoad;
import dev.switchback.road.endless.EndlessSettings;
import dev.switchback.road.fork.BranchChoices;
import dev.switchback.support.Check;
import java.util.Locale;

/** Hands a recipe's values to the generator that they name. */
final class Generators {
  private Generators() {}

  static Road endless(Values values) {
    boolean forks = values.has("forks") && values.flag("forks");
    boolean grand = values.has("grand") && values.flag("grand");
    String route = values.has("route") ? values.text("route") : "";
    if (!forks && !route.isEmpty()) {
      throw new BadInputException(
          "route is set, but this road has no forks; take tour, or set forks=true");
    }
    return new EndlessRoad(
        new EndlessSettings(
            values.seed(),
            values.number("width"),
            values.number("difficulty"),
            values.number("hills"),
            values.number("ramp"),
            values.flag("structures"),
            forks || grand || (values.has("landscapes") && values.flag("landscapes")),
            values.has("passes") && values.flag("passes"),
            values.has("two_way") && values.flag("two_way"),
            forks,
            grand,
            new BranchChoices(route)));
  }

  static Road hull(Values values) {
    int most =
        values.has("max_points")
            ? values.whole("max_points")
            : Math.max(values.whole("max_points"), values.whole("min_points"));
    int fewest =
        values.has("min_points")
            ? (int) Check.range("min_points", values.whole("min_points"), 5, most)
            : Math.min(most, values.whole("min_points"));
    Layout layout =
        new HullLayout(
            fewest,
            most,
            values.number("separation"),
            values.number("displacement"),
            Math.toRadians(values.number("max_turn")),
            values.whole("folds"),
            values.flag("convex"));
    return Circuits.generate(layout, settings(values, values.whole("sectors")));
  }

  static Road radial(Values values) {
    int size = values.whole("track_size");
    int downStep =
        (int) Check.range("down_step", values.whole("down_step"), 1, Math.floor(size / 3.0));
    String hard = "hard_curvature_probability";
    Layout layout =
        new RadialLayout(
            size,
            downStep,
            values.item("radius_curvature", 0),
            values.item("radius_curvature", 1),
            values.number("radius_offset_curvature"),
            (int) values.item(hard, 0),
            (int) values.item(hard, 1),
            (int) values.item(hard, 2),
            values.number("hard_curvature_value"),
            values.whole("smooth_iterations"),
            values.number("warp"));
    return Circuits.generate(
        layout, settings(values, (int) Math.ceil(size / values.number("sector_step"))));
  }

  private static CircuitSettings settings(Values values, int sectors) {
    return new CircuitSettings(
        values.seed(),
        values.number("length"),
        values.number("width"),
        values.number("min_radius"),
        values.number("difficulty"),
        values.number("hills"),
        CircuitSettings.Direction.valueOf(values.text("direction").toUpperCase(Locale.ROOT)),
        values.whole("crossings"),
        values.flag("reverse"),
        values.flag("structures"),
        sectors);
  }
}
