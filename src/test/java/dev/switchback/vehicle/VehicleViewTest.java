package dev.switchback.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.sim.rules.CarType;
import dev.switchback.vehicle.VehicleView.Layer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VehicleViewTest {
  private static final int WIDTH = 120;
  private static final int HEIGHT = 80;
  private static final double ELEVATION = 0.2;

  static Stream<String> cars() {
    return Stream.concat(VehicleGeometry.RACERS.stream(), VehicleGeometry.TRAFFIC.stream());
  }

  @ParameterizedTest
  @MethodSource("cars")
  void rearViewIsSymmetrical(String name) {
    VehicleGeometry model = VehicleGeometry.builtIn(name);
    VehicleView view = new VehicleView(model, 0, 0, ELEVATION);
    int[] paint = view.paint(Layer.PAINT, WIDTH, HEIGHT);

    assertThat(view.left()).isCloseTo(-view.right(), within(1e-9));
    assertThat(indices().filter(i -> Math.abs(alpha(paint[i]) - alpha(paint[mirrored(i)])) > 20))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("cars")
  void sideViewIsAboutTheSizeOfTheModel(String name) {
    VehicleGeometry model = VehicleGeometry.builtIn(name);
    VehicleView view = new VehicleView(model, 0, Math.PI / 2, 0);

    assertThat((view.right() - view.left()) / model.size().length()).isBetween(1.0, 1.2);
    assertThat(view.top() / model.size().height()).isBetween(0.97, 1.1);
    assertThat(view.bottom()).isBetween(-0.2, 0.0);
  }

  @ParameterizedTest
  @MethodSource("cars")
  void everyLayerIsPremultiplied(String name) {
    VehicleGeometry model = VehicleGeometry.builtIn(name);
    VehicleView view = new VehicleView(model, 0, 0.3, ELEVATION);

    for (Layer layer : Layer.values()) {
      int[] pixels = view.paint(layer, WIDTH, HEIGHT);
      assertThat(Arrays.stream(pixels).filter(p -> brightest(p) > alpha(p))).isEmpty();
      assertThat(Arrays.stream(pixels).anyMatch(p -> alpha(p) > 128))
          .as("%s shows", layer)
          .isEqualTo(layer != Layer.STRIPES || isRaced(name));
    }
  }

  private static boolean isRaced(String name) {
    return CarType.ALL.stream().anyMatch(type -> type.name().equalsIgnoreCase(name));
  }

  @ParameterizedTest
  @MethodSource("cars")
  void trimLiesWithinTheGreySilhouette(String name) {
    VehicleGeometry model = VehicleGeometry.builtIn(name);
    VehicleView view = new VehicleView(model, 0, 0.7, ELEVATION);
    int[] paint = view.paint(Layer.PAINT, WIDTH, HEIGHT);
    int[] trim = view.paint(Layer.TRIM, WIDTH, HEIGHT);

    assertThat(indices().filter(i -> alpha(trim[i]) > alpha(paint[i]))).isEmpty();
    assertThat(Arrays.stream(paint).filter(p -> (p & 0xffffff) != (p & 0xff) * 0x010101)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("cars")
  void eachSignalLightsOnlyItsOwnSide(String name) {
    VehicleGeometry model = VehicleGeometry.builtIn(name);
    VehicleView view = new VehicleView(model, 0, 0, ELEVATION);
    int[] left = view.paint(Layer.SIGNAL_LEFT, WIDTH, HEIGHT);
    int[] right = view.paint(Layer.SIGNAL_RIGHT, WIDTH, HEIGHT);

    assertThat(indices().filter(i -> left[i] != 0)).isNotEmpty().allMatch(i -> isOnTheLeft(i));
    assertThat(indices().filter(i -> right[i] != 0)).isNotEmpty().noneMatch(i -> isOnTheLeft(i));
  }

  @Test
  void positiveYawSwingsTheTailLightsToTheLeft() {
    VehicleView view = new VehicleView(VehicleGeometry.builtIn("comet"), 0, 1, ELEVATION);
    int[] lights = view.paint(Layer.TAIL_LIGHTS, WIDTH, HEIGHT);

    assertThat(indices().filter(i -> alpha(lights[i]) > 128))
        .isNotEmpty()
        .allMatch(i -> isOnTheLeft(i));
  }

  @Test
  void paintsAsLittleAsOnePixel() {
    VehicleView view = new VehicleView(VehicleGeometry.builtIn("bus"), 0, Math.PI, ELEVATION);

    for (Layer layer : Layer.values()) {
      assertThat(view.paint(layer, 1, 1)).hasSize(1);
    }
  }

  @Test
  void badArgumentsAreNamedWithTheirBounds() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new VehicleView(VehicleGeometry.builtIn("van"), 0, -0.5, 0))
        .withMessageStartingWith("yaw is -0.5 rad; it must be from 0");
    VehicleView view = new VehicleView(VehicleGeometry.builtIn("van"), 0, 0, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> view.paint(Layer.PAINT, 0, HEIGHT))
        .withMessage("width is 0 pixels; it must be from 1 to 8192");
  }

  private static IntStream indices() {
    return IntStream.range(0, WIDTH * HEIGHT);
  }

  private static int mirrored(int index) {
    return index + WIDTH - 1 - 2 * (index % WIDTH);
  }

  private static boolean isOnTheLeft(int index) {
    return index % WIDTH < WIDTH / 2;
  }

  private static int alpha(int pixel) {
    return pixel >>> 24;
  }

  private static int brightest(int pixel) {
    return Math.max((pixel >> 16) & 0xff, Math.max((pixel >> 8) & 0xff, pixel & 0xff));
  }
}
