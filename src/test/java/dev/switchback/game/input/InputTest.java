package dev.switchback.game.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.sim.Controls;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTest {
  private final Input input = new Input();

  private Controls controls(int player, int players) {
    Controls controls = new Controls();
    input.drive(controls, Bindings.DEFAULT, player, players);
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
