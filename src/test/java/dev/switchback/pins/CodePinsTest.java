package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.replays.CodeFormat;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.built.Fingerprint;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A code that a release wrote leads to the same drive, and that drive has the same code. */
class CodePinsTest {
  @TestFactory
  Stream<DynamicTest> everyReleasedCodeKeepsItsMeaning() throws IOException {
    return PinTable.tests(PinTable.RULES_TWO + "codes.txt", CodePinsTest::measure);
  }

  @TestFactory
  Stream<DynamicTest> everyCodeOfAGrandTourKeepsItsMeaning() throws IOException {
    return PinTable.tests(PinTable.RULES_THREE + "tour-codes.txt", CodePinsTest::measure);
  }

  @TestFactory
  Stream<DynamicTest> soDoesEveryCodeOfTheGrandRoadAndItsLandscapes() throws IOException {
    return PinTable.tests(PinTable.RULES_THREE + "codes.txt", CodePinsTest::measure);
  }

  static String measure(String text) {
    Code code = CodeFormat.read(text);
    assertThat(CodeFormat.write(code)).isEqualTo(text);
    if (code instanceof Code.Run run) {
      return (run.arcade() ? "arcade " : "cruise ")
          + Fingerprint.of(run.recipe().build())
          + " traffic "
          + run.recipe().trafficSeed();
    }
    if (code instanceof Code.Tour tour) {
      return "grand tour " + Fingerprint.of(ArcadeMode.recipe(RunRoad.GRAND, tour.seed()).build());
    }
    if (code instanceof Code.Generated generated) {
      Circuit circuit = generated.build();
      return "circuit " + circuit.fingerprint + " " + circuit.theme + " at " + circuit.hour;
    }
    return "own track " + ((Code.Imported) code).fingerprint();
  }
}
