package dev.switchback.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.vehicle.VehicleGeometry;
import dev.switchback.vehicle.VehiclePicture;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VehiclePoserTest {
  /** A straight road that is level as far as distance 0, and then bends up or down. */
  private record Dip(double sag) implements Road {
    @Override
    public double heading(double distance) {
      return 0;
    }

    @Override
    public double height(double distance) {
      return distance < 0 ? 0 : sag * distance * distance / 2;
    }
  }

  private static final VehicleModel COMET = VehicleModel.builtIn("comet");

  private final Camera camera = new Camera().height(3);
  private final Placements placements = new Placements();
  private final Vehicle car = new Vehicle(COMET).speed(50);

  private Placement body(Road road, double distance, double offset, boolean followed) {
    placements.clear();
    car.place(distance, offset, 0)
        .followedBy(followed ? camera : null)
        .addTo(placements, road, camera, new Conditions());
    return placements.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "true, 8, 0, 1",
    "true, 8, 0.004, 4",
    "true, 8, -0.004, 4",
    "false, 10, 0, 3",
    "false, 40, 0, 3",
    "false, 20, -0.002, 3",
    "false, 60, 0.003, 1",
    "false, 60, 0.003, 4"
  })
  void aCarIsAsTallAsIfPaintedFromTheCamera(
      boolean followed, double distance, double sag, double exaggeration) {
    camera.exaggeration(exaggeration);
    // A parabola's tangent passes as far below its vertex as the point of contact lies above.
    double aboveTangent = 3 + exaggeration * sag * distance * distance / 2;
    double elevation = Math.atan2(aboveTangent - COMET.height() / 2, distance);
    assertThat(body(new Dip(sag), distance, 0, followed).height())
        .isCloseTo(
            new VehiclePicture(VehicleGeometry.builtIn("comet"), 0, 0, elevation, 50).height,
            withinPercentage(3));
  }

  @Test
  void aCarThatDrivesUpAHillGoesThroughEveryPitchWithoutAJump() {
    camera.distance(-100);
    Road road = new Dip(0.003);
    Set<Sprite> shown = new HashSet<>();
    double last = body(road, -92, 0, false).height();
    for (double ahead = 8; ahead < 500; ahead *= 1.002) {
      Placement body = body(road, ahead - 100, 0, false);
      assertThat(body.height()).isCloseTo(last, withinPercentage(0.5));
      last = body.height();
      shown.add(body.sprite());
    }
    // The first is the close-up.
    assertThat(shown).hasSize(1 + Poses.CAR.rows());
  }

  @Test
  void aShakingCameraMakesNoCarFlicker() {
    for (double distance = 7; distance < 40; distance += 0.1) {
      Road road = new Dip(0);
      car.cut();
      Sprite last = body(road, distance, 0, false).sprite();
      int changes = 0;
      for (int frame = 0; frame < 10; frame++) {
        camera.height(frame % 2 == 0 ? 3.06 : 2.94);
        Sprite sprite = body(road, distance, 0, false).sprite();
        changes += sprite.equals(last) ? 0 : 1;
        last = sprite;
      }
      assertThat(changes).as("at %.1f m", distance).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void everyPictureThatIsShownIsPreloaded() {
    Set<Sprite> preloaded =
        Stream.concat(COMET.sprites(true), COMET.sprites(false)).collect(Collectors.toSet());
    camera.exaggeration(4);
    for (double sag = -0.01; sag <= 0.01; sag += 0.002) {
      Road road = new Dip(sag);
      for (double distance = 4; distance < 200; distance *= 1.5) {
        for (double offset = 0; offset < 40; offset += 1.5) {
          for (boolean followed : List.of(false, true)) {
            assertThat(preloaded.contains(body(road, distance, offset, followed).sprite()))
                .isTrue();
          }
        }
      }
    }
  }
}
