package dev.switchback.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.vehicle.VehicleGeometry;
import dev.switchback.vehicle.VehicleView;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class FrontsTest {
  private static final VehicleModel SALOON = VehicleModel.builtIn("saloon");

  /** The layers of a saloon on a straight road, seen from distance 0. */
  private static List<Placement> layers(
      boolean backwards, boolean oncoming, double distance, double offset, double hour) {
    Placements placements = new Placements();
    new Vehicle(SALOON)
        .place(distance, offset, oncoming ? Math.PI : 0)
        .addTo(placements, at -> 0, new Camera().backwards(backwards), new Conditions().hour(hour));
    return IntStream.range(0, placements.size()).mapToObj(placements::get).toList();
  }

  /** How many pixels are lit white, and how many red. */
  private static long[] lamps(int[] pixels) {
    int[] lit = Arrays.stream(pixels).filter(argb -> argb >>> 24 > 240).toArray();
    long white = Arrays.stream(lit).filter(argb -> (argb & 255) > 210).count();
    return new long[] {white, lit.length - white};
  }

  @ParameterizedTest
  @FieldSource("dev.switchback.vehicle.VehicleGeometry#NAMES")
  void everyVehicleShowsWhiteLampsFromTheFront(String name) {
    VehicleGeometry model = VehicleGeometry.builtIn(name);
    long[] lamps =
        lamps(
            new VehicleView(model, 0, Math.PI, 0.05).paint(VehicleView.Layer.TAIL_LIGHTS, 110, 90));
    assertThat(lamps[0]).isGreaterThan(Math.max(8, lamps[1]));
  }

  @ParameterizedTest
  @CsvSource({"false, false, false", "false, true, true", "true, false, true", "true, true, false"})
  void theEndThatFacesTheCameraIsShownAtItsPlaceWithItsOwnLamps(
      boolean backwards, boolean oncoming, boolean front) {
    int sense = backwards ? -1 : 1;
    List<Placement> night = layers(backwards, oncoming, sense * 20, 0, 0);
    assertThat(night.get(0).distance()).isCloseTo(sense * (20 - 4.6 / 2), within(1e-6));
    Sprite lights = night.stream().filter(Placement::glowing).findFirst().orElseThrow().sprite();
    long[] lamps = lamps(lights.pixels(110, 90));
    assertThat(lamps[0] > lamps[1]).isEqualTo(front);
    assertThat(night.stream().anyMatch(layer -> Headlights.SPRITES.contains(layer.sprite())))
        .isEqualTo(front);
    assertThat(layers(backwards, oncoming, sense * 20, 0, 12)).noneMatch(Placement::glowing);
    assertThat(layers(backwards, oncoming, -sense * 20, 0, 0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aVehicleToOneSideReachesBackTowardsTheMiddleOfThePicture(
      boolean backwards, boolean oncoming) {
    for (int side = -1; side <= 1; side += 2) {
      Placement body = layers(backwards, oncoming, backwards ? -12 : 12, side * 6, 12).get(0);
      assertThat(side * body.offset()).isBetween(4.5, 5.9);
    }
  }

  @Test
  void everyFrontThatIsShownIsPreloaded() {
    Set<Sprite> preloaded = SALOON.sprites(false).collect(Collectors.toSet());
    for (double distance = 4; distance < 500; distance *= 1.6) {
      for (double offset = 0; offset < 30; offset += 1.5) {
        assertThat(layers(false, true, distance, offset, 0))
            .allMatch(layer -> preloaded.contains(layer.sprite()));
      }
    }
  }
}
