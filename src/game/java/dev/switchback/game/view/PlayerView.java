package dev.switchback.game.view;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.kit.ChaseCamera;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.sim.SimCar;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One player's view of a scene: a chase camera, a projector, and the cars in between. */
public final class PlayerView {
  /** More than the layers of all the cars, with all the smoke and debris that there can be. */
  private static final int MAX_PLACEMENTS = 1024;

  /** Radians that the camera looks up for each 1 by which height over width exceeds 1. */
  private static final double PORTRAIT_PITCH = 0.3;

  /** Seconds for which the camera swings round a car that has finished. */
  private static final double SWING_SECONDS = 4.5;

  /**
   * Metres ahead of that car where the camera's path starts. It joins a quarter of the way along.
   */
  private static final double SWING_FAR = 14;

  /** Metres ahead where the path ends. */
  private static final double SWING_NEAR = 8.2;

  /** Metres above the road where the path starts. */
  private static final double SWING_HIGH = 3.4;

  /** Metres above the road where it ends. */
  private static final double SWING_LOW = 1.6;

  /** Metres to the car's right where it ends. It starts twice as far to the left. */
  private static final double SWING_ASIDE = 4;

  public final SimCar car;
  public final ChaseCamera chase;
  public CameraMount view = CameraMount.CHASE;

  /** Whether a {@link Director} chooses the camera, in place of the view. */
  public boolean televised;

  /** Whether the player has asked for less movement. */
  public boolean steady;

  /** The conditions' seconds at which the car finished. From then on it is seen from the front. */
  public double finishedAt = Double.POSITIVE_INFINITY;

  /**
   * Above 1, frames are retro ones, which are enlarged by this factor to cover the size asked for.
   */
  public int retroScale = 1;

  /** Adds the sprites that a mode puts beside the road. */
  public Consumer<Placements> props = list -> {};

  private final CarArt art;
  private final Conditions conditions;
  private final Projector projector;
  private final Placements placements = roomyList();
  private final CarLayout layout;
  private final SpeedLines speedLines = new SpeedLines();
  private final TvCamera tv;
  private final Director director;

  /** Whether the camera is where the chase camera put it. */
  private boolean chasing = true;

  private @Nullable Frame last;
  private double lastBetween;

  public PlayerView(Scene scene, Conditions conditions, CarArt art, SimCar car) {
    this.art = art;
    this.conditions = conditions;
    this.car = car;
    chase = Cameras.chase(scene);
    projector = new Projector(scene);
    layout = new CarLayout(art, scene.road(), chase.camera(), conditions, placements);
    tv = new TvCamera(scene, chase.camera());
    director = new Director(scene, chase.camera(), tv);
  }

  /** A list that has been filled once, so that it never grows during a drive. */
  static Placements roomyList() {
    Placements list = new Placements();
    for (int i = 0; i < MAX_PLACEMENTS; i++) {
      list.add(Puffs.SMOKE, 0, 0, 1);
    }
    list.clear();
    return list;
  }

  /** Moves the camera after the car; see {@link ChaseCamera#follow}. */
  public void follow(double between, double seconds, int width, int height) {
    if (Double.isInfinite(seconds)) {
      layout.cut();
    }
    double spare = Math.max(0, (double) height / Math.max(1, width) - 1);
    CameraMount mount = televised ? director.viewAt(car.distanceAt(between)) : view;
    chase
        .mount(
            mount.behind,
            mount.height,
            Math.min(Cameras.MAX_PITCH, mount.pitch + PORTRAIT_PITCH * spare))
        .steady(steady)
        .rough(car.isOffRoad())
        .follow(layout.placed(car, between), seconds)
        .backwards(false)
        .flipped(false);
    chasing = !overrideChase(car.distanceAt(between), car.offsetAt(between));
    speedLines.follow(car.isBoosting(), seconds);
  }

  /** Takes the camera from behind the car, for television or a finish. Returns whether it did. */
  private boolean overrideChase(double distance, double offset) {
    if (televised) {
      return director.direct(distance, offset) != Director.Shot.BEHIND;
    }
    double sinceFinish = conditions.seconds() - finishedAt;
    if (steady || sinceFinish < 0 || !tv.find(distance, offset)) {
      return false;
    }
    double swung = smoothstep(-SWING_SECONDS / 2, SWING_SECONDS, sinceFinish);
    tv.lead(
        lerp(SWING_FAR, SWING_NEAR, swung),
        lerp(-2 * SWING_ASIDE, SWING_ASIDE, swung),
        lerp(SWING_HIGH, SWING_LOW, swung));
    return true;
  }

  /** Projects the scene, {@code between} the last two steps. */
  public Frame project(
      List<SimCar> cars,
      @Nullable SimCar ghost,
      Effects effects,
      double between,
      int width,
      int height) {
    placements.clear();
    layout.addAll(cars, null, ghost, between);
    effects.addTo(placements, chase.camera(), between);
    for (int i = 0; i < cars.size(); i++) {
      PrizePaints.addTo(placements, cars.get(i), chase.camera(), conditions, between);
    }
    if (chasing && !steady) {
      speedLines.addTo(placements, chase.camera(), conditions.seconds(), width, height);
    }
    props.accept(placements);
    projector.omit(effects.isKnockedDown);
    Frame frame = project(projector, chase.camera(), placements, width, height);
    last = frame;
    lastBetween = between;
    return frame;
  }

  Frame project(Projector with, Camera camera, Placements extras, int width, int height) {
    return with.project(
        camera.retro(retroScale > 1),
        conditions,
        extras,
        (width + retroScale - 1) / retroScale,
        (height + retroScale - 1) / retroScale);
  }

  /** Finds the roof of a car in the last frame, and says whether it is in sight. */
  public boolean findRoof(SimCar other, ScreenPoint spot) {
    Frame frame = last;
    double roof = art.modelOf(other).height() + other.flight.liftAt(lastBetween);
    if (frame == null
        || !projector.toScreen(
            other.distanceAt(lastBetween), other.offsetAt(lastBetween), roof, spot.found)) {
      return false;
    }
    spot.setFromFound(frame, chase.camera().flipped());
    return true;
  }
}
