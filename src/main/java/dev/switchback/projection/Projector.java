package dev.switchback.projection;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.frame.RowTable;
import dev.switchback.projection.frame.Skyline;
import dev.switchback.projection.land.FacetCutter;
import dev.switchback.projection.land.LandMesh;
import dev.switchback.projection.land.LandPass;
import dev.switchback.projection.land.RoadBedPass;
import dev.switchback.projection.road.RowFiller;
import dev.switchback.projection.road.SegmentProjection;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.road.Stripes;
import dev.switchback.projection.sky.AuroraPass;
import dev.switchback.projection.sky.BackdropPass;
import dev.switchback.projection.sky.SkyPass;
import dev.switchback.projection.sky.WeatherPass;
import dev.switchback.projection.sprites.CablePass;
import dev.switchback.projection.sprites.DividerPass;
import dev.switchback.projection.sprites.FacadePass;
import dev.switchback.projection.sprites.PartPass;
import dev.switchback.projection.sprites.Reflections;
import dev.switchback.projection.sprites.Ribbon;
import dev.switchback.projection.sprites.ShadowPass;
import dev.switchback.projection.sprites.SpritePass;
import dev.switchback.projection.sprites.StripPass;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import java.util.function.Predicate;

/**
 * Turns a scene into frames, for endless, closed and open roads alike. It keeps the segments in
 * view from one frame to the next, so make one for each view. It is not thread-safe, loads no
 * natives, and allocates nothing once it has grown to fit the view.
 *
 * @since 1.0.0
 */
public final class Projector {
  /** The sky's sprites reach this many rows below the horizon, where the land covers them. */
  private static final double HORIZON_OVERLAP = 2;

  private final SceneLayout layout;
  private final Frame frame = new Frame();
  private final Lens lens = new Lens();
  private final Light light = new Light();
  private final PaintersOrder order = new PaintersOrder();
  private final Placements noExtras = new Placements();
  private final Locator locator;
  private final Spine spine;
  private final Skyline skyline = new Skyline();
  private final LandMesh mesh;
  private final LandPass land;
  private final RoadBedPass bed;
  private final FacadePass facades;
  private final ShadowPass shadows;
  private final Stripes stripes;
  private final RowFiller filler;
  private final SegmentProjection segments;
  private final SkyPass sky;
  private final BackdropPass backdrop;
  private final StripPass strips;
  private final DividerPass divider;
  private final SpritePass sprites;
  private final PartPass parts;
  private final CablePass cables;
  private final AuroraPass aurora;
  private final WeatherPass weather;

  /** Makes a projector for a scene. */
  public Projector(Scene scene) {
    layout = (SceneLayout) requireNonNull(scene, "scene");
    spine = new Spine(layout);
    stripes = new Stripes(scene.road());
    filler = new RowFiller(spine, lens, light, stripes);
    segments = new SegmentProjection(spine, lens, filler);
    sky = new SkyPass(spine, lens, light, layout.seed());
    backdrop = new BackdropPass(spine, lens, light);
    mesh = new LandMesh(spine, lens);
    Ribbon ribbon = new Ribbon(spine, lens, light, order, mesh);
    divider = new DividerPass(spine, light, ribbon);
    strips = new StripPass(spine, lens, light, ribbon);
    locator = new Locator(frame, spine, lens, mesh);
    FacetCutter cutter = new FacetCutter(lens, light, order, frame.quads().list);
    land = new LandPass(spine, lens, light, mesh, cutter);
    bed = new RoadBedPass(spine, lens, light, cutter);
    Reflections reflections = new Reflections(spine, lens, light, order, layout.hasLand());
    facades = new FacadePass(spine, lens, light, order, cutter, reflections);
    shadows = new ShadowPass(spine, lens, light, order);
    parts = new PartPass(spine, lens, light, order);
    cables = new CablePass(spine, lens, light, order, mesh, parts);
    aurora = new AuroraPass(spine, lens, light);
    sprites = new SpritePass(spine, lens, light, order, mesh, reflections, parts);
    weather = new WeatherPass(scene.road(), spine, lens, light);
  }

  /**
   * Leaves out of every later frame whatever of the scene's roadside passes a test, such as a sign
   * that has been knocked down. On a lap, the test is given the first lap's distances.
   *
   * @since 1.1.0
   */
  public void omit(Predicate<Placement> gone) {
    spine.omitted = requireNonNull(gone, "gone");
  }

