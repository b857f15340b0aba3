package examples;

import dev.switchback.gl.GlRenderer;
import dev.switchback.kit.Typeface;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.*;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** A bike trainer's display: a ride along a GPX file, with the gradient, a profile and a mirror. */
public final class GpxRide {
  private static final int WHITE = 0xffffffff, AMBER = 0xffffc21a, PANEL = 0xc0101828;
  private static final int BARS = 120;
  private static final Sprite BLANK = Sprite.exact(1, 1, (width, height) -> new int[] {WHITE});

  /** The rider's watts, the kilograms of rider and bike, and the drag at one metre a second. */
  private static final double POWER = 260, MASS = 80, DRAG = 0.2;

  private final Road road;
  private final Projector ahead, behind;
  private final Camera eye = new Camera().height(1.6).offset(1.2).exaggeration(1.5);
  private final Camera mirror =
      new Camera().height(1.6).offset(1.2).exaggeration(1.5).backwards(true).drawDistance(250);
  private final Conditions morning = new Conditions().hour(9.5).headlights(0);
  private final Vehicle van = new Vehicle(VehicleModel.builtIn("van")).colour(AMBER);
  private final Placements following = new Placements();
  private final Typeface type = Typeface.upright();
  private final double[] profile;
  private double clock, distance, speed = 8;

  private GpxRide(Path file) {
    road = Recipe.load(file).with("width", 6).build(System.err::println);
    Paving lane = Paving.TARMAC.withEdges(false);
    Scene scene =
        Scene.of(road, Theme.builtIn("alpine"), 5).withoutRacing().withLand().paved(at -> lane);
    ahead = new Projector(scene);
    behind = new Projector(scene);
    profile =
        DoubleStream.iterate(0.5, bar -> bar + 1)
            .limit(BARS)
            .map(bar -> road.height(bar / BARS * road.length()))
            .toArray();
  }

  private double gradient() {
    return (road.height(distance + 10) - road.height(distance - 10)) / 20;
  }

  /** A real trainer would report the speed. This rider keeps a steady power. */
  private void pedal(double now) {
    for (; clock < now; clock += 0.01) {
      double force =
          POWER / Math.max(1, speed) - 9.8 * MASS * (gradient() + 0.005) - DRAG * speed * speed;
      speed += 0.01 * force / MASS;
      distance = (distance + 0.01 * speed) % road.length();
    }
  }

  private void draw(GlRenderer renderer, int width, int height) {
    double pitch = 0.6 * eye.exaggeration() * gradient();
    Frame view =
        ahead.project(
            eye.distance(distance).pitch(pitch).travel(speed / 60), morning, width, height);
    view.quads().add(BLANK, 16, 16, 32 + 2 * BARS, 180, PANEL);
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
    for (int bar = 0; bar < BARS; bar++) {
      int colour = bar < BARS * distance / road.length() ? AMBER : 0x80ffffff;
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

    mirror.distance(distance).pitch(-pitch);
    following.clear();
    van.place(distance - 11, 1.2, 0).addTo(following, road, mirror, morning);
    renderer.render(
        behind.project(mirror, morning, following, wide, high),
        0,
        width - wide - 16,
        height - high - 16);
  }

  /** Takes a GPX file, or any other recording, and then perhaps a picture to save. */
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
