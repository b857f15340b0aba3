package dev.switchback.kit;

import static dev.switchback.road.SampleRoads.STRAIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnVehiclesTest {

  private final Sprite rear = square(), turned = square(), nose = square();
  private final VehicleModel drawn =
      VehicleModel.of(2, 0.8, 1.5, Map.of(0.0, rear, 0.4, turned, Math.PI, nose));

  private static Sprite square() {
    return Sprite.exact(4, 4, (width, height) -> new int[width * height]);
  }

  private static Placement topLayer(Vehicle vehicle) {
    Placements layers = new Placements();
    vehicle.addTo(layers, STRAIGHT, new Camera(), new Conditions());
    return layers.get(layers.size() - 1);
  }

  @Test
  void theSpriteForTheNearestAngleIsShownAndMirroredForTheOtherSide() {
    assertThat(topLayer(new Vehicle(drawn).place(20, 0, 0.1)).sprite()).isSameAs(rear);
    assertThat(topLayer(new Vehicle(drawn).place(20, 0, Math.PI)).sprite()).isSameAs(nose);
    Placement right = topLayer(new Vehicle(drawn).place(20, 0, 0.5));
    Placement left = topLayer(new Vehicle(drawn).place(20, 0, -0.5));
    assertThat(List.of(right.sprite(), left.sprite())).containsOnly(turned);
    assertThat(List.of(right.mirrored(), left.mirrored())).containsExactly(false, true);
    assertThat(right.height()).isEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.9, 0.3, 0.7})
  void aLeaningVehicleKeepsItsTyreOnTheSameSpot(double lean) {
    Placement leaning = topLayer(new Vehicle(drawn).place(20, 0, 0).lean(lean));
    assertThat(leaning.roll()).isCloseTo(lean, within(1e-6));
    assertThat(leaning.offset() - 0.75 * Math.sin(lean)).isCloseTo(0, within(1e-6));
    assertThat(leaning.lift() + 0.75 - 0.75 * Math.cos(lean)).isCloseTo(0, within(1e-6));
  }

  @Test
  void anOncomingRiderLeansToTheirOwnRight() {
    assertThat(topLayer(new Vehicle(drawn).place(20, 0, Math.PI).lean(0.5)).roll())
        .isCloseTo(-0.5, within(1e-6));
  }

  @Test
  void theCyclistPedalsThroughSixPicturesInEachTurnOfTheCrank() {
    Vehicle rider = new Vehicle(VehicleModel.builtIn("cyclist"));
    List<Sprite> shown =
        IntStream.range(0, 12)
            .mapToObj(i -> topLayer(rider.place(54.1 + 0.75 * i, 0, 0)).sprite())
            .toList();
    assertThat(shown.subList(0, 6)).doesNotHaveDuplicates().isEqualTo(shown.subList(6, 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                            | the model has no parts
          lfot paint                                    | line 3: "lfot" is not a command
          ball pink 0 50 0 9 9 9                        | "pink" is not a finish; use one of paint,
          ball paint 0 50 0 9,5 9 9                     | a radius is "9,5"; it must be a number
          ball paint 0 50 0 9 9                         | ends in the middle of a command
          ball paint 0 50 900 9 9 9                     | beyond the model's size
          mark tail rear oval 0 0 5 5                   | a mark needs a part before it
          tube paint 0 9 0 3 0 9 0 3                    | two points in one place
          loft paint at 0 0 9 9 9 at 9 0 9 9 9 0 20     | the same number of points
          prism paint top 0 9 poly 0 0 90 0 20 20 0 90  | must be convex
          prism paint top 0 9 oval 0 0 9 9 repeat 65 0 0 | the number of copies is 65
          ball paint 0 50 0 9 9 9 phase                 | more phases than the cycle has
          """)
  void aMistakeInAModelIsNamed(String parts, String message) {
    assertThatThrownBy(() -> VehicleModel.parse("version 1\nsize 400 180 140\n" + parts))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingNumberIsReportedOnItsOwnLine() {
    String start = "version 1\nsize 400 180 140\nball paint 0 50 0 9\n";
    assertThatThrownBy(() -> VehicleModel.parse(start + "\nball paint 0 50 0 9 9 9"))
        .hasMessageContaining("line 3: a radius is missing");
    assertThat(VehicleModel.parse(start + "9 9").length()).as("a command may run on").isEqualTo(4);
  }

  @Test
  void aSizeInMetresIsToldTheUnit() {
    assertThatThrownBy(() -> VehicleModel.parse("version 1 size 2.2 0.7 1.4"))
        .hasMessageContaining("the length in cm is 2.2");
  }

  @Test
  void aLaterVersionIsRefusedByName() {
    assertThatThrownBy(() -> VehicleModel.parse("version 2"))
        .hasMessageContaining("only version 1");
  }

  @Test
  void aModelWithAWordChangedIsDrawnOrRefused() throws IOException {
    String text = Files.readString(Path.of("src/test/resources/v3/trike.txt"));
    List<String> words = List.of(text.substring(text.indexOf('\n') + 1).split("\\s+"));
    List<String> others = List.of("", "0", "-1", "1", "1999", "NaN", "0.1", "at", "phase");
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 80; i++) {
      List<String> changed = new ArrayList<>(words);
      changed.set(random.nextInt(words.size()), others.get(random.nextInt(others.size())));
      VehicleModel model;
      try {
        model = VehicleModel.parse(String.join(" ", changed));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("the model, line 1: ");
        refused++;
        continue;
      }
      assertThat(topLayer(new Vehicle(model).place(20, 0, 0.4)).sprite().pixels(12, 12))
          .hasSize(144);
    }
    assertThat(refused).isBetween(10, 75);
  }
}
