package dev.switchback.game.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.game.vehicle.VehicleModel;
import dev.switchback.game.view.CarLayout.Role;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.CarType;
import dev.switchback.sim.PosedCar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarLayoutTest {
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

  private final CarArt art = new CarArt();
  private final Camera camera = new Camera().height(3);
  private final Placements placements = new Placements();
  private final PosedCar posed = new PosedCar(CarType.COMET, 0);

  private CarLayout layoutOn(Road road) {
    return new CarLayout(art, road, camera, new Conditions(), placements);
  }

  private Placement body(CarLayout layout, double distance, double offset, Role role) {
    placements.clear();
    layout.add(posed.pose(distance, offset, 50, 0), 1, role);
    return placements.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "FOLLOWED, 8, 0, 1",
    "FOLLOWED, 8, 0.004, 4",
    "FOLLOWED, 8, -0.004, 4",
    "OTHER, 10, 0, 3",
    "OTHER, 40, 0, 3",
    "OTHER, 20, -0.002, 3",
    "OTHER, 60, 0.003, 1",
    "OTHER, 60, 0.003, 4"
  })
  void aCarIsAsTallAsIfPaintedFromTheCamera(
      Role role, double distance, double sag, double exaggeration) {
    camera.exaggeration(exaggeration);
    // A parabola's tangent passes as far below its vertex as the point of contact lies above.
    double aboveTangent = 3 + exaggeration * sag * distance * distance / 2;
    double elevation = Math.atan2(aboveTangent - VehicleModel.COMET.height() / 2, distance);
    assertThat(body(layoutOn(new Dip(sag)), distance, 0, role).height())
        .isCloseTo(
            new CarPicture(VehicleModel.COMET, 0, elevation, 50).height, withinPercentage(3));
  }

  @Test
  void aCarThatDrivesUpAHillGoesThroughEveryPitchWithoutAJump() {
    camera.distance(-100);
    CarLayout layout = layoutOn(new Dip(0.003));
    Set<Sprite> shown = new HashSet<>();
    double last = body(layout, -92, 0, Role.OTHER).height();
    for (double ahead = 8; ahead < 500; ahead *= 1.002) {
      Placement body = body(layout, ahead - 100, 0, Role.OTHER);
      assertThat(body.height()).isCloseTo(last, withinPercentage(0.5));
      last = body.height();
      shown.add(body.sprite());
    }
    assertThat(shown).hasSize(Poses.CAR.rows());
  }

  @Test
  void aShakingCameraMakesNoCarFlicker() {
    for (double distance = 7; distance < 40; distance += 0.1) {
      CarLayout layout = layoutOn(new Dip(0));
      Sprite last = body(layout, distance, 0, Role.OTHER).sprite();
      int changes = 0;
      for (int frame = 0; frame < 10; frame++) {
        camera.height(frame % 2 == 0 ? 3.06 : 2.94);
        Sprite sprite = body(layout, distance, 0, Role.OTHER).sprite();
        changes += sprite.equals(last) ? 0 : 1;
        last = sprite;
      }
      assertThat(changes).as("at %.1f m", distance).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void everyPictureThatIsShownIsPreloaded() {
    Set<Sprite> preloaded = art.sprites(List.of(CarType.COMET), false).collect(Collectors.toSet());
    camera.exaggeration(4);
    for (double sag = -0.01; sag <= 0.01; sag += 0.002) {
      CarLayout layout = layoutOn(new Dip(sag));
      for (double distance = 4; distance < 200; distance *= 1.5) {
        for (double offset = 0; offset < 40; offset += 1.5) {
          for (Role role : Role.values()) {
            assertThat(preloaded.contains(body(layout, distance, offset, role).sprite())).isTrue();
          }
        }
      }
    }
  }
}
