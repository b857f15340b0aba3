package dev.switchback.game.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.sim.Controls;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTest {
  private final Input input = new Input();

  private Controls controls(int player, int players) {
    Controls controls = new Controls();
    input.setControls(controls, Bindings.DEFAULT, player, players);
    input.forgetTaps();
    return controls;
  }

  @Test
  void aPadIsAnalogueHasADeadZoneAndIsAtRestWhenUnplugged() {
    input.pad(0).set(0.1, 0, -1, -1, 0);
    assertThat(controls(0, 1).bits()).isZero();
    input.pad(0).set(-0.6, 0, -1, 0, 0);
    assertThat(controls(0, 1).steer()).isBetween(-0.6, -0.2);
    assertThat(controls(0, 1).throttle()).isCloseTo(0.5, within(0.04));
    input.pad(0).unplug();
    assertThat(controls(0, 1).bits()).isZero();
  }

  @Test
  void triggersThatAPadLacksDoNothingAndItsButtonsDriveInstead() {
    input.pad(0).set(0, 0, 0, 0, 0);
    input.pad(0).set(0, 0, 0, 0, 0);
    assertThat(controls(0, 1).bits()).isZero();
    input
        .pad(0)
        .set(
            0,
            0,
            0,
            0,
            (1 << GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER) | (1 << GLFW_GAMEPAD_BUTTON_DPAD_LEFT));
    Controls controls = controls(0, 1);
    assertThat(List.of(controls.throttle(), controls.brake(), controls.steer()))
        .containsExactly(1.0, 0.0, -1.0);
  }

  @Test
  void aTriggerCountsOnceItHasMovedUntilItsPadIsUnplugged() {
    input.pad(0).set(0, 0, 0, 0, 0);
    input.pad(0).set(0, 0, 0, 1, 0);
    input.pad(0).set(0, 0, 0, 0, 0);
    assertThat(controls(0, 1).throttle()).isCloseTo(0.5, within(0.04));
    assertThat(controls(0, 1).brake()).isZero();
    input.pad(0).unplug();
    input.pad(0).set(0, 0, 0, 0, 0);
    assertThat(controls(0, 1).bits()).isZero();
  }

  @Test
  void aStickBoundToTheThrottleIsStillAnalogue() {
    Bindings bindings = Bindings.DEFAULT.with(0, 0, Action.ACCELERATE, PadControl.RIGHT_STICK_UP);
    input.pad(0).setRightStick(0, 0);
    input.pad(0).setRightStick(0, -0.57);
    Controls controls = new Controls();
    input.setControls(controls, bindings, 0, 1);
    assertThat(controls.throttle()).isCloseTo(0.5, within(0.04));
  }

  private List<Double> throttlesWith(int pad) {
    input.pad(pad).set(0, 0, -1, -1, 1 << GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER);
    input.readPads(0.01);
    List<Double> throttles = List.of(controls(0, 2).throttle(), controls(1, 2).throttle());
    input.pad(pad).set(0, 0, -1, -1, 0);
    return throttles;
  }

  @Test
  void aLonePadIsTheSecondPlayersAndOfTwoEachKeepsItsCar() {
    assertThat(throttlesWith(0)).containsExactly(0.0, 1.0);
    assertThat(throttlesWith(1)).containsExactly(0.0, 1.0);
    assertThat(throttlesWith(0)).containsExactly(1.0, 0.0);
    input.pad(1).unplug();
    assertThat(throttlesWith(0)).containsExactly(1.0, 0.0);
  }

  @Test
  void aStickPushedAskewMovesOneWayAndRepeatsWhileItTrembles() {
    input.pad(0).set(0, 0, -1, -1, 0);
    List<InputEvent.Kind> kinds = new ArrayList<>();
    for (int frame = 0; frame < 50; frame++) {
      input.pad(0).set(0.65, frame % 2 == 0 ? 0.75 : 0.5, -1, -1, 0);
      input.readPads(0.01);
      kinds.add(input.next().kind());
    }
    kinds.removeIf(InputEvent.Kind.NONE::equals);
    assertThat(kinds).containsExactly(InputEvent.Kind.DOWN, InputEvent.Kind.DOWN);
  }

  @Test
  void onePlayerHasBothSetsOfKeysAndTwoHaveOneEach() {
    input.key(GLFW_KEY_UP, true);
    input.key(GLFW_KEY_A, true);
    assertThat(List.of(controls(0, 1).throttle(), controls(0, 1).steer()))
        .containsExactly(1.0, -1.0);
    assertThat(List.of(controls(0, 2).throttle(), controls(0, 2).steer()))
        .containsExactly(0.0, -1.0);
    assertThat(List.of(controls(1, 2).throttle(), controls(1, 2).steer()))
        .containsExactly(1.0, 0.0);
  }

  @Test
  void aTapBetweenFramesCountsOnceAndLosingFocusReleasesAll() {
    input.key(GLFW_KEY_UP, true);
    input.key(GLFW_KEY_UP, false);
    assertThat(controls(0, 1).throttle()).isEqualTo(1);
    assertThat(controls(0, 1).throttle()).isZero();
    input.key(GLFW_KEY_UP, true);
    input.loseFocus();
    assertThat(controls(0, 1).throttle()).isZero();
  }

  @Test
  void bindingAKeyThatIsInUseSwapsTheTwo() {
    Bindings bindings = Bindings.DEFAULT.with(0, Action.BOOST, GLFW_KEY_UP);
    assertThat(bindings.key(0, Action.BOOST)).isEqualTo(GLFW_KEY_UP);
    assertThat(bindings.key(1, Action.ACCELERATE)).isEqualTo(GLFW_KEY_LEFT_SHIFT);
  }
}
