package examples;

import dev.switchback.gl.GlRenderer;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.kit.TrackMap;
import dev.switchback.kit.Typeface;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.*;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * A bike trainer's display: a ride along a GPX file, with the gradient, a profile, a map and a
 * mirror.
 */
public final class GpxRide {
  private static final int WHITE = 0xffffffff;
  private static final int AMBER = 0xffffc21a;
  private static final int RED = 0xffe8323c;
  private static final int PANEL = 0xc0101828;
  private static final int PROFILE_BARS = 120;
  private static final int MAP_SIDE = 200;
  private static final Sprite BLANK = Sprite.exact(1, 1, (width, height) -> new int[] {WHITE});

  private static final double POWER_WATTS = 260;
  private static final double MASS_KG = 80;
  private static final double ROLLING_RESISTANCE = 0.005;

  /** Newtons of air drag at one metre a second. */
  private static final double DRAG = 0.2;

  private final Track road;
  private final TrackMap map;
  private final ChaseCamera chase;
  private final Projector ahead;
  private final Projector behind;
  private final Camera mirror =
      new Camera().height(1.6).offset(1.2).exaggeration(1.5).backwards(true).drawDistance(250);
  private final Conditions morning = new Conditions().hour(9.5).headlights(0);
  private final Vehicle van = new Vehicle(VehicleModel.builtIn("van")).colour(AMBER);
  private final Vehicle rider =
      new Vehicle(VehicleModel.builtIn("cyclist")).colour(RED).stripes(AMBER);
  private final Placements vehicles = new Placements();
  private final Typeface type = Typeface.upright();
  private final double[] profile;
  private double clock;
  private double distance;
  private double speed = 8;

  private GpxRide(Path file) {
    road = (Track) Recipe.load(file).with("width", 6).build(System.err::println);
    Paving lane = Paving.TARMAC.withEdges(false);
    Scene scene =
        Scene.of(road, Theme.builtIn("alpine"), 5).withoutRacing().withLand().paved(at -> lane);
    map = new TrackMap(road);
    chase = new ChaseCamera(scene).mount(4.4, 1.9, -0.08);
    chase.camera().exaggeration(1.5);
    ahead = new Projector(scene);
    behind = new Projector(scene);
    profile =
        DoubleStream.iterate(0.5, bar -> bar + 1)
            .limit(PROFILE_BARS)
            .map(bar -> road.height(bar / PROFILE_BARS * road.length()))
            .toArray();
  }

  private double gradient() {
    return (road.height(distance + 10) - road.height(distance - 10)) / 20;
  }

  /** A real trainer would report the speed. This rider keeps a steady power. */
  private void pedal(double now) {
    for (; clock < now; clock += 0.01) {
      double force =
          POWER_WATTS / Math.max(1, speed)
              - 9.8 * MASS_KG * (gradient() + ROLLING_RESISTANCE)
              - DRAG * speed * speed;
      speed += 0.01 * force / MASS_KG;
      distance = (distance + 0.01 * speed) % road.length();
    }
  }

  private void draw(GlRenderer renderer, int width, int height) {
    rider.place(distance, 1.2, 0).speed(speed);
    rider.lean(Math.atan(speed * speed * road.curvature(distance) / 9.8));
    Camera eye = chase.follow(rider, 1 / 60.0);
    vehicles.clear();
    rider.addTo(vehicles, road, eye, morning);
    Frame view = ahead.project(eye, morning, vehicles, width, height);
    drawMap(view, 16, height - MAP_SIDE - 52);
    view.quads().add(BLANK, 16, 16, 32 + 2 * PROFILE_BARS, 180, PANEL);
    type.draw(view, String.format(Locale.ROOT, "%+.1f %%", 100 * gradient()), 52, 24, 68, AMBER);
    type.draw(
        view,
        String.format(Locale.ROOT, "%.1f km/h    %.2f km", 3.6 * speed, distance / 1000),
        22,
        24,
        100,
        WHITE);
    double low = Arrays.stream(profile).min().orElseThrow();
    double range = Math.max(20, Arrays.stream(profile).max().orElseThrow() - low);
    for (int bar = 0; bar < PROFILE_BARS; bar++) {
      int colour = bar < PROFILE_BARS * distance / road.length() ? AMBER : 0x80ffffff;
      view.quads()
          .add(
              BLANK,
              24 + 2 * bar,
              168 - 54 * (profile[bar] - low) / range,
              26 + 2 * bar,
              172,
              colour);
    }
    int wide = width / 4, high = height / 4;
    view.quads().add(BLANK, width - wide - 20, 12, width - 12, high + 20, PANEL);
    renderer.render(view, 0, 0, 0);

    mirror.distance(distance).pitch(-0.6 * mirror.exaggeration() * gradient());
    vehicles.clear();
    van.place(distance - 11, 1.2, 0).addTo(vehicles, road, mirror, morning);
    renderer.render(
        behind.project(mirror, morning, vehicles, wide, high),
        0,
        width - wide - 16,
        height - high - 16);
  }

  private void drawMap(Frame view, int left, int top) {
    view.quads().add(BLANK, left, top, left + MAP_SIDE, top + MAP_SIDE + 36, PANEL);
    map.draw(view, left, top, MAP_SIDE, WHITE);
    map.dot(view, left, top, MAP_SIDE, distance, 20, RED);
    String place =
        String.format(Locale.ROOT, "%.5f, %.5f", road.latitude(distance), road.longitude(distance));
    type.draw(
        view, place, 18, left + (MAP_SIDE - type.width(place, 18)) / 2, top + MAP_SIDE + 22, WHITE);
  }

  /** Takes a GPX file, or any other recording, and optionally the name of a picture to save. */
  public static void main(String[] args) {
    if (args.length == 0) {
      System.err.println("name a GPX file, such as src/examples/climb.gpx");
      System.exit(2);
    }
    GpxRide ride = new GpxRide(Path.of(args[0]));
    Host host = new Host("A ride along " + args[0]);
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(
          Arrays.copyOfRange(args, 1, args.length),
          (seconds, width, height) -> {
            ride.pedal(args.length > 1 ? 200 : seconds);
            ride.draw(renderer, width, height);
          });
    }
  }
}
