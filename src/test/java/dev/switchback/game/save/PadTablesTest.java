package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.PadControl;
import dev.switchback.support.TomlSection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PadTablesTest {
  private static Bindings read(String toml) {
    return new Settings.Codec().read(TomlSection.parse("settings.toml", toml)).bindings();
  }

  @Test
  void anyRebindingIsReadBackAsItWasWritten() {
    Random random = new Random(1);
    Bindings bindings = Bindings.DEFAULT;
    for (int change = 0; change < 60; change++) {
      PadControl control = PadControl.ALL.get(random.nextInt(PadControl.ALL.size()));
      Action action = List.of(Action.values()).get(random.nextInt(Action.values().length));
      if (control.canBeBound()) {
        bindings = bindings.with(random.nextInt(2), random.nextInt(2), action, control);
        assertThat(read(new Settings.Codec().write(Settings.DEFAULT.with(bindings))))
            .isEqualTo(bindings);
      }
    }
  }

  @Test
  void settingsOfTheFirstReleaseKeepTheirKeysAndGetTheUsualPads() throws IOException {
    Bindings bindings = read(Files.readString(Path.of("src/test/resources/v1/settings.toml")));
    assertThat(bindings.keys()).isNotEqualTo(Bindings.DEFAULT.keys());
    assertThat(bindings.pads()).isEqualTo(Bindings.DEFAULT.pads());
  }

  @Test
  void aNameMayBeTypedLooselyAndAWrongOneIsPointedOut() {
    assertThat(read("[Pad2]\nBoost = 'Left-Stick-Press'").pads().get(1).row(Action.BOOST))
        .containsExactly(PadControl.LEFT_STICK_PRESS, PadControl.Y);
    assertThatThrownBy(() -> read("[pad1]\nbrake = ['left_triger']"))
        .hasMessageContainingAll("line 2", "pad1.brake", "the nearest is left_trigger");
  }
}
