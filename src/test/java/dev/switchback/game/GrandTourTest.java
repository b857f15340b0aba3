package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_A;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_BUTTON_DPAD_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;

import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import dev.switchback.game.replays.CodeFormat;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.TourRecords;
import dev.switchback.game.tour.GrandTourMode;
import dev.switchback.road.Side;
import dev.switchback.sim.session.GrandTour;
import org.junit.jupiter.api.Test;

/** The Grand Tour, through its screens. */
class GrandTourTest extends GameTestBase {
  private static final long TENTH = 100_000_000;

  private void driveTo(double distance) {
    GameDrive drive = game.mode().drive();
    while (drive.car(0).distance() < distance && !drive.session.isOver()) {
      game.screen().advance(drive, TENTH);
    }
  }

  @Test
  void itIsFirstOnTheTitleAndItsCodeOpensItsSeed() {
    frames(1);
    press(GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("RunSetupScreen");
    assertThat(game.screen().code()).containsInstanceOf(Code.Tour.class);
    assertThat(game.settings().get(Setting.MODE)).as("after the six released").isEqualTo(6);
    game.input.clipboard.set(CodeFormat.write(new Code.Tour(77)));
    game.input.paste();
    frames(1);
    press(GLFW_KEY_ENTER);
    assertThat(Code.of(game.mode())).isEqualTo(new Code.Tour(77));
  }

  @Test
  void aTourThatIsRewoundOverAForkArrivesIsSignedAndDrivesOn() {
    game.play(GrandTourMode.onSeed(3));
    frames(1);
    GrandTourMode mode = (GrandTourMode) game.mode();
    mode.autopilot(0);
    double fork = mode.tour.stageEnd();
    assertMapAndMessageAreClearAt(fork - 300);
    driveTo(fork + 30);
    assertThat(mode.tour.stage()).isOne();
    game.input.key(GLFW_KEY_Q, true);
    frames(16);
    game.input.key(GLFW_KEY_Q, false);
    assertThat(mode.tour.stage()).isZero();
    frames(1);
    mode.autopilot(0);
    assertMapAndMessageAreClearAt(fork + 30);
    Replay replay = mode.replay();
    Resources elsewhere = Resources.open(home.resolve("elsewhere"), notice -> {});
    assertThat(new Playback(replay.setup().start(elsewhere).drive(), replay.recording()).finish())
        .isEqualTo(replay.recording().outcome);
    elsewhere.saves().close();

    driveTo(GrandTour.GOAL);
    while (game.screen().isDriving()) {
      game.update(TENTH, 0, 0);
    }
    frames(16);
    assertThat(screen()).isEqualTo("ArrivalScreen");
    assertThat(game.saves.tours.get().scores()).as("kept before it is signed").hasSize(1);
    signByPadMouseAndKeys();
    TourRecords records = game.saves.tours.get();
    assertThat(records.driven()).containsExactlyInAnyOrder("", "L", "LL", "LLL");
    assertThat(records.finished()).containsExactly("LLL");
    assertThat(records.scores())
        .singleElement()
        .matches(score -> score.initials().equals("BKS") && score.rewound() && score.rivals() > 0);

    press(GLFW_KEY_RIGHT, GLFW_KEY_RIGHT, GLFW_KEY_ENTER);
    frames(1);
    assertThat(game.mode()).isInstanceOf(CruiseMode.class);
    assertThat(game.mode().drive().car(0).distance()).isEqualTo(GrandTour.GOAL);
    assertThat(game.mode().drive().scene.road().branch(fork)).isEqualTo(Side.LEFT);
  }

  private void assertMapAndMessageAreClearAt(double distance) {
    driveTo(distance - 50);
    while (game.mode().drive().car(0).distance() < distance) {
      frames(1);
    }
    for (int[] window : new int[][] {{640, 360}, {360, 640}}) {
      game.update(TENTH / 10, window[0], window[1]);
      HudAudit audit = new HudAudit(game);
      assertThat(audit.faults).isEmpty();
      assertThat(audit.messages).isEqualTo(2);
    }
  }

  private void signByPadMouseAndKeys() {
    press(GLFW_KEY_ENTER);
    tap(0, GLFW_GAMEPAD_BUTTON_DPAD_RIGHT, GLFW_GAMEPAD_BUTTON_A);
    // The first key of the second row.
    game.input.point(176, 197);
    game.input.click();
    frames(2);
    game.input.type('x');
    frames(1);
    press(GLFW_KEY_BACKSPACE, GLFW_KEY_S);
    game.input.type('s');
    frames(1);
    press(GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("ResultsScreen");
  }
}
