package dev.switchback.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.BadInputException;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskTest {
  private static final int WIDTH = 240, HEIGHT = 135;
  private static final Road BENDS = distance -> Math.sin(distance / 90) / 2;

  /** One flat colour for each label, so that the picture itself says what each pixel shows. */
  private static final Theme PLAIN =
      Theme.parse(
          """
          version = 3
          sky = { zenith = "#0000ff", horizon = "#0000ff", clouds = 0 }
          road = { colours = ["#000000", "#000000"], line = "#000000" }
          ground = { colours = ["#00ff00", "#00ff00"], verge = ["#ffff00", "#ffff00"] }
          furniture.others = false
          """,
          Map.of());

  private static final List<Integer> COLOURS =
      List.of(0xff0000ff, 0xff000000, 0xffffff00, 0xff00ff00, 0xffff0000);

  private final CpuRenderer renderer = new CpuRenderer();

  private int[] mask(Frame frame) {
    int[] labels = new int[frame.width() * frame.height()];
    renderer.mask(frame, labels);
    return labels;
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.1, 1", "-0.1, 0.25"})
  void itAgreesWithAPictureThatHasOneColourForEachLabel(double lean, double pixelAspect) {
    Sprite diagonal =
        Sprite.exact(2, 2, (width, height) -> new int[] {0xffff0000, 0, 0, 0xffff0000});
    Placements own = new Placements();
    own.add(diagonal, 20, 3, 5);
    Camera camera = new Camera().retro(true).lean(lean).pixelAspect(pixelAspect);
    int width = (int) (WIDTH / pixelAspect);
    Frame frame =
        new Projector(Scene.of(BENDS, PLAIN, 1))
            .project(camera, new Conditions().haze(0), own, width, HEIGHT);
    int[] pixels = new int[width * HEIGHT];
    renderer.render(frame, pixels);
    int[] labels = mask(frame);
    assertThat(Arrays.stream(labels).distinct()).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    assertThat(
            IntStream.range(0, pixels.length)
                .filter(i -> COLOURS.get(labels[i]) != pixels[i])
                .count())
        .isLessThan(pixels.length / 100);
  }

  @Test
  void eachCarHasItsOwnLabelAndNightAndRainChangeNothing() {
    Scene scene = Scene.of(BENDS, Theme.builtIn("forest"), 1).withLand();
    Projector projector = new Projector(scene);
    VehicleModel saloon = VehicleModel.builtIn("saloon");
    Camera camera = new Camera().distance(100);
    int[][] masks = new int[2][];
    for (int i = 0; i < 2; i++) {
      Conditions conditions =
          i == 0 ? new Conditions() : new Conditions().hour(23).weather(Weather.RAIN, 1);
      Placements cars = new Placements();
      new Vehicle(saloon).place(112, 2, 0).label(70).addTo(cars, BENDS, camera, conditions);
      new Vehicle(saloon).place(118, -3, Math.PI).addTo(cars, BENDS, camera, conditions);
      masks[i] = mask(projector.project(camera, conditions, cars, WIDTH, HEIGHT));
    }
    assertThat(labelAt(masks[0], projector, 110, 2, 0.7)).isEqualTo(70);
    assertThat(labelAt(masks[0], projector, 116, -3, 0.7)).isEqualTo(Label.VEHICLE);
    assertThat(labelAt(masks[0], projector, 108, 2, 0)).isEqualTo(Label.ROAD);
    assertThat(masks[0]).contains(Label.SKY, Label.LAND, Label.SCENERY).isEqualTo(masks[1]);
  }

  private static int labelAt(
      int[] labels, Projector projector, double distance, double offset, double lift) {
    Location place = new Location();
    assertThat(projector.toScreen(distance, offset, lift, place)).isTrue();
    return labels[((int) place.y()) * WIDTH + (int) place.x()];
  }

  @Test
  void tooShortAnArrayIsRefused() {
    Frame frame = new Frame();
    frame.clear(4, 4);
    assertThatThrownBy(() -> renderer.mask(frame, new int[15]))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs 16");
  }
}
