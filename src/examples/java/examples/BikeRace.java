package examples;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.drive.*;
import dev.switchback.gl.GlRenderer;
import dev.switchback.kit.*;
import dev.switchback.projection.*;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.*;

/** A motorbike race against five rivals. Your bike rides itself until you press an arrow key. */
public final class BikeRace {
  private static final int LAPS = 3;
  private static final int WHITE = 0xffffffff;
  private static final int RED = 0xfff5222d;
  private static final int[] RIVALS = {0xff1fa2ff, 0xffffc53d, 0xff34d17a, 0xffb37feb, 0xffff8a3c};

  private final Track track = (Track) Recipe.hull().withSeed(3).with("length", 2000).build();
  private final Drive drive =
      new Drive(Scene.of(track, Theme.builtIn("coast"), 3).withLand(), 3, LAPS);
  private final Projector projector = drive.newProjector();
  private final Conditions evening = new Conditions().hour(17.5);
  private final Placements bikes = new Placements();
  private final TrackMap map = new TrackMap(track);
  private final Typeface type = Typeface.italic();
  private final Car player;
  private boolean riding;

  private BikeRace() {
    VehicleModel bike = VehicleModel.builtIn("motorbike");
    for (int colour : RIVALS) {
      drive.add(CarSpec.MOTORBIKE, new Vehicle(bike).colour(colour)).autopilot(Skill.CLUB);
    }
    player = drive.add(CarSpec.MOTORBIKE, new Vehicle(bike).colour(RED).stripes(WHITE));
    player.autopilot(Skill.CLUB).chase().mount(5, 2.2, -0.06);
  }

  private Frame play(Host host, double now, int width, int height) {
    int steer = (host.isDown(GLFW_KEY_RIGHT) ? 1 : 0) - (host.isDown(GLFW_KEY_LEFT) ? 1 : 0);
    int throttle = host.isDown(GLFW_KEY_UP) ? 1 : 0;
    int brake = host.isDown(GLFW_KEY_DOWN) ? 1 : 0;
    riding |= steer != 0 || throttle + brake > 0;
    if (riding) {
      player.autopilot(null).controls(steer, throttle, brake);
    }
    drive.step(Math.max(0, now - drive.seconds()));

    Camera camera = player.chase().camera().travel(player.speed() / 60);
    bikes.clear();
    drive.addTo(bikes, camera, evening.seconds(now));
    Frame frame = projector.project(camera, evening, bikes, width, height);
    String lap = player.laps() < LAPS ? "LAP " + (player.laps() + 1) + "/" + LAPS : "FINISHED";
    type.draw(frame, lap + "   PLACE " + player.place(), 40, 24, 52, WHITE);
    type.draw(frame, Math.round(3.6 * player.speed()) + " km/h", 40, 24, height - 24, WHITE);
    map.draw(frame, width - 170, 20, 150, WHITE);
    for (Car car : drive.cars()) {
      map.dot(frame, width - 170, 20, 150, car.distance(), 12, car.equals(player) ? RED : WHITE);
    }
    return frame;
  }

  public static void main(String[] args) {
    BikeRace race = new BikeRace();
    Host host = new Host("Bike race");
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(args, (now, w, h) -> renderer.render(race.play(host, now, w, h), 0, 0, 0));
    }
  }
}
