package examples;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.*;

import dev.switchback.gl.GlRenderer;
import dev.switchback.kit.Typeface;
import dev.switchback.projection.*;
import dev.switchback.road.*;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.*;
import java.util.Map;
import java.util.stream.IntStream;

/** A whole game in eight colours at 320x180. Steer past the drones, and brake with Down. */
public final class PixelRacer {
  private static final int[] PALETTE = {
    0xff140c28, 0xff3a1c58, 0xff5c2c74, 0xffb03c8c, 0xffff7860, 0xffffe090, 0xff30e0c8, 0xfff8f8ff
  };
  private static final String THEME =
      """
      version = 2
      sky = { zenith = "#140c28", horizon = "#b03c8c" }
      road = { colours = "#140c28", line = "#30e0c8", kerb = ["#ffe090", "#b03c8c"] }
      ground = { colours = ["#5c2c74", "#3a1c58"], verge_width = 0 }
      furniture = { others = false, rail = { file = "fence", height = 1.5 }, checkpoint = "gate" }
      layers = [{ file = "planet", repeats = 2 }, { file = "peaks", repeats = 5 }]
      sprites.crystal = { file = "crystal", height = [4, 14], solid = 1, mirror = "random" }
      zones = [{ rows = [{ sprites = ["crystal"], every = 16, offset = [3, 40], chance = 0.6 }] }]
      """;
  private static final Sprite SHIP =
      art(
          "4......77......4 4.....7667.....4 44...776677...44 7447777777777447 .77733777733777. ..735537735537.. ...3553..3553...");
  private static final Sprite DRONE = art("5..55..5 54444445 .407704. .444444. ..3..3..");
  private static final Map<String, Sprite> PICTURES =
      Map.of(
          "crystal", paint(21, 40, PixelRacer::crystal),
          "fence", art("57...... 43666666 43...... 43333333 43......"),
          "gate", paint(48, 20, (x, y) -> y < 4 ? (x / 2 + y / 2) % 2 * 7 : x % 46 < 2 ? 4 : -1),
          "peaks", paint(196, 26, PixelRacer::peaks),
          "planet", paint(490, 76, (x, y) -> planet(x - 440, y - 22)));
  private static final double TOP_METRES_A_SECOND = 85;
  private static final double DRONE_METRES_A_SECOND = 32;
  private static final double STAGE_METRES = 1800;
  private static final double DRONE_GAP_METRES = 90;

  private interface Picture {
    /** The index of a pixel's colour in the palette, or -1 if it is transparent. */
    int at(int x, int y);
  }

  private final Road road = Recipe.endless().withSeed(11).with("structures", false).build();
  private final Scene scene = Scene.of(road, Theme.parse(THEME, PICTURES), 11);
  private final Projector projector = new Projector(scene);
  private final Camera camera = new Camera().retro(true).height(3.4).exaggeration(2.5);
  private final Conditions air = new Conditions().haze(0);
  private final Placements craft = new Placements();
  private final Typeface type = Typeface.pixel();
  private double distance, offset, speed;
  private double clock, elapsed, timeLeft = 35;

  private static Sprite paint(int width, int height, Picture picture) {
    int[] indices =
        IntStream.range(0, width * height).map(i -> picture.at(i % width, i / width)).toArray();
    return Sprite.exact(
        width, height, (w, h) -> IntStream.of(indices).map(i -> i < 0 ? 0 : PALETTE[i]).toArray());
  }

  /** Reads rows of palette digits, with spaces between the rows. A dot is transparent. */
  private static Sprite art(String picture) {
    String[] rows = picture.split(" ", -1);
    return paint(rows[0].length(), rows.length, (x, y) -> Character.digit(rows[y].charAt(x), 10));
  }

  private static int crystal(int x, int y) {
    return y < 2 * Math.abs(x % 7 - 3) + (x / 7 + 2) % 3 * 9
        ? -1
        : x % 7 < 2 ? 7 : x % 7 < 5 ? 6 : 0;
  }

  private static int peaks(int x, int y) {
    return y < Math.abs(x % 49 - 24) * 0.6 + Math.abs(x - 98) / 9.0 ? -1 : x % 49 < 24 ? 2 : 1;
  }