  /**
   * Projects the scene with no sprites of the caller's own.
   *
   * @throws BadInputException if the width or the height is out of range
   */
  public Frame project(Camera camera, Conditions conditions, int width, int height) {
    return project(camera, conditions, noExtras, width, height);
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
    ThemeData from = layout.themes().from(camera.distance());
    ThemeData to = layout.themes().to(camera.distance());
    double blend = layout.themes().blend(camera.distance());
    lens.aim(camera, width, height);
    light.set(camera, conditions, from.sky(), to.sky(), blend);
    spine.walk(camera);
    if (spine.shaped) {
      mesh.build(camera.offset(), camera.height());
    }
    segments.findClipLine();
    stripes.startAt(spine.firstSegment);
    order.clear(camera.drawDistance(), lens.detail);

    colourMarkings(from, to, blend);
    fillRows(camera, conditions);
    sky.fill(frame.sky().gradient);
    QuadList quads = frame.quads().list;
    if (spine.shaped) {
      quads.label = Label.LAND;
      land.lay();
      bed.lay(mesh.line(Side.LEFT, 0));
    }
    if (!layout.isBare()) {
      quads.label = Label.NONE;
      laySkyAndBackdrop(quads, conditions, from, to, blend);
      parts.setClock(conditions.seconds());
      layRoadside(quads, camera);
    }
    sprites.layExtras(quads, extras);
    strips.layExtras(quads, extras);
    sort(quads);
    quads.label = Label.NONE;
    if (!layout.isBare()) {
      weather.lay(quads, camera, conditions, strips.roofed);
    }
    frame.showWorld(lens, light.hardPixels);
    return frame;
  }

  private void colourMarkings(ThemeData from, ThemeData to, double blend) {
    RowTable rows = frame.rows().table;
    rows.line = Colours.mix(from.road().line(), to.road().line(), blend);
    rows.centreLine = Colours.mix(from.road().centreLine(), to.road().centreLine(), blend);
    rows.glow = (float) (light.darkness * Maths.lerp(from.road().glow(), to.road().glow(), blend));
  }

  private void fillRows(Camera camera, Conditions conditions) {
    RowTable rows = frame.rows().table;
    rows.hardPixels = light.hardPixels;
    rows.hazeColour = light.horizon;
    rows.shadowColour = light.sun.shadow();
    rows.detailed = layout.hasLand();
    rows.headlights = (float) light.beam;
    rows.focalLength = (float) lens.focal;
    filler.begin(rows.detailed, camera, conditions);
    segments.fill(rows);
    filler.fillBranch(frame.branch().table, rows);
  }

  private void laySkyAndBackdrop(
      QuadList quads, Conditions conditions, ThemeData from, ThemeData to, double blend) {
    double horizon = lens.horizonY + (spine.shaped ? mesh.dip * lens.focal : 0);
    double cut = spine.shaped ? horizon + HORIZON_OVERLAP : frame.rows().top();
    if (layout.hasLand()) {
      aurora.lay(quads, from.decorations().aurora(), 1 - blend, cut, conditions.seconds());
      aurora.lay(quads, to.decorations().aurora(), blend, cut, conditions.seconds());
    }
    sky.lay(
        quads,
        cut,
        conditions,
        (blend < 0.5 ? from : to).furniture(),
        Maths.lerp(from.sky().clouds(), to.sky().clouds(), blend));
    backdrop.lay(quads, horizon, cut, from, to, blend);
  }

  private void layRoadside(QuadList quads, Camera camera) {
    quads.label = Label.SCENERY;
    facades.lay(quads, Side.LEFT);
    facades.lay(quads, Side.RIGHT);
    strips.layRoadside(quads, camera);
    divider.lay(quads);
    if (camera.flipped()) {
      double reach = camera.drawDistance();
      sprites.sided.add(layout.themes().from(camera.distance() - reach));
      sprites.sided.add(layout.themes().prevailing(camera.distance()));
      sprites.sided.add(layout.themes().to(camera.distance() + reach));
    }
    sprites.layRoadside(quads, camera);
    if (layout.hasLand()) {
      quads.label = Label.SCENERY;
      cables.lay(quads);
      quads.label = Label.NONE;
      shadows.lay(quads);
    }
  }

  private void sort(QuadList quads) {
    if (spine.shaped) {
      skyline.clear(lens.width, lens.height);
      order.appendTo(quads, skyline, land.foldDepth);
    } else {
      order.appendTo(quads);
    }
  }

  /**
   * Finds where a road position lies in the last frame.
   *
   * @param lift metres above the ground
   * @param dest is filled in with the place
   * @return false if the place is behind the camera, beyond the draw distance or hidden by a crest
   *     or the land. A place off the side of the frame counts as found.
   * @throws BadInputException if a figure is not finite
   */
  public boolean toScreen(double distance, double offset, double lift, Location dest) {
    Check.finite("the position to find", distance + offset + lift);
    return frame.hasWorld() && locator.toScreen(distance, offset, lift, dest);
  }

  /**
   * Finds the ground under a pixel of the last frame, to the nearest row.
   *
   * @param dest is filled in with the place; on a lap its distance counts on from the camera's
   * @return false if the pixel is sky, outside the frame, ground beyond the draw distance, or
   *     shaped land beyond the verge
   */
  public boolean toRoad(double column, double row, Location dest) {
    return frame.hasWorld() && locator.toRoad(column, row, dest);
  }
}
