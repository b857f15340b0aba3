package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.endless.DailyRoad;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Outcome;
import dev.switchback.game.replays.CodeFormat;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** Replays, codes, the day's road and made circuits, through their screens. */
class ExtrasTest extends GameTestBase {
  private SimCar car() {
    return game.mode().drive().car(0);
  }

  private long steps() {
    return game.mode().drive().session.world().steps();
  }

  /** Lets other threads work, with no time passing in the game. */
  private void openCodesFromTheTitle() {
    press(GLFW_KEY_UP, GLFW_KEY_LEFT, GLFW_KEY_ENTER);
    press(GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
  }

  private void await(BooleanSupplier done) {
    for (int tries = 0; tries < 3000 && !done.getAsBoolean(); tries++) {
      LockSupport.parkNanos(10_000_000);
      game.update(0, 640, 360);
    }
    assertThat(done.getAsBoolean()).as("notices: %s", notices).isTrue();
  }

  private boolean heard(String words) {
    return List.copyOf(notices).stream().anyMatch(notice -> notice.contains(words));
  }

  @Test
  void todaysRoadIsDrivenWatchedSavedAndWatchedAgainFromTheList() {
    press(GLFW_KEY_UP, GLFW_KEY_LEFT, GLFW_KEY_ENTER, GLFW_KEY_ENTER, GLFW_KEY_ENTER);
    DailyRoad day =
        new DailyRoad(
            LocalDate.parse(
                Long.toString(game.mode().course().recipe().seed()),
                DateTimeFormatter.BASIC_ISO_DATE));
    assertThat(Duration.between(Instant.now(), day.end()).abs())
        .isLessThanOrEqualTo(Duration.ofDays(1));
    game.input.key(GLFW_KEY_W, true);
    frames(200);
    game.input.key(GLFW_KEY_W, false);
    press(GLFW_KEY_ESCAPE, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER);
    Mode driven = game.mode();
    Outcome outcome = driven.drive().recording().outcome;
    frames(2);

    press(GLFW_KEY_LEFT, GLFW_KEY_LEFT, GLFW_KEY_ENTER);
    frames(80);
    press(GLFW_KEY_ENTER, GLFW_KEY_C, GLFW_KEY_C, GLFW_KEY_C, GLFW_KEY_UP, GLFW_KEY_UP);
    long paused = steps();
    frames(5);
    assertThat(steps()).isEqualTo(paused).isPositive();
    assertThat(game.mode().drive().viewers.get(0).chase.camera().distance())
        .isGreaterThan(car().distance());
    press(GLFW_KEY_ENTER);
    frames(5);
    assertThat(steps() - paused).as("a second of it in a quarter").isEqualTo(World.STEPS_A_SECOND);
    frames(60);
    assertThat(game.mode().drive().recording().outcome).isEqualTo(outcome);

    press(GLFW_KEY_ESCAPE, GLFW_KEY_RIGHT, GLFW_KEY_ENTER);
    assertThat(game.mode()).isSameAs(driven);
    await(() -> heard(".replay"));
    press(
        GLFW_KEY_ESCAPE,
        GLFW_KEY_ENTER,
        GLFW_KEY_DOWN,
        GLFW_KEY_DOWN,
        GLFW_KEY_ENTER,
        GLFW_KEY_RIGHT,
        GLFW_KEY_ENTER,
        GLFW_KEY_DOWN,
        GLFW_KEY_ENTER);
    frames(220);
    assertThat(screen()).isEqualTo("ReplayScreen");
    assertThat(game.mode().drive().recording().outcome).isEqualTo(outcome);
    assertThat(game.saves.days.get().on(day.date())).isEqualTo(outcome.score()).isPositive();
    assertThat(game.saves.records.get().under(Rules.CURRENT).scores()).hasSize(1);
  }

  @Test
  void aCodeIsCopiedFromOnePageAndTypedOrPastedIntoAnother() {
    game.play(
        CruiseMode.on(
            EndlessCourse.of(Recipe.endless().withSeed(77).with("hills", 0.25)), Look.USUAL));
    Recipe recipe = game.mode().course().recipe();
    press(GLFW_KEY_ESCAPE);
    game.input.copy();
    frames(1);
    new Monkey(game, target, 0).goHome();
    openCodesFromTheTitle();
    for (char letter : game.input.clipboard.get().toCharArray()) {
      press(letter);
      game.input.type(Character.toLowerCase(letter));
      frames(1);
    }
    press(GLFW_KEY_ENTER, GLFW_KEY_ENTER);
    assertThat(game.mode()).isInstanceOf(CruiseMode.class);
    assertThat(game.mode().course().recipe()).isEqualTo(recipe);

    new Monkey(game, target, 0).goHome();
    game.input.clipboard.set(game.input.clipboard.get().substring(1));
    game.input.paste();
    frames(1);
    assertThat(notices).last().asString().contains("damaged");
    assertThat(game.notices.text()).isNotEmpty();
  }

  @Test
  void theNoticeOfADamagedCodeGoesOnceTheCodeIsMended() {
    String code = CodeFormat.write(new Code.Run(false, Recipe.tour().withSeed(123_456)));
    openCodesFromTheTitle();
    (code + "7").chars().forEach(game.input::type);
    frames(code.length() + 1);
    press(GLFW_KEY_ENTER, GLFW_KEY_ENTER);
    assertThat(game.notices.text()).contains("damaged");
    press(GLFW_KEY_BACKSPACE);
    assertThat(game.notices.text()).isEmpty();
    press(GLFW_KEY_ENTER);
    assertThat(screen()).isEqualTo("RunSetupScreen");
  }

  @Test
  void aCircuitIsMadeWithAPadSavedDrivenAndThenEditedUnderTheCar() throws IOException {
    int up = GLFW_GAMEPAD_BUTTON_DPAD_UP, down = GLFW_GAMEPAD_BUTTON_DPAD_DOWN;
    int left = GLFW_GAMEPAD_BUTTON_DPAD_LEFT,
        right = GLFW_GAMEPAD_BUTTON_DPAD_RIGHT,
        a = GLFW_GAMEPAD_BUTTON_A;
    tap(0, down, down, down, a, up, left, left, a);
    tap(0, left, left, down, right, down, left, down, right, down, left, down, down, down, down, a);
    await(() -> screen().equals("SelectScreen"));
    Path file = home.resolve("tracks").resolve(home.resolve("tracks").toFile().list()[0]);
    assertThat(file)
        .content()
        .contains(
            "length = 2500",
            "difficulty = 0.6",
            "hills = 0.5",
            "crossings = 1",
            "theme = \"fjord\"");
    chooseCard();
    press(GLFW_KEY_DOWN, GLFW_KEY_RIGHT, GLFW_KEY_UP, GLFW_KEY_ENTER);
    assertThat(game.mode().drive().scene.themeAt(0).name()).isEqualTo("fjord");
    game.mode().autopilot(0);
    frames(120);
    press(GLFW_KEY_ESCAPE);
    double reached = car().distance();
    String recipe = Files.readString(file);

    Files.writeString(file, recipe.replace("hills = 0.5", "hills = 50"));
    await(() -> heard("hills is 50"));
    Files.writeString(file, recipe.replace("fjord", "desert"));
    await(() -> game.mode().drive().scene.themeAt(0).name().equals("desert"));
    assertThat(car().distance()).as("the same road goes on").isEqualTo(reached).isPositive();
    Files.writeString(file, recipe.replace("length = 2500", "length = 3000"));
    await(() -> game.mode().course().road().length() > 2900);
    assertThat(screen()).isEqualTo("PauseScreen");
    assertThat(notices).filteredOn(notice -> notice.contains("eloaded")).hasSize(3);
  }

  @Test
  void aThemeThatIsSavedIsTakenUpWithoutStoppingTheCar() throws IOException {
    Path folder = Files.createDirectory(home.resolve("theme"));
    Path sample = Path.of("src/test/resources/v1/theme");
    Files.copy(sample.resolve("tree.svg"), folder.resolve("tree.svg"));
    Path file = Files.copy(sample.resolve("theme.toml"), folder.resolve("theme.toml"));
    game.play(
        CruiseMode.on(
            EndlessCourse.of(Recipe.endless()), Look.USUAL.withThemeIn(folder, notices::add)));
    game.mode().autopilot(0);
    frames(60);
    double speed = car().speed();
    Files.writeString(file, Files.readString(file).replace("sample", "second"));
    await(() -> game.mode().drive().scene.themeAt(0).name().equals("second"));
    assertThat(car().speed()).isEqualTo(speed).isPositive();
    assertThat(car().hasDriver()).isTrue();
    assertThat(game.screen().isDriving()).isTrue();
  }
}
