package dev.switchback.scene;

import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.layout.SceneLayout;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A road with all that stands beside it: a pure function of the road, the themes and a seed.
 * Immutable.
 *
 * @since 1.0.0
 */
public sealed interface Scene permits SceneLayout {
  /**
   * Dresses a road in one theme.
   *
   * @throws dev.switchback.BadInputException if the road's length, segment length or forks cannot
   *     be used
   */
  static Scene of(Road road, Theme theme, long seed) {
    return of(road, List.of(theme), seed);
  }

  /**
   * Dresses a road in several themes, which take turns of 3,600 m and blend into one another. A
   * right branch at a fork leads half way round the list; the road of {@code Recipe.grand} picks
   * from the list by a map of its own. A lap has only the first. The list is kept, not copied, so
   * it can load each theme when it is first asked for; it must not change.
   *
   * @throws dev.switchback.BadInputException if there is no theme, or the road's length, segment
   *     length or forks cannot be used
   */
  static Scene of(Road road, List<Theme> themes, long seed) {
    return new SceneLayout(road, themes, seed);
  }

  /**
   * The same scene with road, ground and sky alone: no backdrop, scenery, rails, tunnels, rain or
   * snow.
   */
  Scene bare();

  /**
   * The same scene, bare from one distance to another, as for walls of your own: no scenery, signs,
   * rails, tunnels or bridges. The land and the backdrop stay. A scene may have 1,000 such
   * stretches.
   *
   * @throws dev.switchback.BadInputException if the stretch ends before it starts, or is one too
   *     many
   * @since 1.1.0
   */
  default Scene bare(double from, double to) {
    return ((SceneLayout) this).bareAlong(from, to);
  }

  /**
   * The same scene as a public road: no gantries, start and finish lines, grandstands or kerbs. A
   * {@code Track} loses its walls, and has guard rails where it needs them.
   */
  Scene withoutRacing();

  /**
   * The same scene with its themes' land: cliffs, valleys, streets, and a worn surface. Its frames
   * have {@code Quads.behind}, facets and rows that end, which whatever draws them must allow for.
   *
   * @since 1.1.0
   */
  default Scene withLand() {
    return ((SceneLayout) this).includingLand();
  }

  /**
   * The same scene, with a paving for each distance; on a lap, for each of the first lap's. Where
   * the function gives null, the road or the theme decides. It must be pure, and is called on any
   * thread that uses the scene.
   *
   * @since 1.1.0
   */
  default Scene paved(DoubleFunction<@Nullable Paving> byDistance) {
    return ((SceneLayout) this).withPaving(byDistance);
  }

  /** The road. */
  Road road();

  /** The theme that prevails at a distance. */
  Theme themeAt(double distance);

  /**
   * Adds to a list what stands beside the road, in the segments that start from {@code from} up to
   * but not at {@code to}, so that adjacent ranges share nothing. On a lap, distances are not
   * wrapped: they lie in the range that was asked for. The range may be up to 100 km long.
   *
   * @throws dev.switchback.BadInputException if the range runs backwards, or is too long
   */
  void roadside(double from, double to, Placements into);

  /**
   * How far the wall or guard rail on one side lies from the centre line; infinity where there is
   * none.
   */
  double barrier(double distance, Side side);

  /**
   * How far from the centre line a vehicle can go on one side, before a wall, a rail, a cliff or
   * water stops it. Open ground ends 15 m beyond the edge. A road's own walls count even where they
   * are not drawn. Solid scenery is in {@link #roadside}.
   *
   * @since 1.1.0
   */
  default double limit(double distance, Side side) {
    return ((SceneLayout) this).course().limit(distance, side);
  }

  /**
   * What lies at a distance along the road and an offset right of the centre line, in metres.
   *
   * @throws dev.switchback.BadInputException if the distance is beyond 1e13 either way, or the
   *     offset is not finite
   * @since 1.1.0
   */
  default Ground ground(double distance, double offset) {
    return ((SceneLayout) this).groundAt(distance, offset);
  }

  /**
   * The height of the ground or the water there, counted as {@code Road.height} is, with no
   * exaggeration. On a bridge or in a tunnel it is the road's.
   *
   * @throws dev.switchback.BadInputException if the distance is beyond 1e13 either way, or the
   *     offset is not finite
   * @since 1.1.0
   */
  default double height(double distance, double offset) {
    return ((SceneLayout) this).heightAt(distance, offset);
  }

  /** Every sprite that the scene can show from one distance to another, for preloading. */
  List<Sprite> sprites(double from, double to);
}
