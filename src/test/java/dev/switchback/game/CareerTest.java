package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.cups.Cup;
import dev.switchback.game.cups.Cups;
import dev.switchback.game.cups.Standings;
import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.Medals;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Themes;
import dev.switchback.game.replays.ReplayFile;
import dev.switchback.game.replays.ReplayWriter;
import dev.switchback.game.title.DemoMode;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Paint;
import dev.switchback.game.view.Team;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** The cups, the garage and the medals through their screens. */
class CareerTest extends GameTestBase {
  private static final List<Integer> WIN = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);

  private final Cup cup = Cups.BUILT_IN.get(0);

  private void pad(int... buttons) {
    tap(0, buttons);
  }

  /** At a place on a page of 1280 by 720. */
  private void click(int x, int y) {
    game.input.point(x / 2.0, y / 2.0);
    game.input.click();
    frames(3);
  }

  private void openFirstCup() {
    // B goes to Quit, which is under Cups.
    pad(GLFW_GAMEPAD_BUTTON_B, GLFW_GAMEPAD_BUTTON_DPAD_UP);
    pad(GLFW_GAMEPAD_BUTTON_A, GLFW_GAMEPAD_BUTTON_A);
    assertThat(screen()).isEqualTo("CupScreen");
  }

  private Standings standings() {
    return Standings.of(cup, game.saves.progress.get());
  }

  /** With no picture, which is the slow part. */
  private void driveToTheFlag() {
    game.mode().autopilot(0);
    while (!game.mode().drive().session.isOver()) {
      game.screen().advance(game.mode().drive(), 100_000_000);
    }
  }

  private void assertThatItsReplayGivesTheSameRace() throws IOException {
    Replay driven = game.mode().replay();
    Resources resources = new Resources(game.saves, game.notices, new Themes(), new CarArt());
    Replay read =
        ReplayFile.load(
                Files.writeString(
                    home.resolve("cup.replay"), ReplayWriter.write(driven, resources.themes())))
            .resolve(game.catalogue, resources.themes());
    assertThat(read.lineup().paint()).isEqualTo(Paint.PEARL);
    assertThat(new Playback(read.setup().start(resources).drive(), read.recording()).finish())
        .isEqualTo(driven.recording().outcome);
  }

  @Test
  void aPadPlaysACupThatIsLeftAndResumedToItsPodiumAndTakesThePrize() throws IOException {
    game.saves.progress.update(
        old -> old.withRaces(cup.key(), List.of(WIN, WIN)).withPaint("comet", "pearl"));
    openFirstCup();
    pad(GLFW_GAMEPAD_BUTTON_A);
    driveToTheFlag();
    game.close();

    start(home);
    assertThat(standings().raced()).isEqualTo(3);
    openFirstCup();
    pad(GLFW_GAMEPAD_BUTTON_A);
    assertThat(game.mode().course().recipe()).isEqualTo(cup.rounds().get(3).recipe());
    assertThat(game.mode().drive().session.world().cars().subList(0, 9))
        .as("the same teams, in the order of their points")
        .extracting(Team::of)
        .isEqualTo(
            standings().order().stream().skip(1).map(e -> cup.rivals().get(e - 1).team()).toList());
    driveToTheFlag();
    frames(130);
    assertThatItsReplayGivesTheSameRace();
    pad(GLFW_GAMEPAD_BUTTON_A, GLFW_GAMEPAD_BUTTON_A);
    assertThat(screen()).isEqualTo("PodiumScreen");
    frames(60);
    game.draw(target.resize(640, 360).framebuffer());
    pad(GLFW_GAMEPAD_BUTTON_A, GLFW_GAMEPAD_BUTTON_B, GLFW_GAMEPAD_BUTTON_B);
    game.play(DemoMode.onSeed(1));
    assertThat(game.mode().drive().car(0).type).isEqualTo(CarType.DINGO);
  }

  @Test
  void givingUpCostsNothingUntilLastPlaceIsTakenAndPointsGoOnlyAtTheSecondAsking() {
    openFirstCup();
    pad(GLFW_GAMEPAD_BUTTON_A);
    game.mode().autopilot(0);
    seconds(20);
    game.mode().end();
    frames(1);
    assertThat(standings().raced()).isZero();
    pad(GLFW_GAMEPAD_BUTTON_START);
    frames(16);
    for (int i = 0; i < 3; i++) {
      pad(GLFW_GAMEPAD_BUTTON_DPAD_DOWN);
    }
    pad(GLFW_GAMEPAD_BUTTON_A, GLFW_GAMEPAD_BUTTON_DPAD_RIGHT, GLFW_GAMEPAD_BUTTON_A);
    assertThat(standings().races()).singleElement().matches(race -> race.get(0) == 10);
    click(790, 645);
    assertThat(standings().raced()).isOne();
    click(790, 645);
    assertThat(standings().raced()).isZero();
  }

  @Test
  void theMouseChoosesACarAndItsPaintButNotALockedCar() {
    openFirstCup();
    click(640, 645);
    assertThat(screen()).isEqualTo("GarageScreen");
    click(330, 140);
    click(1150, 140);
    click(460, 645);
    game.play(DemoMode.onSeed(1));
    SimCar car = game.mode().drive().car(0);
    assertThat(car.type).isEqualTo(CarType.VIXEN);
    assertThat(Liveries.of(car)).isEqualTo(Paint.LAGOON.on(car.type).body());
  }

  @Test
  void aMedalsGhostIsRacedAndBeatingItIsReported() {
    Circuit circuit = cup.rounds().get(0).circuit();
    game.play(TimeTrialMode.on(circuit, Look.USUAL, 2, new Medals().ghost(circuit, Medal.BRONZE)));
    game.mode().autopilot(0);
    frames(140);
    assertThat(game.mode().drive().ghost()).isNotNull();
    driveToTheFlag();
    while (game.mode().report().summary().size() < 4) {
      LockSupport.parkNanos(1_000_000);
    }
    assertThat(game.mode().report().summary()).last().matches(it -> it.label().equals("New medal"));
  }
}
