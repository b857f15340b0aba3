package dev.switchback.game.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.Setups;
import dev.switchback.game.input.Input;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.RunRoad;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerInputTest {
  private final Input input = new Input();
  private Resources resources;
  private GameDrive drive;
  private PlayerInput player;

  @BeforeEach
  void open(@TempDir Path home) {
    resources = Resources.open(home, notice -> {});
  }

  @AfterEach
  void close() {
    resources.saves().close();
  }

  private void start(Setup setup) {
    Mode mode = setup.start(resources);
    drive = mode.drive();
    player = new PlayerInput(mode, 0, input, resources.saves().settings);
    play(0.1);
  }

  private void play(double seconds) {
    drive.advance((long) (seconds * 1e9), player::read, input::forgetTaps);
    drive.project(0, 64, 36);
  }

  private void hold(int key) {
    input.key(key, true);
    play(0.1);
    input.key(key, false);
    play(0.1);
  }

  private double metresBehind() {
    return drive.car(0).distance() - drive.viewers.get(0).chase.camera().distance();
  }

  @Test
  void eachPressOfAKeyOrAButtonTakesTheNextViewWhichIsKeptForTheNextDrive() {
    start(Setups.cruise(RunRoad.CLASSIC, 1));
    double chase = metresBehind();
    hold(GLFW_KEY_C);
    assertThat(metresBehind()).isGreaterThan(chase + 3);
    input.pad(0).set(0, 0, -1, -1, 1 << GLFW_GAMEPAD_BUTTON_DPAD_UP);
    play(0.1);
    assertThat(metresBehind()).isNegative();
    start(Setups.cruise(RunRoad.CLASSIC, 1));
    assertThat(metresBehind()).isNegative();
    input.pad(0).unplug();
    play(0.1);
    hold(GLFW_KEY_C);
    assertThat(metresBehind()).isEqualTo(chase);
  }

  @Test
  void theAutopilotDrivesACruiseUntilThePlayerSteersButNeverArcade() {
    start(Setups.cruise(RunRoad.CLASSIC, 1));
    hold(GLFW_KEY_H);
    play(4);
    assertThat(player.isPassenger()).isTrue();
    assertThat(drive.car(0).speed()).isGreaterThan(15);
    hold(GLFW_KEY_A);
    assertThat(player.isPassenger()).isFalse();
    assertThat(drive.car(0).controls.throttle()).isZero();
    start(Setups.arcade(RunRoad.CLASSIC, 1));
    hold(GLFW_KEY_H);
    assertThat(drive.car(0).hasDriver()).isFalse();
  }
}
