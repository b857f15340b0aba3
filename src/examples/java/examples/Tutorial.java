package examples;

import static java.awt.event.KeyEvent.*;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.drive.*;
import dev.switchback.kit.*;
import dev.switchback.projection.*;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.*;
import java.awt.event.*;
import java.awt.image.*;
import java.nio.file.*;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.*;

/**
 * The tutorial in docs/embedding.md, from a PNG of a road to a race. It saves four pictures in the
 * current folder, and then opens a window. Drive with the arrow keys.
 */
public class Tutorial {
  public static void main(String[] args) throws Exception {
    // 1. A picture of a road
    Track track = (Track) Recipe.hull().withSeed(3).with("length", 2000).build();
    Scene flat = Scene.of(track, Theme.builtIn("coast"), 3);
    Camera camera = new Camera().distance(1800);
    Conditions conditions = new Conditions();
    Frame frame = new Projector(flat).project(camera, conditions, 960, 540);
    CpuRenderer renderer = new CpuRenderer();
    Files.write(Path.of("road.png"), renderer.png(frame));

    // 2. Land and light
    Scene scene = flat.withLand();
    frame = new Projector(scene).project(camera.exaggeration(3), conditions.hour(17.5), 960, 540);
    Files.write(Path.of("land.png"), renderer.png(frame));

    // 3. Cars
    Drive drive = new Drive(scene, 3, 2);
    VehicleModel model = VehicleModel.builtIn("comet");
    for (int colour : new int[] {0x1fa2ff, 0xffc53d, 0x34d17a}) {
      drive.add(CarSpec.CAR, new Vehicle(model).colour(colour)).autopilot(Skill.NOVICE);
    }
    Car player = drive.add(CarSpec.CAR, new Vehicle(model).colour(0xf5222d));
    Projector projector = drive.newProjector();
    Placements cars = new Placements();
    Supplier<Frame> view =
        () -> {
          cars.clear();
          drive.addTo(cars, player.chase().camera(), conditions.seconds(drive.seconds()));
          return projector.project(player.chase().camera(), conditions, cars, 960, 540);
        };
    Files.write(Path.of("grid.png"), renderer.png(view.get()));

    // 4. Time, and a HUD
    Typeface type = Typeface.italic();
    TrackMap map = new TrackMap(track);
    Supplier<Frame> viewWithHud =
        () -> {
          Frame shown = view.get();
          String text = "PLACE " + player.place() + "\n" + (int) (3.6 * player.speed()) + " km/h";
          type.draw(shown, text, 40, 24, 52, 0xffffff);
          map.draw(shown, 790, 20, 150, 0xffffff);
          map.dot(shown, 790, 20, 150, player.distance(), 15, 0xf5222d);
          return shown;
        };
    Drive.State start = drive.save();
    player.autopilot(Skill.PRO);
    drive.step(12);
    Files.write(Path.of("race.png"), renderer.png(viewWithHud.get()));

    // 5. A window and keys
    drive.restore(start);
    BufferedImage image = new BufferedImage(960, 540, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Set<Integer> held = new HashSet<>();
    JFrame window = new JFrame("Race");
    window.add(new JLabel(new ImageIcon(image)));
    window.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent key) {
            held.add(key.getKeyCode());
          }

          @Override
          public void keyReleased(KeyEvent key) {
            held.remove(key.getKeyCode());
          }
        });
    window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    window.pack();
    window.setVisible(true);
    long go = System.nanoTime() + 3_000_000_000L;
    ActionListener tick =
        event -> {
          int steer = held.contains(VK_LEFT) ? -1 : held.contains(VK_RIGHT) ? 1 : 0;
          player.controls(steer, held.contains(VK_UP) ? 1 : 0, held.contains(VK_DOWN) ? 1 : 0);
          drive.step(Math.max(0, (System.nanoTime() - go) / 1e9 - drive.seconds()));
          renderer.render(viewWithHud.get(), pixels);
          window.repaint();
        };
    new Timer(16, tick).start();
  }
}