  private static int planet(int x, int y) {
    boolean ring = Math.abs(Math.hypot(x / 38.0, (y + x / 4.0) / 7) - 0.88) < 0.12;
    boolean globe = Math.hypot(x, y) < 20;
    return ring && (!globe || y + x / 4.0 > 0) ? 5 : globe ? 3 + (y + x / 4 + 40) / 4 % 2 : -1;
  }

  private void fly(double seconds, double steering, boolean thrust) {
    double top = scene.ground(distance, offset) == Ground.ROAD ? TOP_METRES_A_SECOND : 25;
    double limit = timeLeft <= 0 || !thrust ? 0 : top;
    speed += (limit - speed) * (1 - Math.exp((limit > speed ? -0.6 : -1.2) * seconds));
    offset += (0.2 * steering - 0.18 * speed * road.curvature(distance)) * speed * seconds;
    offset = Math.max(offset, 1 - Math.min(10, scene.limit(distance, Side.LEFT)));
    offset = Math.min(offset, Math.min(10, scene.limit(distance, Side.RIGHT)) - 1);
    boolean passesGate =
        Math.floor((distance + speed * seconds) / STAGE_METRES)
            > Math.floor(distance / STAGE_METRES);
    timeLeft += (passesGate && timeLeft > 0 ? 25 : 0) - seconds;
    distance += speed * seconds;
    elapsed += seconds;
  }

  private void moveDrones() {
    double travelled = 60 + DRONE_METRES_A_SECOND * elapsed;
    long nearest = Math.round((distance - travelled) / DRONE_GAP_METRES);
    for (long drone = nearest; drone < nearest + 6; drone++) {
      double along = travelled + DRONE_GAP_METRES * (double) drone;
      double across = 3.5 * Math.sin(2.4 * (double) drone + 0.4 * elapsed);
      craft.add(DRONE, along, across, 1.5).lift(0.5);
      if (along > distance && along < distance + 4 && Math.abs(across - offset) < 2.2) {
        speed = Math.min(speed, DRONE_METRES_A_SECOND / 2);
      }
    }
  }

  private Frame frame(Host host, double now) {
    double steering = (host.isDown(GLFW_KEY_RIGHT) ? 1 : 0) - (host.isDown(GLFW_KEY_LEFT) ? 1 : 0);
    if (timeLeft <= 0 && host.isDown(GLFW_KEY_SPACE)) {
      distance = offset = speed = elapsed = 0;
      timeLeft = 35;
    }
    // The ship flies on by itself, unless it brakes.
    for (; clock < now; clock += 1 / 120.0) {
      fly(1 / 120.0, steering, !host.isDown(GLFW_KEY_DOWN));
      craft.clear();
      moveDrones();
    }
    camera.distance(distance - 7).offset(0.8 * offset).travel(speed / 60);
    Frame frame = projector.project(camera, air, craft, 320, 180);
    double x = 136 + Math.rint(4.5 * offset), y = 143 + Math.rint(Math.sin(9 * now));
    frame.quads().add(SHIP, x, y, x + 48, y + 21, 0xffffffff);
    type.draw(frame, "TIME " + (int) Math.ceil(Math.max(0, timeLeft)), 16, 6, 20, PALETTE[5]);
    type.draw(frame, (int) distance + " M  " + (int) (3.6 * speed) + " KM/H", 8, 6, 32, PALETTE[6]);
    if (timeLeft <= 0) {
      type.draw(frame, "GAME OVER - PRESS SPACE", 8, 92, 70, PALETTE[7]);
    }
    return frame;
  }

  public static void main(String[] args) {
    Host host = new Host("Pixel racer");
    PixelRacer game = new PixelRacer();
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(
          args,
          (seconds, width, height) -> {
            int scale = Math.max(1, Math.min(width / 320, height / 180));
            glClear(GL_COLOR_BUFFER_BIT);
            int x = (width - 320 * scale) / 2, y = (height - 180 * scale) / 2;
            renderer.render(game.frame(host, seconds), 0, x, y, scale);
          });
    }
  }
}
