package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_N;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;

import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the menus remember, and what they do not do by accident. */
class MenusTest extends GameTestBase {
  @Test
  void twoPlayersIsOnTheTitleAndIsRememberedByTheNextGame() {
    press(
        GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
    game.close();
    start(home);
    press(GLFW_KEY_ENTER);
    frames(1);
    chooseCard();
    press(GLFW_KEY_ENTER);
    assertThat(game.mode().drive().players()).isEqualTo(2);
  }

  @Test
  void aNewPlayerStartsOnTheFirstRowAndOneWhoLastPlayedArcadeStartsOnThat() {
    press(GLFW_KEY_ENTER);
    assertThat(game.screen().code()).containsInstanceOf(Code.Tour.class);
    press(GLFW_KEY_ESCAPE, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
    game.saves.records.update(old -> old.withScore(new Records.Score(100, 50, RunRoad.TOUR, 1)));
    game.close();
    start(home);
    press(GLFW_KEY_ENTER);
    assertThat(game.screen().code())
        .get()
        .matches(code -> code instanceof Code.Run run && run.arcade());
  }

  @Test
  void aHeldAcceleratorMovesNoMenuUntilItIsPressedAgain() {
    game.play(Setups.cruise(RunRoad.CLASSIC, 1));
    frames(1);
    game.input.key(GLFW_KEY_UP, true);
    game.input.pad(0).set(0, -1, -1, -1, 0);
    frames(2);
    game.mode().end();
    for (int frame = 0; frame < 101; frame++) {
      game.input.repeat(GLFW_KEY_UP);
      frames(1);
    }
    assertThat(screen()).isEqualTo("ResultsScreen");
    press(GLFW_KEY_ENTER);
    assertThat(screen()).as("the first button drives again").isEqualTo("DriveScreen");
    game.input.key(GLFW_KEY_UP, false);
    press(GLFW_KEY_ESCAPE);
    game.input.key(GLFW_KEY_DOWN, true);
    IntStream.range(0, 3).forEach(i -> game.input.repeat(GLFW_KEY_DOWN));
    frames(4);
    press(GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("TitleScreen");
  }

  @ParameterizedTest
  @ValueSource(ints = {GLFW_KEY_TAB, GLFW_KEY_N})
  void aRunThatIsUnderWayIsLeftOnlyAtASecondPressSoonAfter(int key) {
    game.play(Setups.cruise(RunRoad.CLASSIC, 1));
    frames(1);
    Mode run = game.mode();
    run.autopilot(0);
    while (run.drive().car(0).distance() < 100) {
      game.screen().advance(run.drive(), 100_000_000);
    }
    frames(1);
    press(key);
    frames(70);
    press(key);
    assertThat(game.mode()).isSameAs(run);
    press(key);
    assertThat(game.mode()).isNotSameAs(run);
  }
}
