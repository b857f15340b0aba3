package dev.switchback.game.cups;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.hud.Hud;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.Garage;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Progress;
import dev.switchback.game.save.Saves;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CupModeTest {
  private static final Cup CUP = Cups.BUILT_IN.get(0);

  /** Entrant 1 has 45 points and the player 34, so a win takes the cup only if that rival fails. */
  private static final Standings BEFORE =
      new Standings(
          List.of(
              List.of(2, 1, 3, 4, 5, 6, 7, 8, 9, 10),
              List.of(2, 1, 10, 9, 8, 7, 6, 5, 4, 3),
              List.of(3, 1, 10, 9, 2, 4, 5, 6, 7, 8)));

  @Test
  void aLeadThatIsLostAfterThePlayerHasFinishedWinsNoCar(@TempDir Path home) {
    Resources resources = Resources.open(home, notice -> {});
    try (Saves saves = resources.saves()) {
      Mode mode = CupMode.next(CUP, BEFORE).start(resources);
      Race race = (Race) mode.drive().session;
      Timing favourite = race.entrants().get(0);
      winWhileTheFavouriteIsLast(mode, race, favourite);
      assertThat(saves.progress.get().cup(CUP.key()).best()).as("if the game ended now").isOne();

      favourite.car.handTo(new LineDriver(null, DriverSkill.PRO, 1));
      while (!favourite.isFinished() && race.clock() < 900) {
        mode.drive().advance(1_000_000_000, () -> {}, () -> {});
      }
      assertThat(new Garage(saves).owns(CUP.prize())).as("if the player left now").isFalse();
      Launcher nowhere =
          (Launcher)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {Launcher.class},
                  (proxy, method, arguments) -> null);
      mode.report().choices().get(0).action().accept(nowhere);

      assertThat(Standings.of(CUP, saves.progress.get()).place(Standings.PLAYER)).isEqualTo(2);
      assertThat(saves.progress.get().cup(CUP.key()).best()).isEqualTo(2);
      assertThat(new Garage(saves).owns(CUP.prize())).isFalse();
    }
  }

  /** The favourite stays on the grid, and the other rivals crawl. */
  private static void winWhileTheFavouriteIsLast(Mode mode, Race race, Timing favourite) {
    Timing player = race.entrants().get(Progress.ENTRANTS - 1);
    favourite.car.handTo(null);
    for (Timing rival : race.entrants().subList(1, Progress.ENTRANTS - 1)) {
      rival.car.handTo(new LineDriver(null, DriverSkill.NOVICE, 0.15));
    }
    mode.autopilot(0);
    while (!player.isFinished() && race.clock() < 600) {
      race.step();
    }
    mode.follow(
        0,
        new Hud(mode.drive(), 0, new Canvas(), new Mixer(), Bindings.DEFAULT, key -> "").announcer);
  }
}
