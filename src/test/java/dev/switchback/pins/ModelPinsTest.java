package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.kit.VehicleModel;
import dev.switchback.vehicle.VehicleGeometry;
import dev.switchback.vehicle.VehicleView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model file of version 1 keeps its size and its shapes. Its shading may change. */
class ModelPinsTest {
  private static final Path TRIKE = Path.of("src/test/resources/v3/trike.txt");

  @Test
  void itKeepsItsSize() {
    VehicleModel trike = VehicleModel.load(TRIKE);
    assertThat(new double[] {trike.length(), trike.width(), trike.height()})
        .containsExactly(3, 1.6, 1.5);
  }

  @ParameterizedTest
  @CsvSource({
    "BODY, 0, 0, 1.673",
    "BODY, 0, 1.57, 2.193",
    "BODY, 1, 1.57, 2.204",
    "STRIPES, 0, 0.6, 0.068",
    "TRIM, 0, 2.5, 0.618",
    "TRIM, 1, 0.6, 0.803"
  })
  void eachLayerCoversTheSameSquareMetres(
      VehicleView.Layer layer, int phase, double yaw, double area) throws IOException {
    VehicleView view =
        new VehicleView(VehicleGeometry.read("trike", Files.readString(TRIKE)), phase, yaw, 0.2);
    long inked = Arrays.stream(view.paint(layer, 200, 150)).filter(p -> p >>> 24 > 200).count();
    double pixel = (view.right() - view.left()) * (view.top() - view.bottom()) / (200 * 150);
    assertThat(inked * pixel).isCloseTo(area, within(0.005));
  }
}
