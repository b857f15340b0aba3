package dev.switchback.game.driving;

import dev.switchback.game.free.FreeDriving;
import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Coach;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Rewind;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.screen.Devices;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.sound.AudioScene;
import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.Widgets;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.session.Race;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Driving: takes the players' controls, lets the mode follow each step, and shows each a HUD. */
public final class DriveScreen implements Screen {
  private static final double SECONDS_TO_RESULTS = 3;

  /** Seconds before a finish can be skipped, since the keys that skip it also drive. */
  private static final double SECONDS_TO_SKIP = 1;

  /** Before the car has come this far, a key that leaves the run needs no second press. */
  private static final double UNDER_WAY_METRES = 50;

  private final Navigator navigator;
  private final Mode mode;
  private final Devices devices;
  private final Store<Settings> settings;
  private final List<PlayerInput> inputs;
  private final List<Hud> huds;
  private final AudioScene sources;
  private final Coach coach;
  private final Runnable beforeStep = this::readControls;
  private final Runnable afterStep = this::followEvents;
  private final NumberText numbers = new NumberText();

  /** Each player's, once they have finished a race. */
  private final @Nullable Celebration[] celebrations;

  private double secondsSinceOver;
  private boolean skipped;

  /** The key that the player was last asked to press again. */
  private int keyToConfirm;

  public DriveScreen(Navigator navigator, Mode mode) {
    this.navigator = navigator;
    this.mode = mode;
    devices = navigator.devices();
    settings = navigator.settings();
    sources = mode.drive().sources();
    Bindings keys = settings.get().bindings();
    inputs =
        IntStream.range(0, mode.drive().players())
            .mapToObj(player -> new PlayerInput(mode, player, devices.input(), settings))
            .toList();
    celebrations = new Celebration[inputs.size()];
    huds = devices.huds(mode.drive(), keys);
    if (inputs.size() == 1) {
      mode.drive().rewind.offer(mode.offersAutopilot() ? Rewind.NO_LIMIT : Rewind.USUAL_LIMIT);
    }
    coach =
        new Coach(
            mode.drive().session,
            mode.drive().car(0),
            settings,
            action -> devices.nameOf(action, settings.get().bindings()));
  }

  @Override
  public boolean isDriving() {
    return true;
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    if (inputs.size() == 1 && rewinds(drive.rewind, nanos)) {
      return;
    }
    drive.advance(nanos, beforeStep, afterStep);
    secondsSinceOver += drive.session.isOver() ? nanos * 1e-9 : 0;
    if (skipped
        || secondsSinceOver > (isCelebrating() ? Celebration.SECONDS : SECONDS_TO_RESULTS)) {
      navigator.showResults(mode);
    }
  }

  /** Whether all the players have finished a race. */
  private boolean isCelebrating() {
    return celebrations[0] != null && mode.drive().session.isOver();
  }

  /** Runs the rewind while its key is held, and returns whether it is running. */
  private boolean rewinds(Rewind rewind, long nanos) {
    boolean asked = inputs.get(0).holdsRewind();
    Announcer announcer = huds.get(0).announcer;
    if (rewind.run(asked, nanos)) {
      // The history may reach back to when the autopilot had the car.
      mode.drive().car(0).handTo(null);
      devices.input().forgetTaps();
      devices.mixer().silence();
    }
    if (rewind.isRunning() || (asked && rewind.usesLeft() == 0)) {
      int left = rewind.usesLeft();
      announcer.showRewind(
          left == Rewind.NO_LIMIT
              ? ""
              : left == 0 ? "None left" : numbers.start().append(left).append(" left"));
    }
    return rewind.isRunning();
  }

  private void readControls() {
    for (int player = 0; player < inputs.size(); player++) {
      inputs.get(player).read();
    }
    devices.input().forgetTaps();
  }

  private void followEvents() {
    devices.mixer().follow(sources);
    for (int player = 0; player < huds.size(); player++) {
      huds.get(player).follow();
      mode.follow(player, huds.get(player).announcer);
      if (mode.drive().car(player).did(SimEvent.FINISH)
          && mode.drive().session instanceof Race race) {
        celebrations[player] = new Celebration(mode, race, player);
      }
    }
    if (huds.size() == 1) {
      coach.follow();
    }
  }

  @Override
  public void tuned(Radio.Station station) {
    huds.get(0).announcer.showStation(station);
  }

  @Override
  public void show(Widgets ui) {
    for (int player = 0; player < huds.size(); player++) {
      devices.focusCanvas().accept(player);
      draw(player, huds.get(player));
    }
    if (isCelebrating() && secondsSinceOver > SECONDS_TO_SKIP) {
      ui.canvas.use(0, 0, ui.canvas.frame.width(), ui.canvas.frame.height());
      boolean hasPad = devices.input().pad(0).isConnected() || devices.input().pad(1).isConnected();
      Celebration.offerSkip(
          ui.canvas, hasPad ? "Enter or A for the results" : "Enter for the results");
      skipped |= ui.take(InputEvent.Kind.CONFIRM) || ui.take(InputEvent.Kind.CLICK);
    }
    if (ui.event().pauses()) {
      navigator.show(new PauseScreen(navigator, this, mode));
    } else if (!mode.keyHint().isEmpty() && FreeDriving.leavesTheRun(ui.event().key())) {
      leaveIfConfirmed(ui.event().key());
    }
  }

  private void draw(int player, Hud hud) {
    if (player == 0) {
      hud.announcer.notice(devices.notices().text());
      coach.prompt(hud.announcer);
    }
    hud.begin();
    Celebration celebration = celebrations[player];
    if (celebration != null) {
      celebration.draw(devices.canvas(), settings.get().isOn(Setting.REDUCED_MOTION));
      hud.keepClear(
          0, 0, devices.canvas().frame.width(), devices.canvas().pixels(Celebration.BAND_HIGH));
      hud.drawForPassenger();
    } else if (inputs.get(player).isPassenger()) {
      hud.drawForPassenger();
    } else {
      hud.drawTop(settings.get().isOn(Setting.MIRROR));
      mode.draw(player, hud);
      hud.offerHelp(mode.offersAutopilot());
      hud.finish(settings.get().isOn(Setting.MILES));
    }
  }

  /** A key that would throw a run away must be pressed twice. */
  private void leaveIfConfirmed(int key) {
    Announcer announcer = huds.get(0).announcer;
    if (mode.drive().car(0).distance() < UNDER_WAY_METRES
        || (key == keyToConfirm && announcer.isAsking())) {
      mode.press(key, navigator);
    } else {
      keyToConfirm = key;
      announcer.ask("Leave this run?", "Press " + devices.keyNames().apply(key) + " again");
    }
  }
}
