package dev.switchback.game.view;

import dev.switchback.kit.ChaseCamera;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.sim.Car;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One player's view of a scene: a chase camera, a projector, and the cars in between. */
public final class Viewer {
  /** More than the layers of all the cars, with all the smoke and debris that there can be. */
  private static final int MOST_PLACEMENTS = 1024;

  /**
   * In an upright view the camera looks up by so many radians for each width of height to spare.
   */
  private static final double PORTRAIT_PITCH = 0.3;

  public final Car car;
  public final ChaseCamera chase;
  public View view = View.CHASE;

  /** Above 1, frames are retro ones, to be enlarged so many times to cover the size asked for. */
  public int pixel = 1;

  /** Adds what a mode stands beside the road. */
  public Consumer<Placements> props = list -> {};

  private final CarArt art;
  private final Conditions conditions;
  private final Projector projector;
  private final Placements placements = roomyList();
  private final CarLayout layout;

  private @Nullable Frame last;
  private double lastBetween;

  public Viewer(Scene scene, Conditions conditions, CarArt art, Car car) {
    this.art = art;
    this.conditions = conditions;
    this.car = car;
    chase = Cameras.chase(scene);
    projector = new Projector(scene);
    layout = new CarLayout(art, scene.road(), chase.camera(), conditions, placements);
  }

  /** A list that has been filled once, so that it never grows during a drive. */
  static Placements roomyList() {
    Placements list = new Placements();
    for (int i = 0; i < MOST_PLACEMENTS; i++) {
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
    chase
        .mount(view.behind, view.height, Math.min(0.8, view.pitch + PORTRAIT_PITCH * spare))
        .rough(car.isOffRoad())
        .follow(layout.placed(car, between), seconds);
  }

  /** Projects the scene, {@code between} the last two steps. */
  public Frame project(
      List<Car> cars, @Nullable Car ghost, Effects effects, double between, int width, int height) {
    placements.clear();
    layout.addAll(cars, null, ghost, between);
    effects.addTo(placements, chase.camera(), between);
    props.accept(placements);
    projector.omit(effects.isDown);
    Frame frame = project(projector, chase.camera(), placements, width, height);
    last = frame;
    lastBetween = between;
    return frame;
  }

  Frame project(Projector with, Camera camera, Placements extras, int width, int height) {
    return with.project(
        camera.retro(pixel > 1),
        conditions,
        extras,
        (width + pixel - 1) / pixel,
        (height + pixel - 1) / pixel);
  }

  /** Finds the roof of a car in the last frame, and says whether it is in sight. */
  public boolean findRoof(Car other, ViewSpot spot) {
    Frame frame = last;
    double roof = art.modelOf(other).height() + other.flight.liftAt(lastBetween);
    if (frame == null
        || !projector.toScreen(
            other.distanceAt(lastBetween), other.offsetAt(lastBetween), roof, spot.found)) {
      return false;
    }
    spot.settle(frame);
    return true;
  }
}
