package dev.switchback.projection;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.layout.Landscape;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/**
 * Turns a scene into frames, for endless, closed and open roads alike. It keeps the segments in
 * view from one frame to the next, so make one for each view. It is not thread-safe, loads no
 * natives, and allocates nothing once it has grown to fit the view.
 */
public final class Projector {
  private final Landscape landscape;
  private final Frame frame = new Frame();
  private final Lens lens = new Lens();
  private final Light light = new Light();
  private final PaintersOrder order = new PaintersOrder();
  private final Placements none = new Placements();
  private final Spot spot = new Spot();
  private final Spine spine;
  private final Stripes stripes;
  private final GroundPass ground;
  private final SkyPass sky;
  private final BackdropPass backdrop;
  private final StripPass strips;
  private final SpritePass sprites;
  private final WeatherPass weather;

  /** Makes a projector for a scene. */
  public Projector(Scene scene) {
    landscape = (Landscape) requireNonNull(scene, "scene");
    spine = new Spine(landscape);
    stripes = new Stripes(scene.road());
    ground = new GroundPass(spine, lens, light, stripes);
    sky = new SkyPass(spine, lens, light, landscape.seed());
    backdrop = new BackdropPass(spine, lens, light);
    strips = new StripPass(spine, lens, light, order);
    sprites = new SpritePass(spine, lens, light, order);
    weather = new WeatherPass(scene.road(), spine, lens, light);
  }

  /** Projects the scene with no sprites of the caller's own. */
  public Frame project(Camera camera, Conditions conditions, int width, int height) {
    return project(camera, conditions, none, width, height);
  }

  /**
   * Projects the scene.
   *
   * @param extras the caller's own sprites, such as cars, which are sorted, lit and cut with the
   *     rest
   * @param width pixels, from 0 to 16,384; with 0 the frame is empty
   * @param height likewise
   * @return this projector's one frame, which the next call overwrites
   * @throws BadInputException if the road gives NaN or an absurd value
   */
  public Frame project(
      Camera camera, Conditions conditions, Placements extras, int width, int height) {
    frame.clear(width, height);
    if (width == 0 || height == 0) {
      return frame;
    }
    ThemeData from = landscape.themes().from(camera.distance());
    ThemeData to = landscape.themes().to(camera.distance());
    double blend = landscape.themes().blend(camera.distance());
    lens.aim(camera, width, height);
    light.set(conditions, from.sky(), to.sky(), blend);
    spine.walk(camera, lens);
    stripes.startAt(spine.firstSegment);
    order.clear(spine.last + 1);

    Rows rows = frame.rows();
    rows.line = Colours.mix(from.road().line(), to.road().line(), blend);
    rows.hazeColour = light.horizon;
    rows.headlights = (float) light.headlights;
    rows.focalLength = (float) lens.focal;
    ground.fill(rows, camera, conditions);
    sky.fill(frame.sky());

    Quads quads = frame.quads();
    if (!landscape.isBare()) {
      sky.lay(
          quads, rows.top(), conditions, Maths.lerp(from.sky().clouds(), to.sky().clouds(), blend));
      backdrop.lay(quads, rows.top(), from, to, blend);
      strips.lay(quads, camera);
      sprites.layRoadside(quads);
    }
    sprites.lay(quads, extras);
    order.appendTo(quads);
    if (!landscape.isBare()) {
      weather.lay(quads, camera, conditions);
    }
    frame.showWorld();
    return frame;
  }

  /**
   * Finds where a road position lies in the last frame.
   *
   * @param lift metres above the ground
   * @param dest is filled in with the place
   * @return false if the place is behind the camera, beyond the draw distance or hidden by a crest.
   *     A place off the side of the frame counts as found.
   */
  public boolean toScreen(double distance, double offset, double lift, Location dest) {
    Check.finite("the position to find", distance + offset + lift);
    double place = spine.placeOf(distance);
    if (!frame.hasWorld()
        || place < 0
        || place >= spine.last
        || spot.locate(spine, place, offset).z < Lens.NEAR) {
      return false;
    }
    dest.set(
        distance,
        offset,
        lens.column(spot.x, spot.z),
        lens.row(spot.y + lift, spot.z),
        lens.focal / spot.z);
    return dest.y <= spine.clip[spot.node] + 1e-6;
  }

  /**
   * Finds the ground under a pixel of the last frame, to the nearest row.
   *
   * @param dest is filled in with the place; on a lap its distance counts on from the camera's
   * @return false if the pixel is sky, outside the frame, or ground beyond the draw distance
   */
  public boolean toRoad(double column, double row, Location dest) {
    if (!frame.hasWorld()
        || !(row >= frame.rows().top()
            && row < frame.height()
            && column >= 0
            && column <= frame.width())) {
      return false;
    }
    double z = frame.rows().depth((int) row);
    double x = (column - lens.centreX) * z / lens.focal;
    double nearest = Double.POSITIVE_INFINITY;
    for (int node = 0; node < spine.last; node++) {
      // The point lies on a normal wherever it passes from ahead of one node to behind the next.
      double ahead = (x - spine.x[node]) * spine.sin[node] + (z - spine.z[node]) * spine.cos[node];
      double next =
          (x - spine.x[node + 1]) * spine.sin[node + 1]
              + (z - spine.z[node + 1]) * spine.cos[node + 1];
      if (ahead >= 0 && next < 0) {
        double place = node + ahead / (ahead - next);
        spot.locate(spine, place, 0);
        double offset =
            Math.copySign(
                Maths.length(x - spot.x, z - spot.z),
                (x - spot.x) * spine.cos[node] - (z - spot.z) * spine.sin[node]);
        if (Math.abs(offset) < nearest) {
          nearest = Math.abs(offset);
          dest.set(
              ((double) spine.firstSegment + place) * spine.step,
              offset,
              column,
              row,
              lens.focal / z);
        }
      }
    }
    return Double.isFinite(nearest);
  }
}
