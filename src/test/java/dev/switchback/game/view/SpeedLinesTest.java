package dev.switchback.game.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.play.Themes;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.Stunts;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpeedLinesTest {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 180;
  private static final CarArt ART = new CarArt();
  private static final CpuRenderer RENDERER = new CpuRenderer();

  private final Scene scene = Scene.of(at -> 0, new Themes().named("coast"), 1).bare();
  private final Effects effects = new Effects(new World(scene.road()), scene);
  private final Conditions conditions = new Conditions();

  private int[] picture(PlayerView viewer) {
    Frame frame = viewer.project(List.of(), null, effects, 1, WIDTH, HEIGHT);
    int[] pixels = new int[WIDTH * HEIGHT];
    RENDERER.render(frame, pixels);
    return pixels;
  }

  @ParameterizedTest
  @EnumSource
  void aBoostWidensTheViewAndStreaksItsEdgesUnlessMotionIsReduced(CameraMount view) {
    SimCar car = Stunts.skidOnBoost(SimCar.at(CarType.COMET, 0, 100, 0, 70));
    PlayerView viewer = new PlayerView(scene, conditions, ART, car);
    viewer.view = view;
    viewer.follow(1, Double.POSITIVE_INFINITY, WIDTH, HEIGHT);
    assertThat(Math.toDegrees(viewer.chase.camera().fieldOfView())).isGreaterThan(80);
    for (int moment = 0; moment < 5; moment++) {
      conditions.seconds(0.37 * moment);
      viewer.steady = false;
      int[] streaked = picture(viewer);
      viewer.steady = true;
      int[] plain = picture(viewer);
      int[] changed =
          IntStream.range(0, plain.length).filter(i -> plain[i] != streaked[i]).toArray();
      assertThat((double) changed.length / plain.length).isBetween(0.005, 0.08);
      for (int i : changed) {
        boolean overRoadAhead =
            Math.abs(i % WIDTH - WIDTH / 2) < WIDTH / 6 && i > 0.4 * HEIGHT * WIDTH;
        assertThat(overRoadAhead).isFalse();
      }
    }
    viewer.follow(1, Double.POSITIVE_INFINITY, WIDTH, HEIGHT);
    assertThat(Math.toDegrees(viewer.chase.camera().fieldOfView())).isLessThan(59);
  }
}
